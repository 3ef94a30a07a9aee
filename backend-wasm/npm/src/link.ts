import { need } from "./check.js";
import { presenters } from "./presenter.js";
import type { Chart } from "./types.js";

/**
 * Makes a brush in any of these charts of one table light up the same rows in the others. Each must
 * have a mark for each row, as a scatter plot does. Returns a function that unlinks them.
 */
export function link(...charts: Chart[]): () => void {
  for (const chart of charts) {
    const presenter = presenters.get(chart);
    need(presenter, "charts", "what `chart` resolves to", chart);
    const name = chart.description.chart;
    need(presenter.model.marks_rows(), "charts", "ones with a mark for each row", name);
  }
  const isLinkable = (chart: Chart): boolean => {
    const presenter = presenters.get(chart);
    return presenter?.signal.aborted === false && presenter.model.marks_rows();
  };
  const removers = charts.map((chart) =>
    chart.on("brush", (brush) => {
      for (const other of charts.filter(isLinkable)) {
        if (other !== chart) other.select(brush?.rows ?? null);
      }
    }),
  );
  return () => {
    for (const remove of removers) remove();
  };
}
