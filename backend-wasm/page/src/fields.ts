/** Form controls, made from the catalogue's declarations. */

import type { ChartType, Setting } from "plotlet";
import { make } from "./dom.js";
import { prose } from "./messages.js";
import type { Notation } from "./notation.js";
import { choiceTitle, titleOf } from "./words.js";

export type Declaration = ChartType["options"][number];

/** A control in its label. */
export interface Field {
  element: HTMLElement;
  /** Shows a value, where an empty one is the default. */
  show(value: string): void;
}

let hints = 0;

/** A line of help, which a screen reader says with its control. */
export function hintFor(control: HTMLElement, help: string): HTMLElement {
  const hint = make("small", { id: `hint-${hints++}` }, ...prose(help, control));
  control.setAttribute("aria-describedby", hint.id);
  return hint;
}

export function labelled(title: string, control: HTMLElement, help: string): HTMLElement {
  const hint = hintFor(control, help);
  control.id = `${hint.id}-control`;
  const label = make("label", { htmlFor: control.id }, title);
  return make("div", { className: "field" }, label, control, hint);
}

/** `change` is given an empty text for the default. Numbers and dates may be in a `notation`. */
export function field(
  declared: Declaration,
  change: (value: string) => void,
  notation?: () => Notation,
): Field {
  const isMeasure = declared.type === "range" || declared.type === "number";
  const { element, show } =
    notation && isMeasure
      ? measure(declared, change, notation)
      : controls[declared.type](declared, change);
  const whole = labelled(titleOf(declared.name), element, declared.help);
  whole.classList.add(declared.type);
  return { element: whole, show };
}

/** A copy of `settings` with one changed, or left out if it is empty. */
export function withSetting<Value>(
  settings: Readonly<Record<string, Value>> | undefined,
  name: string,
  value: Value & { length: number },
): Record<string, Value> {
  const others = Object.entries(settings ?? {}).filter(([other]) => other !== name);
  return Object.fromEntries(value.length > 0 ? [...others, [name, value]] : others);
}

export function textOf(setting: Setting | readonly Setting[] | undefined): string {
  return [setting ?? []].flat().join("|");
}

type Control = (declared: Declaration, change: (value: string) => void) => Field;

const flag: Control = ({ name, default: usual }, change) => {
  const element = make("input", { type: "checkbox", name });
  element.addEventListener("change", () => {
    const value = String(element.checked);
    change(value === usual ? "" : value);
  });
  const show = (value: string) => {
    element.checked = (value || usual) === "true";
  };
  return { element, show };
};

const choice: Control = ({ name, choices = [], default: usual }, change) => {
  const element = make(
    "select",
    { name },
    ...choices.map((word) => new Option(choiceTitle(word), word)),
  );
  if (usual === null) element.prepend(new Option("automatic", ""));
  element.addEventListener("change", () => change(element.value === usual ? "" : element.value));
  const show = (value: string) => {
    element.value = value || (usual ?? "");
  };
  return { element, show };
};

const typed: Control = ({ name, type, min, max, default: usual }, change) => {
  const placeholder = usual ?? (type === "text" ? "" : "automatic");
  const element = make("input", { name, placeholder, autocomplete: "off", autocapitalize: "off" });
  if (type === "number") Object.assign(element, { type, min, max, step: "any" });
  element.addEventListener("input", () => change(element.value));
  const show = (value: string) => {
    // Setting it would wipe a number that is half typed.
    if (element.value !== value) element.value = value;
  };
  return { element, show };
};

/** A number, or the two ends of a range. A number's own input would drop a decimal comma. */
function measure(
  { name, type, min = -1, default: usual }: Declaration,
  change: (value: string) => void,
  notation: () => Notation,
): Field {
  const end = (word: string) =>
    make("input", {
      name: `${name}-${word}`,
      placeholder: word,
      ariaLabel: `${titleOf(name)} ${word}`,
    });
  // A phone's pad of digits has no minus.
  const inputMode = min >= 0 ? "decimal" : "text";
  const inputs =
    type === "range"
      ? [end("from"), end("to")]
      : [make("input", { name, placeholder: usual ?? "automatic", inputMode })];
  const group = { className: "ends", role: "group", ariaLabel: titleOf(name) };
  const element = type === "range" ? make("div", group, ...inputs) : inputs[0];
  /** What the inputs stand for, and how many readings of them are under way. */
  let [meant, pending] = ["", 0];

  for (const input of inputs) input.autocomplete = "off";
  element.addEventListener("input", async () => {
    const [reader, typed] = [notation(), inputs.map(({ value }) => value)];
    let values = typed;
    if (!typed.every((text) => reader.isPlain(text))) {
      pending++;
      values = await Promise.all(typed.map((text) => reader.toPlain(text)));
      pending--;
      if (inputs.some(({ value }, index) => value !== typed[index])) return;
    }
    // The space keeps a half-typed `1.` apart from the dots.
    meant = values.some(Boolean) ? values.map((text) => text.replace(/\.$/, ". ")).join("..") : "";
    change(meant);
  });
  const show = (value: string) => {
    if (pending > 0 || (value === meant && element.contains(document.activeElement))) return;
    const ends = value.split("..");
    for (const [index, input] of inputs.entries()) {
      // A date stays as it was typed, but a number follows the table's decimal mark.
      const isNumber = !Number.isNaN(Number(ends[index] ?? ""));
      if (value !== meant || isNumber)
        input.value = notation()
          .fromPlain(ends[index] ?? "")
          .trim();
    }
    meant = value;
  };
  return { element, show };
}

const controls = { flag, choice, range: typed, number: typed, text: typed };
