/** Form controls, made from the catalogue's declarations. */

import type { ChartType, Setting } from "plotlet";
import { capitalized, make, prose } from "./dom.js";

export type Declaration = ChartType["options"][number];

/** A control in its label. */
export interface Field {
  element: HTMLElement;
  /** Shows a value, where an empty one is the default. */
  show(value: string): void;
}

let hints = 0;

export function titleOf(name: string): string {
  return capitalized(name.replaceAll("-", " "));
}

/** A line of help, which a screen reader says with its control. */
export function hintFor(control: HTMLElement, help: string): HTMLElement {
  const hint = make("small", { id: `hint-${hints++}` }, ...prose(help));
  control.setAttribute("aria-describedby", hint.id);
  return hint;
}

export function labelled(title: string, control: HTMLElement, help: string): HTMLElement {
  const hint = hintFor(control, help);
  control.id = `${hint.id}-control`;
  const label = make("label", { htmlFor: control.id }, title);
  return make("div", { className: "field" }, label, control, hint);
}

/** `change` is given an empty text for the default. */
export function field(declared: Declaration, change: (value: string) => void): Field {
  const { element, show } = controls[declared.type](declared, change);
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
  const element = make("select", { name }, ...choices.map((word) => new Option(word, word)));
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

const range: Control = ({ name }, change) => {
  const end = (word: string) =>
    make("input", {
      name: `${name}-${word}`,
      placeholder: word,
      ariaLabel: `${titleOf(name)} ${word}`,
    });
  const [from, to] = [end("from"), end("to")];
  const element = make("div", { className: "ends", role: "group" }, from, to);
  element.ariaLabel = titleOf(name);
  // The space keeps a half-typed `1.` apart from the dots.
  const text = () =>
    from.value || to.value ? `${from.value.replace(/\.$/, ". ")}..${to.value}` : "";
  element.addEventListener("input", () => change(text()));
  const show = (value: string) => {
    if (value !== text()) [from.value = "", to.value = ""] = value.split("..");
  };
  return { element, show };
};

const controls = { flag, choice, range, number: typed, text: typed };
