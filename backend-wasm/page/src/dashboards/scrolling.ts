/** On a long page of charts, scrolling comes before their gestures. */

/** A finger that rests this many milliseconds takes hold of the chart. */
const HOLD = 250;
/** A finger has set off once it has moved this many pixels. */
const SLOP = 8;

/** The chart in `place` gets only touches that set off sideways or rest first, and no plain wheel. */
export function yieldScrolling(place: HTMLElement): void {
  let touch: { start: PointerEvent; owner?: "chart" | "page" } | undefined;
  const listen = <Name extends keyof HTMLElementEventMap>(
    name: Name,
    handle: (event: HTMLElementEventMap[Name]) => void,
  ) => place.addEventListener(name, handle, { capture: true, passive: false });

  listen("pointerdown", (start) => {
    touch = { start, owner: start.isPrimary ? undefined : "chart" };
  });
  listen("pointermove", (event) => {
    if (event.pointerType !== "touch" || !touch) return;
    const { clientX, clientY, timeStamp } = touch.start;
    const [across, down] = [Math.abs(event.clientX - clientX), Math.abs(event.clientY - clientY)];
    if (Math.hypot(across, down) > SLOP) {
      touch.owner ??= across > down || event.timeStamp - timeStamp > HOLD ? "chart" : "page";
    }
    if (touch.owner !== "chart") event.stopPropagation();
  });
  listen("touchmove", (event) => {
    if (touch?.owner !== "chart") event.stopPropagation();
    else if (event.cancelable) event.preventDefault();
  });
  // Holding a finger down would otherwise bring up a menu.
  listen("contextmenu", (event) => touch?.start.pointerType === "touch" && event.preventDefault());
  listen("wheel", (event) => event.ctrlKey || event.stopPropagation());
}
