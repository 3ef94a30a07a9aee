import { need } from "./check.js";
import { type Presenter, presenters } from "./presenter.js";
import type { Chart } from "./types.js";

/**
 * Makes a brush in any of these charts of one table light up the same rows in the others. Each must
 * have a mark for each row, as a scatter plot does. Returns a function that unlinks them.
 */
export function link(...charts: Chart[]): () => void {
  const linked = charts.map((chart) => {
    const presenter = presenters.get(chart);
    need(presenter, "charts", "what `chart` resolves to", chart);
    const name = chart.description.chart;
    need(presenter.model.marks_rows(), "charts", "ones with a mark for each row", name);
    return presenter;
  });
  const wereAsLong = new Set(linked.map(({ model }) => model.rows())).size === 1;
  const isLinkable = (presenter: Presenter): boolean =>
    !presenter.signal.aborted && presenter.model.marks_rows();
  /** The chart that was brushed last. */
  let source: Presenter | undefined;

  const spread = (from: Presenter): void => {
    for (const other of linked.filter((other) => other !== from && isLinkable(other))) {
      // While only one of them has the new table, a row's number means another row in the other.
      const isBehind = wereAsLong && other.model.rows() !== from.model.rows();
      other.select((!isBehind && from.brush?.rows) || null);
    }
  };
  const spreadAgain = (): void => {
    if (source?.brush && isLinkable(source)) spread(source);
  };
  const removers = linked.flatMap((presenter) => {
    presenter.afterShow.add(spreadAgain);
    const stopListening = presenter.figure().on("brush", () => {
      source = presenter;
      if (!presenter.signal.aborted) spread(presenter);
    });
    return [stopListening, () => presenter.afterShow.delete(spreadAgain)];
  });
  return () => {
    for (const remove of removers) remove();
  };
}
