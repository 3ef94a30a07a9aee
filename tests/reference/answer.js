import { readFileSync } from "node:fs";

/** Each line of input names one of `functions` and its numbers. Prints the numbers that it returns. */
export function answer(functions) {
  for (const line of readFileSync(0, "utf8").split("\n")) {
    const [name, ...numbers] = line.split(" ");
    const results = functions[name](...numbers.map(Number));
    console.log(results.map(Number).join(" "));
  }
}
