/** Live, responsive and interactive charts on a canvas. */

export { chart } from "./chart.js";
export { link } from "./link.js";
export { strip } from "./strip.js";
export type * from "./types.js";
