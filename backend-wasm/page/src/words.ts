/** The library's messages name the command's flags. This puts them in the page's own words. */

import type { ChartType } from "plotlet";
import { capitalized } from "./dom.js";

/** What a flag sets. */
export type Term = Pick<ChartType["options"][number], "name" | "help" | "type" | "choices">;

export interface Vocabulary {
  /** Of two with one name, the first counts. */
  terms: readonly Term[];
  columns: readonly string[];
}

/** Words, someone's text, or the name of a field. */
export type Part = string | { code: string } | { field: string; title: string };

const CHOICES: Record<string, string> = {
  dmy: "day first",
  mdy: "month first",
  ymd: "year first",
  ".": "point",
  ",": "comma",
};

export const PICTURE_SIZE: Term = { name: "size", help: "The picture's", type: "text" };

/** Flags whose fields go by other names. */
const RENAMED: Record<string, Part> = {
  where: { field: "filter-value", title: "Filters" },
  size: { field: "width", title: "Width and Height" },
};

/** What other libraries say helps nobody here. */
const JARGON: [RegExp, string][] = [
  [
    /(xlsx workbook, or a damaged one): .*/s,
    "$1. Open it in a spreadsheet and save it again, or as CSV",
  ],
  [/\(unknown magic\)|\(the \w+ table is [^)]*\)/, "(a TTF or OTF file)"],
  [/\bEOF while parsing an? \w+/, "it is cut short"],
  [/\bexpected (value|ident)\b/, "it stops being JSON"],
];

export function titleOf(name: string): string {
  return capitalized(name.replaceAll("-", " "));
}

export function choiceTitle(choice: string): string {
  return Object.hasOwn(CHOICES, choice) ? CHOICES[choice] : choice;
}

/** The value at the start of the words that follow a flag, as against the rest of the sentence. */
function valueAt(rest: string, { type, choices, help }: Term, columns: readonly string[]) {
  if (type === "flag") return undefined;
  const ends = (value: string) => /^[.,;:)]?(\s|$)/.test(rest.slice(value.length));
  const choice = choices?.find((word) => rest.startsWith(word) && ends(word));
  if (choices) return choice;
  const word = /^('[^']*'|[^\s`]+?)(?=[;:,)]?(\s|$)|(?<!\.)\.(\s|$))/.exec(rest)?.[1] ?? "";
  const isKnown =
    help.includes(`\`${word}\``) || help.endsWith(` ${word}`) || columns.includes(word);
  return word && (!/^[a-z]+$/.test(word) || isKnown) ? word : undefined;
}

export function inPlainWords(message: string, { terms, columns }: Vocabulary): Part[] {
  const text = JARGON.reduce((text, [from, to]) => text.replace(from, to), message);
  const find = (name: string) => terms.find((term) => term.name === name);
  const fieldOf = (name: string): Part => ({ field: name, title: titleOf(name) });
  const parts: Part[] = [];
  // A flag in backticks, anything else in backticks or quotes, or a bare flag.
  const tokens = /`--([a-z][\w-]*)(?:[ =]([^`]*))?`|`([^`]*)`|"[^"]*"|(?<![\w-])--([a-z][\w-]*)/g;
  let [done, previous] = [0, ""];

  for (let token = tokens.exec(text); token; token = tokens.exec(text)) {
    const [whole, quotedFlag, quotedValue, code, bareFlag] = token;
    const [name, rest] = [quotedFlag ?? bareFlag, text.slice(tokens.lastIndex)];
    let before = text.slice(done, token.index);
    const term = name && !columns.includes(whole.replaceAll("`", "")) ? find(name) : undefined;
    if (!term) {
      if (!whole.startsWith("`")) continue;
      const isSubject = code?.includes("-") || /^ (must|needs|cannot|takes)\b/.test(rest);
      const isField = code && find(code) && isSubject && !columns.includes(code);
      parts.push(before, isField ? fieldOf(code) : { code: whole.slice(1, -1) });
      [done, previous] = [tokens.lastIndex, ""];
      continue;
    }
    const isPicture = name === "size" && (term.help === PICTURE_SIZE.help || /^ \d+x\d/.test(rest));
    const given =
      bareFlag && /^[ =]/.test(rest) ? valueAt(rest.slice(1), term, columns) : undefined;
    if (given) tokens.lastIndex += given.length + 1;
    const value = given?.replace(/^'(.*)'$/, "$1") ?? quotedValue;
    // Capitals stand for whatever is chosen.
    const shown =
      value &&
      !/^(FILE|N|NAME|COLUMN|TEXT|LINE|A\.\.B)$/.test(value) &&
      `“${term.choices ? choiceTitle(value) : value}”`;
    const field = isPicture || name === "where" ? RENAMED[name] : fieldOf(name);
    const verb = /\b(use|give|pass|try|add) $/;
    const isAsked = verb.test(before);
    if (shown && name === previous && /^,? (or|as in|such as) $/.test(before)) {
      parts.push(before, shown);
    } else if (shown) {
      if (isAsked) before = before.replace(verb, "set ");
      parts.push(before, field, isAsked ? ` to ${shown}` : ` set to ${shown}`);
    } else {
      parts.push(term.type === "flag" ? before.replace(verb, "turn on ") : before, field);
    }
    [done, previous] = [tokens.lastIndex, name];
  }
  const [first, ...others] = [...parts, text.slice(done)];
  return [typeof first === "string" ? capitalized(first) : first, ...others];
}
