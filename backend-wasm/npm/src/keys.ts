/** The keyboard. */

import type { Actions, Position } from "./actions.js";

const ARROWS: Record<string, Position | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const ZOOMS: Record<string, number | undefined> = { "+": 1.5, "=": 1.5, "-": 1 / 1.5 };
/** How far one press moves a mark or a brush's corner, and the share of the chart that it pans. */
const NUDGE = 8;
const PAN = 0.1;

const KEY_HELP = "Arrow keys step through the values, + and - zoom, and Escape resets.";

export function listenToKeys(actions: Actions): void {
  const { presenter } = actions;
  const { stage, signal } = presenter;
  let brush: [Position, Position] | undefined;

  /** A brush's corners, such that it holds the mark that it began on. The first is on the plot. */
  const around = (start: Position, end: Position): [Position, Position] => {
    const behind = (axis: 0 | 1): number => start[axis] - Math.sign(end[axis] - start[axis]) / 2;
    const corner: Position = [behind(0), behind(1)];
    return actions.values(corner, corner) ? [corner, end] : [end, corner];
  };

  /** Tells whether the key means anything. */
  const press = ({ key, shiftKey }: KeyboardEvent): boolean => {
    const { width, height } = stage.area;
    const mark = actions.mark();
    const center: Position = [width / 2, height / 2];
    const at = actions.cursor() ?? center;
    const [arrow, factor] = [ARROWS[key], ZOOMS[key]];
    if (arrow) {
      const moved = ([x, y]: Position, across = NUDGE, down = NUDGE): Position => [
        x + arrow[0] * across,
        y + arrow[1] * down,
      ];
      if (brush) {
        brush[1] = moved(brush[1], width / 40, height / 40);
        actions.brush(...around(...brush));
      } else if (!shiftKey) {
        actions.step(arrow[0] === 0, arrow[0] + arrow[1] > 0);
      } else if (mark && presenter.isHeard("drag")) {
        actions.drag(mark, at, at, "start");
        actions.drag(mark, at, moved(at), "move");
        actions.drag(mark, at, moved(at), "end");
        actions.point(moved(at));
      } else {
        actions.pan(center, moved(center, -width * PAN, -height * PAN));
      }
    } else if (factor) {
      actions.zoom(at, factor);
    } else if (key === "Escape") {
      brush = undefined;
      actions.reset();
    } else if (key === "Enter") {
      actions.click(at);
    } else if (key.toLowerCase() === "h" && mark) {
      actions.toggle(mark.series);
    } else if (key.toLowerCase() === "b") {
      brush = brush ? undefined : [mark ? [mark.left, mark.top] : at, at];
    } else {
      return false;
    }
    return true;
  };

  stage.face.tabIndex = 0;
  stage.face.setAttribute("aria-description", KEY_HELP);
  const pressed = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    presenter.guarded(() => press(event) && event.preventDefault());
  };
  stage.face.addEventListener("keydown", pressed, { signal });
  stage.face.addEventListener("blur", () => presenter.guarded(() => actions.leave()), { signal });
}
