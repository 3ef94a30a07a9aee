/** Two views of one table, in which a brush lights up the same rows. */

import { link } from "plotlet";
import { find } from "../dom.js";
import { noise } from "./noise.js";
import { themedChart } from "./themed.js";

const MODELS = [
  { model: "Compact", flow: 22, pressure: 5.2, heat: 58 },
  { model: "Standard", flow: 40, pressure: 4.1, heat: 44 },
  { model: "Heavy", flow: 58, pressure: 5.6, heat: 51 },
];
const EACH = 60;

export async function setUpBrushing(): Promise<void> {
  const jitter = noise(7);
  const pumps = MODELS.flatMap(({ model, flow, pressure, heat }) =>
    Array.from({ length: EACH }, () => {
      const [load, wear] = [jitter(), jitter()];
      return {
        model,
        flow: flow + 11 * load,
        pressure: pressure - 0.7 * load + 0.5 * jitter(),
        heat: heat + 7 * wear + 3 * load,
        vibration: 1.5 + flow / 20 + 1.2 * wear + 0.6 * jitter(),
      };
    }),
  );
  const data = {
    model: pumps.map(({ model }) => model),
    "flow (l/min)": pumps.map(({ flow }) => flow),
    "pressure (bar)": pumps.map(({ pressure }) => pressure),
    "temperature (°C)": pumps.map(({ heat }) => heat),
    "vibration (mm/s)": pumps.map(({ vibration }) => vibration),
  };
  const view = (id: string, x: string, y: string) =>
    themedChart(id, { chart: "scatter", columns: { x, y, color: "model" } }, data, {
      drag: "brush",
    });
  const views = await Promise.all([
    view("duty", "flow (l/min)", "pressure (bar)"),
    view("wear", "temperature (°C)", "vibration (mm/s)"),
  ]);
  link(...views);

  const tell = (rows?: Uint32Array | null) => {
    find("output", "brushed").value = `${rows ? `${rows.length} of` : "All"} ${pumps.length} pumps`;
  };
  for (const figure of views) figure.on("brush", (brush) => tell(brush?.rows));
  find("button", "clear-brush").addEventListener("click", () => {
    for (const figure of views) {
      figure.reset();
      figure.select(null);
    }
    tell();
  });
  tell();
}
