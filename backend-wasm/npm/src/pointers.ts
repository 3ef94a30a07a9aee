/** Mouse, pen and touch. */

import type { Actions, Position } from "./actions.js";
import type { Mark } from "./types.js";

/** A press that moves no further than this is a click. */
const SLOP = { mouse: 3, touch: 8 };
const DOUBLE_CLICK_MS = 350;
/** Pixels to a step of the wheel in each of its modes. */
const WHEEL_UNITS = [1, 32, 400];

interface Press {
  start: Position;
  mode: "click" | "pan" | "brush" | "drag" | "pinch";
  /** The mark that a `drag` handler would be given. */
  mark: Mark | null;
}

const distance = (a: Position, b: Position): number => Math.hypot(a[0] - b[0], a[1] - b[1]);
const middle = (a: Position, b: Position): Position => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];

export function listenToPointers(actions: Actions): void {
  const { presenter } = actions;
  const { stage, signal, settings } = presenter;
  const pointers = new Map<number, Position>();
  let press: Press | undefined;
  let lastClick: { at: Position; time: number } | undefined;
  let isOver = false;

  const listen = <Name extends keyof HTMLElementEventMap>(
    name: Name,
    handle: (event: HTMLElementEventMap[Name], at: Position, isInside: boolean) => void,
  ): void => {
    const listener = (event: HTMLElementEventMap[Name]): void => {
      const { offsetX, offsetY } = event as MouseEvent;
      const [x, y] = [offsetX - stage.area.x, offsetY - stage.area.y];
      const isInside = x >= 0 && y >= 0 && x < stage.area.width && y < stage.area.height;
      presenter.guarded(() => handle(event, [x, y], isInside));
    };
    stage.canvas.addEventListener(name, listener, { signal, passive: false });
  };

  const endDrag = (at: Position | undefined): void => {
    if (press?.mode === "drag" && press.mark && at)
      actions.drag(press.mark, press.start, at, "end");
  };

  listen("pointerdown", (event, at, isInside) => {
    if (!isInside || event.button !== 0) return;
    if (event.isTrusted) stage.canvas.setPointerCapture(event.pointerId);
    if (press && pointers.size > 0) {
      endDrag([...pointers.values()][0]);
      press.mode = "pinch";
    } else {
      const mayDrag = presenter.isHeard("drag");
      if (mayDrag) actions.point(at);
      press = { start: at, mode: "click", mark: mayDrag ? actions.mark(at) : null };
    }
    pointers.set(event.pointerId, at);
  });

  const choose = (held: Press, event: PointerEvent): Press["mode"] => {
    if (event.shiftKey) return "brush";
    if (held.mark) return "drag";
    return settings.drag === "brush" || !presenter.model.zooms() ? "brush" : "pan";
  };

  listen("pointermove", (event, at, isInside) => {
    const before = pointers.get(event.pointerId);
    if (!press || !before) {
      if (isInside) actions.hover(at);
      else if (isOver) actions.leave();
      isOver = isInside;
      return;
    }
    if (press.mode === "click") {
      if (distance(press.start, at) <= SLOP[event.pointerType === "touch" ? "touch" : "mouse"])
        return;
      press.mode = choose(press, event);
      if (press.mode !== "drag") actions.leave();
      else if (press.mark) actions.drag(press.mark, press.start, press.start, "start");
    }
    pointers.set(event.pointerId, at);
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (press.mode === "pinch" && other) {
      // Fingers move one at a time, so what is under the other stays. That may be off the plot.
      const pivot = actions.values(other, other) ? other : middle(at, other);
      actions.zoom(pivot, distance(at, other) / Math.max(distance(before, other), 1));
    } else if (press.mode === "brush") {
      actions.brush(press.start, at);
    } else if (press.mode === "drag" && press.mark) {
      actions.drag(press.mark, press.start, at, "move");
    } else if (press.mode === "pan") {
      // From the start, which is on the plot wherever the pointer has gone since.
      const [x, y] = press.start;
      actions.pan(press.start, [x + at[0] - before[0], y + at[1] - before[1]]);
    }
  });

  const click = (at: Position, time: number): void => {
    const isDouble =
      lastClick && time - lastClick.time < DOUBLE_CLICK_MS && distance(lastClick.at, at) < 24;
    lastClick = { at, time };
    if (isDouble && actions.isZoomed && actions.values(at, at)) actions.reset();
    else actions.click(at);
  };

  for (const name of ["pointerup", "pointercancel"] as const) {
    listen(name, (event, at) => {
      const last = pointers.get(event.pointerId);
      if (!pointers.delete(event.pointerId) || pointers.size > 0) return;
      const isClick = press?.mode === "click" && name === "pointerup";
      endDrag(last);
      press = undefined;
      if (isClick) click(at, event.timeStamp);
    });
  }

  // `touch-action` cannot spare just a mark, a pinch, or the chart's part of someone else's canvas.
  listen("touchmove", (event) => {
    const [at] = pointers.values();
    if (!press || !at || !event.cancelable) return;
    const isLevel = Math.abs(at[0] - press.start[0]) > Math.abs(at[1] - press.start[1]);
    const isOurs = isLevel || press.mark || press.mode === "pinch" || actions.usesUprightSwipes;
    if (isOurs) event.preventDefault();
  });

  listen("pointerleave", (event) => {
    // A finger always leaves, and what it tapped must stay readable.
    if (isOver && event.pointerType !== "touch") actions.leave();
    isOver = false;
  });

  listen("wheel", (event, at, isInside) => {
    const pixels = event.deltaY * (WHEEL_UNITS[event.deltaMode] ?? 1);
    // A touchpad's pinch comes as small steps with Control held.
    const factor = 2 ** (-pixels / (event.ctrlKey ? 70 : 350));
    // Where the chart cannot move, the page scrolls.
    if (isInside && actions.zoom(at, factor)) event.preventDefault();
  });
}
