// Serves the site: `node scripts/serve.js PORT`.

import { SITE } from "./paths.js";
import { serve } from "./server.js";

try {
  const { origin } = await serve({ "/": SITE }, Number(process.argv[2]));
  console.log(`The page is at ${origin}/ until you press Ctrl+C`);
} catch (error) {
  console.error(`error: ${error.message}. Choose another port with --port`);
  process.exitCode = 1;
}
