/** Checks of arguments, whose errors name the cause. */

/** `Object` for a plain one or an instance of a user's class; otherwise `Map`, `Promise` and so on. */
function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

const ADVICE: Record<string, string | undefined> = {
  Promise: ": await it first",
  Map: ": pass it through `Object.fromEntries`",
  Set: ": pass it through `Array.from`",
};

function shown(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (isList(value)) {
    const isShort = value.length <= 4 && Array.from(value).every((one) => Object(one) !== one);
    return `a list of ${value.length}${isShort && value.length ? `: ${Array.from(value, shown).join(", ")}` : ""}`;
  }
  const tag = tagOf(value);
  return tag === "Object" ? "this object" : `this ${tag}${ADVICE[tag] ?? ""}`;
}

export function need(
  isGood: unknown,
  name: string,
  wanted: string,
  value: unknown,
): asserts isGood {
  if (!isGood) throw new Error(`\`${name}\` must be ${wanted}, not ${shown(value)}`);
}

/** Whether its contents are its fields, as those of a list, a `Map` or a `Promise` are not. */
export function isObject(value: unknown): value is Record<string, unknown> {
  const hasMethod = (name: PropertyKey): boolean => typeof Object(value)[name] === "function";
  return (
    typeof value === "object" &&
    value !== null &&
    ![Symbol.iterator, "then", "getTime", "arrayBuffer"].some(hasMethod)
  );
}

/** An array or a typed array. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

/** What a field must be: in words, and as a test. */
export type Rule = readonly [string, (value: unknown) => boolean];

export const TEXT: Rule = ["a string", (value) => typeof value === "string"];
export const FLAG: Rule = ["true or false", (value) => typeof value === "boolean"];

export function between(least: number, most: number): Rule {
  return [
    `a number from ${least} to ${most}`,
    (value) => typeof value === "number" && value >= least && value <= most,
  ];
}

export function listOf(wanted: string, test: Rule[1], length?: number): Rule {
  const isLongEnough = (list: unknown[]): boolean => list.length === (length ?? list.length);
  return [wanted, (value) => Array.isArray(value) && isLongEnough(value) && value.every(test)];
}

/** Every field must have a rule and meet it, unless it is `undefined`. */
export function checkFields(value: unknown, name: string, rules: Record<string, Rule>): void {
  need(isObject(value), name, "an object", value);
  for (const [field, given] of Object.entries(value)) {
    const rule = Object.hasOwn(rules, field) && rules[field];
    if (!rule) {
      const known = Object.keys(rules).join(", ");
      throw new Error(`\`${name}\` has no field \`${field}\`; there are: ${known}`);
    }
    need(given === undefined || rule[1](given), field, rule[0], given);
  }
}
