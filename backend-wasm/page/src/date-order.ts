/** Which order a table's dates turned out to have, so that a typed date can be read the same way. */

import type { Reading } from "plotlet";
import { readTable } from "plotlet/tools";
import type { Source } from "./work.js";

/** A log may start on the first of January, and stay there for many rows. */
const HEADS = [1 << 16, 1 << 20];

/** The one order in which the start of the file gives the same dates. */
export async function dateOrderOf({ file, settings }: Source, { data }: Reading) {
  const isSame = (other: Reading) =>
    data.every(({ type, values }, index) => {
      // The last row may have been cut.
      const theirs: unknown[] = [...(other.data[index]?.values.slice(0, -1) ?? [Number.NaN])];
      return type !== "date" || theirs.every((value, row) => Object.is(value, values[row]));
    });
  if (settings["date-order"] || !data.some(({ type }) => type === "date")) return undefined;
  for (const head of HEADS.map((bytes) => file.slice(0, bytes))) {
    const text = (await head.text()).replaceAll("\0", "");
    if (!/(^|\D)\d\d?([-./])\d\d?\2\d\d/.test(text)) break;
    const orders = [];
    for (const order of ["dmy", "mdy"]) {
      const trial = readTable(head, { ...settings, "date-order": order });
      if (await trial.then(isSame, () => false)) orders.push(order);
    }
    if (orders.length < 2 || head.size === file.size)
      return orders.length === 1 ? orders[0] : undefined;
  }
  return undefined;
}
