/** Shows errors, notes and help. A field's name in them leads to that field. */

import { make, messageOf } from "./dom.js";
import { type Vocabulary, inPlainWords } from "./words.js";

/** Gives the words that hold in a place. */
let vocabularyAt = (_place: Element): Vocabulary => ({ terms: [], columns: [] });

export function setVocabulary(source: typeof vocabularyAt): void {
  vocabularyAt = source;
}

/** The field of that name that is nearest to a message. */
function controlOf(name: string, place: Element): HTMLElement | null {
  const selector = `[name="${name}"], [name="${name}-from"], input#${name}`;
  return place.closest("section")?.querySelector(selector) ?? document.querySelector(selector);
}

function link(name: string, title: string, place: Element): HTMLElement | string {
  if (!controlOf(name, place)) return title;
  const anchor = make("a", { href: `#${name}` }, title);
  anchor.addEventListener("click", (event) => {
    event.preventDefault();
    const control = controlOf(name, place);
    control?.closest("details")?.toggleAttribute("open", true);
    control?.focus({ preventScroll: true });
    control?.scrollIntoView({ block: "nearest" });
  });
  return anchor;
}

export function prose(text: string, place: Element): (Node | string)[] {
  return inPlainWords(text, vocabularyAt(place)).map((part) => {
    if (typeof part === "string") return part;
    return "code" in part ? make("code", {}, part.code) : link(part.field, part.title, place);
  });
}

/** Shows a failure in its place, or with no cause clears it. */
export function showError(place: HTMLElement, cause?: unknown): void {
  place.replaceChildren(...(cause === undefined ? [] : prose(messageOf(cause), place)));
}

export function showNotes(list: HTMLElement, notes: readonly string[]): void {
  list.replaceChildren(...notes.map((note) => make("li", {}, ...prose(note, list))));
}
