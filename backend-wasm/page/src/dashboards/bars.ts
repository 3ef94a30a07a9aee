/** Bars whose values follow a drag. */

import { find } from "../dom.js";
import { themedChart } from "./themed.js";

const MOST = 60;

export async function setUpBars(): Promise<void> {
  const data = {
    day: ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"],
    minutes: [20, 35, 15, 30, 25, 50, 40],
  };
  const description = {
    chart: "bar",
    columns: { x: "day", y: "minutes" },
    options: {
      title: "Watering plan",
      "x-label": "none",
      "y-range": `0..${MOST}`,
      "value-labels": "outside",
    },
  };
  const bars = await themedChart("plan", description, data, { transition: 0 });
  const tell = () => {
    find("output", "total").value =
      `${data.minutes.reduce((sum, day) => sum + day)} minutes a week`;
  };
  bars.on("drag", ({ mark, y, phase }) => {
    if (phase === "start" || typeof y !== "number") return;
    // Never zero, so that there is always a bar to take hold of.
    data.minutes[mark.row] = Math.min(Math.max(Math.round(y), 1), MOST);
    bars.setData(data);
    tell();
  });
  tell();
}
