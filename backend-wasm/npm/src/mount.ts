import { Actions } from "./actions.js";
import type { Model } from "./engine.js";
import { listenToKeys } from "./keys.js";
import { listenToPointers } from "./pointers.js";
import { Presenter } from "./presenter.js";
import type { Stage } from "./stage.js";
import type { Settings } from "./types.js";

/** Shows a first model and listens to the reader. If it throws, the page is as it was. */
export function mount(
  stage: Stage,
  settings: Settings,
  make: (context: CanvasRenderingContext2D) => Model,
): Presenter {
  const presenter = new Presenter(stage, { ...settings }, make);
  try {
    presenter.show(make(stage.context), "nothing");
  } catch (error) {
    presenter.destroy();
    throw error;
  }
  const actions = new Actions(presenter);
  if (settings.interactive !== false) {
    actions.claimTouches();
    listenToPointers(actions);
    listenToKeys(actions);
  }
  return presenter;
}
