/** Numbers and dates as the table writes them, and as descriptions do. */

import { Background } from "./background.js";
import type { Table } from "./project.js";

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const THOUSANDS = /^[-+]?[1-9]\d{0,2}(\.\d{3})+$/;
const ISO = /^(\d{4}-\d\d(-\d\d([T ][\d:.]+Z?)?)?|\d\d?:[\d:.]+)$/;
const translator = new Background();

export class Notation {
  readonly #settings: Record<string, string> = {};

  constructor({ reading, source }: Table) {
    const order = source.settings["date-order"] ?? reading?.dateOrder;
    if (order) this.#settings["date-order"] = String(order);
    this.#settings.decimal = reading?.decimal ?? ".";
  }

  get #hasComma(): boolean {
    return this.#settings.decimal === ",";
  }

  /** Whether the library would take it as the table means it. */
  isPlain(typed: string): boolean {
    const text = typed.trim();
    const isNumber = NUMBER.test(text) && !(this.#hasComma && THOUSANDS.test(text));
    return !/\d/.test(text) || isNumber || ISO.test(text);
  }

  /** What the reader makes of it in a cell of this table. If nothing, the chart says why. */
  async toPlain(typed: string): Promise<string> {
    if (this.isPlain(typed)) return typed;
    // A decimal comma that could be nothing else is taken in any table.
    const text = typed.trim().replace(/^([-+]?\d+),$/, "$1");
    const isComma = /^[-+]?(0?,\d+|\d+,(\d{1,2}|\d{4,}))$/.test(text);
    const settings = isComma ? { decimal: "," } : this.#settings;
    return (await translator.run("cell", text, settings).catch(() => undefined)) ?? typed;
  }

  fromPlain(plain: string): string {
    return this.#hasComma && NUMBER.test(plain.trim()) ? plain.replace(".", ",") : plain;
  }
}
