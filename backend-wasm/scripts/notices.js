// The notices that others' code, fonts and data inside the WebAssembly ask to travel with it.

import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "./paths.js";

const TARGET = "wasm32-unknown-unknown";
/** The crates that the modules are built from. The tools module has all that the other two do. */
export const IN_PACKAGE = ["--package", "plotlet-js", "--features", "plotlet-js/tools"];
export const IN_SITE = [...IN_PACKAGE, "--package", "plotlet-demos"];

const BUNDLED = [
  ["The Inter font", "backend-image/fonts/OFL.txt"],
  ["The sample tables", "catalog/data/README.md"],
  ["The sample table flare.csv", "catalog/data/LICENSE-flare"],
];

const INTRODUCTION = `THIRD-PARTY NOTICES

plotlet is under the MIT licence or the Apache License 2.0, as you choose. Its WebAssembly is built
from the crates below, and holds a font and sample tables. It also holds parts of Rust's standard
library, which is (c) The Rust Project Contributors, under the same two licences.`;

function cargo(...args) {
  const settings = { cwd: ROOT, encoding: "utf8", maxBuffer: 1 << 28 };
  return execFileSync(process.env.CARGO ?? "cargo", [...args, "--quiet"], settings);
}

let packages;

/** The tree knows which features are on, and the metadata where each crate's files are. */
function cratesOf(roots) {
  packages ??= JSON.parse(
    cargo("metadata", "--format-version=1", `--filter-platform=${TARGET}`),
  ).packages;
  const edges = ["--edges=normal,no-proc-macro", `--target=${TARGET}`, "--prefix=none"];
  const lines = cargo("tree", ...roots, ...edges).split("\n");
  const linked = new Set(lines.map((line) => line.split(" ", 2).join(" ")));
  return packages.filter(
    ({ name, version, source }) => source && linked.has(`${name} v${version}`),
  );
}

function textsOf({ name, manifest_path, license, license_file }) {
  const folder = dirname(manifest_path);
  const isNotice = (entry) => entry.isFile() && /^((un)?licen[cs]e|copy|notice)/i.test(entry.name);
  const found = readdirSync(folder, { withFileTypes: true }).filter(isNotice);
  const files = new Set([...found.map((entry) => entry.name).sort(), license_file ?? []].flat());
  if (files.size > 0) return [...files].map((file) => readFileSync(join(folder, file), "utf8"));
  // That licence is the same for everyone, and names no holder.
  if (license?.split(/ OR |\//).includes("Apache-2.0")) {
    return [readFileSync(join(ROOT, "LICENSE-APACHE"), "utf8")];
  }
  throw new Error(`the crate \`${name}\` (${license}) comes with no licence file to pass on`);
}

export function notices(roots) {
  const crates = cratesOf(roots);
  const sections = new Map();
  const add = (owner, text) => {
    // Most crates have the same text, wrapped in their own way.
    const key = text.replace(/\s+/g, "");
    if (!sections.has(key)) sections.set(key, { owners: new Set(), text });
    sections.get(key).owners.add(owner);
  };
  for (const [owner, file] of BUNDLED) add(owner, readFileSync(join(ROOT, file), "utf8"));
  for (const crate of crates) {
    for (const text of textsOf(crate)) add(`${crate.name} ${crate.version}`, text);
  }
  const list = crates.map(
    ({ name, version, license }) => `${name} ${version}: ${license ?? "see below"}`,
  );
  const rule = "=".repeat(100);
  const texts = [...sections.values()].map(
    ({ owners, text }) =>
      `${rule}\n${[...owners].join("\n")}\n${rule}\n\n${text.replaceAll("\r", "").trimEnd()}`,
  );
  return `${[INTRODUCTION, list.join("\n"), ...texts].join("\n\n")}\n`;
}
