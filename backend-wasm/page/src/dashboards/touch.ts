/** The oscilloscope's touch screen, for a pointer and for keys. */

import type { Firmware } from "../wasm/demos.js";

/** Where across the toolbar each key's button is. */
const BUTTONS: Record<string, number> = { h: 40, "-": 120, "+": 200, "=": 200, Escape: 280 };
const ARROWS: Record<string, number> = { ArrowLeft: -8, ArrowRight: 8 };
const [TOOLBAR, TRACES] = [222, 120];

export function addTouch(canvas: HTMLCanvasElement, firmware: Firmware, draw: () => void): void {
  const press = ({ offsetX, offsetY, pointerId }: PointerEvent) => {
    if (!canvas.hasPointerCapture(pointerId)) return;
    const scale = canvas.width / canvas.clientWidth;
    firmware.press(Math.floor(offsetX * scale), Math.floor(offsetY * scale));
    draw();
  };
  const release = () => {
    firmware.release();
    draw();
  };
  canvas.addEventListener("pointerdown", (event) => {
    if (!event.isPrimary || event.button !== 0) return;
    canvas.setPointerCapture(event.pointerId);
    press(event);
  });
  canvas.addEventListener("pointermove", press);
  canvas.addEventListener("lostpointercapture", release);

  let cursor = canvas.width / 2;
  Object.assign(canvas, { tabIndex: 0, role: "application" });
  canvas.setAttribute("aria-describedby", "oscilloscope-keys");
  canvas.addEventListener("keydown", (event) => {
    const [button, step] = [BUTTONS[event.key], ARROWS[event.key]];
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (button) {
      firmware.press(button, TOOLBAR);
    } else if (step && event.shiftKey) {
      firmware.press(cursor, TRACES);
      firmware.press(cursor - step, TRACES);
    } else if (step) {
      cursor = Math.min(Math.max(cursor + step, 40), 296);
      firmware.press(cursor, TRACES);
    } else {
      return;
    }
    event.preventDefault();
    release();
  });
}
