/** The entry of the page of live dashboards. */

import { setUpBars } from "./dashboards/bars.js";
import { setUpBrushing } from "./dashboards/brushing.js";
import { setUpPauseButtons } from "./dashboards/clock.js";
import { setUpFirmware } from "./dashboards/firmware.js";
import { setUpMeter } from "./dashboards/meter.js";
import { yieldScrolling } from "./dashboards/scrolling.js";
import { setUpStrips } from "./dashboards/strips.js";
import { find } from "./dom.js";
import { showError } from "./messages.js";
import loadDemos from "./wasm/demos.js";

async function setUpDemos(): Promise<void> {
  await loadDemos();
  setUpFirmware();
  setUpMeter();
}

setUpPauseButtons();
document.querySelectorAll<HTMLElement>("div.plot").forEach(yieldScrolling);
Promise.all([setUpStrips(), setUpBrushing(), setUpBars(), setUpDemos()])
  .catch((cause) => showError(find("p", "page-error"), cause))
  .finally(() => find("main", "dashboards").removeAttribute("aria-busy"));
