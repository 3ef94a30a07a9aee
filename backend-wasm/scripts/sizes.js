// What a download weighs.

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

/** The bytes of these files, each gzipped on its own at gzip's default level. */
export function gzipped(files) {
  return files.reduce((sum, file) => sum + gzipSync(readFileSync(file)).length, 0);
}
