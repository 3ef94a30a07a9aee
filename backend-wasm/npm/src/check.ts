/** Checks of arguments, whose errors name the cause. */

function shown(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (Array.isArray(value)) return "this list";
  return typeof value === "object" && value !== null ? "this object" : String(value);
}

export function need(
  isGood: unknown,
  name: string,
  wanted: string,
  value: unknown,
): asserts isGood {
  if (!isGood) throw new Error(`\`${name}\` must be ${wanted}, not ${shown(value)}`);
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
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
