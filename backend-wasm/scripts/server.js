// A server of static files that only this computer can reach.

import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, resolve, sep } from "node:path";

const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".md": "text/plain; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
};

function fileOf(folders, url) {
  const path = decodeURIComponent(url.split("?")[0]).replace(/\/$/, "/index.html");
  const prefix = Object.keys(folders).findLast((prefix) => path.startsWith(prefix));
  const file = join(folders[prefix], path.slice(prefix.length));
  if (!file.startsWith(resolve(folders[prefix]) + sep)) throw new Error("outside the folder");
  return file;
}

/** Serves `{ "/": folder, "/more/": folder }`, with more `headers`, and gives the server and its address. */
export async function serve(folders, port = 0, headers = {}) {
  const server = createServer(async (request, response) => {
    try {
      const file = fileOf(folders, request.url);
      const body = await readFile(file);
      const type = TYPES[extname(file)] ?? "application/octet-stream";
      response
        .writeHead(200, { ...headers, "content-type": type, "cache-control": "no-cache" })
        .end(body);
    } catch {
      response.writeHead(404, { "content-type": TYPES[".txt"] }).end("Not found\n");
    }
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return { server, origin: `http://127.0.0.1:${server.address().port}` };
}
