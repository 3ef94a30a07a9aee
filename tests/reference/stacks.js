import * as d3 from "d3-shape";
import { answer } from "./answer.js";

const offsets = [
  d3.stackOffsetWiggle,
  d3.stackOffsetSilhouette,
  d3.stackOffsetNone,
  d3.stackOffsetExpand,
];
const orders = [d3.stackOrderInsideOut, d3.stackOrderNone, d3.stackOrderDescending];

answer({
  /** The values come series by series, and so do the bottom and the top of each. */
  stack(offset, order, count, ...values) {
    const rows = values.length / count;
    const indices = (length) => Array.from({ length }, (_, index) => index);
    return d3
      .stack()
      .keys(indices(count))
      .value((row, series) => values[series * rows + row])
      .offset(offsets[offset])
      .order(orders[order])(indices(rows))
      .flat(2);
  },
});
