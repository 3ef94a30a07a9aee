// Makes the package and the site from the TypeScript and the modules that are built already.
// With `--pack` it starts afresh, and also writes the package's types and its tarball.

import { execSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  readFileSync,
  readdirSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { writeGuide } from "./guide.js";
import { IN_PACKAGE, IN_SITE, notices } from "./notices.js";
import { PACKAGE, ROOT, SITE, TARBALL, WASM, WEB } from "./paths.js";

const isPacked = process.argv.includes("--pack");
const NOTICES = "THIRD-PARTY-NOTICES.txt";
const OUTPUT = { format: "esm", target: "es2022", minify: true, logLevel: "warning" };

/** Leaves imports to the browser: the glue, and the package where the page uses it. */
const apart = {
  name: "apart",
  setup({ onResolve }) {
    onResolve({ filter: /\/wasm\/\w+\.js$/ }, ({ path }) => ({
      path: path.replace(/.*\/wasm\//, "./wasm/"),
      external: true,
    }));
    onResolve({ filter: /^plotlet(\/tools)?$/ }, ({ path }) => ({
      path: `./plotlet/${path.split("/")[1] ?? "index"}.js`,
      external: true,
    }));
  },
};

function bundle(folder, entries, outdir, splitting) {
  const entryPoints = entries.map((name) => join(WEB, folder, `${name}.ts`));
  return build({ ...OUTPUT, entryPoints, outdir, bundle: true, splitting, plugins: [apart] });
}

/** A module's glue, with short private names and without the loader that nothing calls. */
function trimGlue(file, outfile) {
  const contents = readFileSync(file, "utf8").replace("export { initSync,", "export {");
  const mangleProps = /^__(wbg|destroy)_/;
  return build({ ...OUTPUT, stdin: { contents }, outfile, treeShaking: true, mangleProps });
}

async function copyModules(names, folder) {
  const outdir = join(folder, "wasm");
  for (const name of names) {
    const glue = join(WASM, `${name}.js`);
    if (!existsSync(glue)) {
      console.warn(`The module \`${name}\` is not built: cargo xtask web build ${name}`);
      continue;
    }
    await trimGlue(glue, join(outdir, `${name}.js`));
    cpSync(join(WASM, `${name}_bg.wasm`), join(outdir, `${name}_bg.wasm`));
  }
}

function copyLicences(folder) {
  for (const [from, to] of [
    ["LICENSE-MIT", "LICENSE-MIT"],
    ["LICENSE-APACHE", "LICENSE-APACHE"],
    ["backend-image/fonts/OFL.txt", "licenses/Inter-OFL.txt"],
    ["catalog/data/README.md", "licenses/sample-tables.md"],
    ["catalog/data/LICENSE-flare", "licenses/LICENSE-flare"],
  ]) {
    cpSync(join(ROOT, from), join(folder, to));
  }
}

async function makePackage() {
  const dist = join(PACKAGE, "dist");
  // A shared chunk would cost every page a request, and gzip its repeats.
  await bundle("npm/src", ["index", "tools"], dist, false);
  await copyModules(["basic", "charts", "tools"], dist);
  for (const file of ["package.json", "README.md"]) {
    cpSync(join(WEB, "npm", file), join(PACKAGE, file));
  }
  copyLicences(PACKAGE);
  writeFileSync(join(PACKAGE, NOTICES), notices(IN_PACKAGE));
}

function pack() {
  execSync("npm exec --no -- tsc --project npm", { cwd: WEB, stdio: "inherit" });
  const file = execSync("npm pack --silent", { cwd: PACKAGE, encoding: "utf8" });
  renameSync(join(PACKAGE, file.trim()), TARBALL);
}

async function makeSite() {
  const filter = (path) => !path.endsWith(".d.ts");
  cpSync(join(PACKAGE, "dist"), join(SITE, "plotlet"), { recursive: true, filter });
  copyLicences(join(SITE, "plotlet"));
  for (const file of readdirSync(join(WEB, "page"))) {
    if (/\.(html|css|svg)$/.test(file)) cpSync(join(WEB, "page", file), join(SITE, file));
  }
  writeFileSync(join(SITE, NOTICES), notices(IN_SITE));
  writeGuide(join(SITE, "guide"));
  await copyModules(["demos"], SITE);
  await bundle("page/src", ["main", "live", "worker"], SITE, true);
}

if (isPacked) for (const old of [PACKAGE, SITE]) rmSync(old, { recursive: true, force: true });
await makePackage();
if (isPacked) pack();
await makeSite();
