/** The firmware's example screens, pixel for pixel. */

import { find } from "../dom.js";
import { addPanel } from "../panel.js";
import { Firmware } from "../wasm/demos.js";
import { animate } from "./clock.js";
import { addTouch } from "./touch.js";

/** `start` is how many frames pass before the first that is shown. */
const SCREENS = [
  { name: "oscilloscope", size: [320, 240], zoom: 1, rate: 20, start: 1 },
  { name: "weather-station", size: [320, 240], zoom: 1, rate: 10, start: 1 },
  { name: "process", size: [320, 240], zoom: 1, rate: 20, start: 1 },
  { name: "oled", size: [128, 64], zoom: 2, rate: 5, start: 1 },
  { name: "e-paper", size: [296, 128], zoom: 1, rate: 6, start: 96 },
] as const;

export function setUpFirmware(): void {
  for (const { name, size, zoom, rate, start } of SCREENS) {
    const figure = find("figure", name);
    const canvas = addPanel(
      figure,
      size,
      zoom,
      figure.querySelector("strong")?.textContent ?? name,
    );
    const firmware = new Firmware(name);
    const draw = () => {
      const pixels = firmware.show() as Uint8ClampedArray<ArrayBuffer>;
      canvas.getContext("2d")?.putImageData(new ImageData(pixels, canvas.width), 0, 0);
    };
    for (let frame = 0; frame < start; frame++) firmware.advance();
    draw();
    animate(canvas, rate, () => firmware.advance(), draw);
    if (name === "oscilloscope") addTouch(canvas, firmware, draw);
  }
}
