/** A zoom and hidden series, as the settings of a picture. */

import type { Chart, Description } from "plotlet";
import { only } from "./work.js";

export const isOfView = (name: string): boolean => ["x-zoom", "y-zoom", "hide"].includes(name);

/** Whether it was saved with them. */
export function hasView({ picture = {} }: Description): boolean {
  return Object.keys(picture).some(isOfView);
}

export function withoutView(design: Description): Description {
  return { ...design, picture: only(design.picture, (name) => !isOfView(name)) };
}

/** What the reader has done to a chart. */
export function viewOf(chart: Chart): Record<string, string> {
  const { options, hidden } = chart.view();
  const hide = hidden.map((series) => series + 1).join(",");
  const view = { "x-zoom": options["x-range"] ?? "", "y-zoom": options["y-range"] ?? "", hide };
  return only(view, (_, value) => value !== "");
}
