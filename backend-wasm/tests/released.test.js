// The tarball offers all that each release's did.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { TARBALL, WEB } from "../scripts/paths.js";
import { breaks, surface } from "../scripts/surface.js";

const RECORDS = join(WEB, "tests/released");

/** @param {import("node:test").TestContext} t */
function unpack(t) {
  const folder = mkdtempSync(join(tmpdir(), "plotlet-"));
  t.after(() => rmSync(folder, { recursive: true }));
  execFileSync("tar", ["-xzf", TARBALL, "--strip-components=1"], { cwd: folder });
  return folder;
}

test("the tarball has the entry points, exports and types of every release", async (t) => {
  const folder = unpack(t);
  const current = surface(folder);
  const release = process.env.PLOTLET_RECORD_RELEASE;
  if (release) {
    writeFileSync(join(RECORDS, `${release}.txt`), `${current.join("\n")}\n`, { flag: "wx" });
  }
  const records = readdirSync(RECORDS);
  assert.notDeepEqual(records, []);
  for (const record of records) {
    const released = readFileSync(join(RECORDS, record), "utf8").trim().split(/\r?\n/);
    assert.deepEqual({ [record]: breaks(released, current) }, { [record]: [] });
  }

  // The types are made apart from the code, and could promise what it lacks.
  const { exports } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  for (const [, entry, name] of current.join("\n").matchAll(/^plotlet(\S*): value (\w+)$/gm)) {
    const module = await import(pathToFileURL(join(folder, exports[`.${entry}`].default)));
    assert.ok(name in module, `plotlet${entry} does not export ${name}`);
  }
});

test("a removal or a narrowing is noticed, and an addition is not", (t) => {
  const folder = unpack(t);
  const before = surface(folder);
  const after = (...edits) => {
    const changed = unpack(t);
    for (const [name, from, to] of edits) {
      const file = join(changed, name.endsWith(".json") ? name : `dist/${name}.d.ts`);
      const text = readFileSync(file, "utf8");
      assert.ok(text.includes(from), `${name} lacks ${from}`);
      writeFileSync(file, text.replace(from, to));
    }
    return breaks(before, surface(changed));
  };

  const cases = [
    ["package.json", '"./tools"', '"./kit"', "lost plotlet/tools: entry point"],
    ["index", "export { link }", "export type { link }", "lost plotlet: value link"],
    ["types", "fontSize?: number;", "", "lost Settings.fontSize: number"],
    ["types", "clear(): void;", "", "lost Strip.clear: function"],
    ["types", ' | "paper"', "", 'lost Description.theme: "paper"'],
    ["types", "(Date | null | ", "(Date | ", "lost Cells<0>: null"],
    ["types", "samples?:", "samples:", "new StripOptions: !needs samples"],
    ["types", "interface Area {", "interface Area { z: 1;", "new Area: !needs z"],
    ["types", "xLabel: string", "xLabel: string | null", "new Mark.xLabel: !may give null"],
    ["types", "draw(): void", "draw(now: boolean): void", "new Figure.draw: !needs (0)"],
    ["strip", "HTMLElement | string", "HTMLElement", "lost plotlet.strip(0): string"],
  ];
  const found = after(...cases);
  for (const [, , , fact] of cases) assert.ok(found.includes(fact), `${fact} went unnoticed`);

  const added = after(
    ["link", "export declare", "export declare function more(): void; export declare"],
    ["index", "export { link }", "export { link, more }"],
    ["types", "interface Settings {", "interface Settings { more?: { needed: number };"],
    ["types", "interface Mark {", "interface Mark { more: number;"],
    ["types", "interface Events {", "interface Events { more: number;"],
    ["types", "draw(): void;", "draw(now?: boolean): void; more(): void;"],
    ["types", "clear(): void;", "clear(): number; clear(trace: number): void;"],
    ["types", "interface Figure {", "interface Figure { readonly settings: Settings;"],
    ["types", '"paper"', '"paper" | "more"'],
    ["types", "label?: string", "label?: string | null"],
    ["types", '"pan" | "brush"', "string"],
  );
  assert.deepEqual(added, []);
});
