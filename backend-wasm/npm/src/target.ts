/** From a target and its settings to a stage. */

import { FLAG, type Rule, TEXT, between, checkFields, need } from "./check.js";
import { OwnCanvas } from "./own-canvas.js";
import { SharedCanvas } from "./shared-canvas.js";
import { AREA, type Stage } from "./stage.js";
import type { Settings } from "./types.js";
import { ZONE } from "./zones.js";

const SETTINGS: Record<keyof Settings, Rule> = {
  area: AREA,
  density: between(0.1, 16),
  label: TEXT,
  font: TEXT,
  fontSize: between(4, 200),
  transparent: FLAG,
  interactive: FLAG,
  drag: ['"pan" or "brush"', (value) => value === "pan" || value === "brush"],
  transition: between(0, 60_000),
  timeZone: ZONE,
};

/** Checks a target and its settings now, and returns what makes the stage. */
export function planStage(target: HTMLElement | string, settings: Settings): () => Stage {
  checkFields(settings, "settings", SETTINGS);
  const element = typeof target === "string" ? document.querySelector(target) : target;
  need(
    element instanceof HTMLElement,
    "target",
    "an element, or a selector that finds one",
    target,
  );
  const { area, density } = settings;
  if (element instanceof HTMLCanvasElement) {
    return () => new SharedCanvas(element, area && { ...area }, density);
  }
  need(!area && !density, "target", "a canvas if `area` or `density` is given", element.localName);
  return () => new OwnCanvas(element, settings.font);
}
