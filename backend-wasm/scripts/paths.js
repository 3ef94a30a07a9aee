// Where things are.

import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const WEB = fileURLToPath(new URL("..", import.meta.url));
export const ROOT = join(WEB, "..");
export const TARGET = join(ROOT, "target");
/** The modules and their glue, from `cargo xtask web build`. */
export const WASM = join(TARGET, "web/wasm");
export const PACKAGE = join(TARGET, "web/package");
export const TARBALL = join(TARGET, "web/plotlet.tgz");
export const SITE = join(TARGET, "web/site");
