import { type Chart, type Data, type Description, type Settings, chart } from "plotlet";
import { find } from "../dom.js";
import { onSchemeChange, scheme } from "../scheme.js";

/** A chart that stays as light or as dark as the page. */
export async function themedChart(
  id: string,
  description: Description,
  data: Data,
  settings: Settings,
): Promise<Chart> {
  const themed = () => ({ ...description, theme: scheme() });
  const figure = await chart(find("div", id), themed(), data, settings);
  onSchemeChange(() => figure.update(themed()));
  return figure;
}
