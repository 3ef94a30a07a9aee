/** Opens a file or pasted text as what it is: a table, a saved description or a font. */

import { Background } from "./background.js";
import { find, messageOf } from "./dom.js";
import { showError } from "./messages.js";
import type { Project } from "./project.js";

/** No description is larger, in bytes. */
const MOST_DESCRIPTION = 1 << 20;
/** A larger file is read from its place on the disk each time. */
const MOST_COPIED = 1 << 29;
const FIELDS = /^(version|chart|columns|options|filters|size|theme|reading|picture)$/;
const checker = new Background();

/** Even a damaged one, which must not be taken for a table. JSON Lines would name `chart` again. */
export function isDescription(text: string): boolean {
  if (!/^[^\w[]{0,8}\{/.test(text) || text.match(/"chart"\s*:\s*"/g)?.length !== 1) return false;
  try {
    const fields = JSON.parse(text.slice(text.indexOf("{")));
    const isPlain = Object.keys(fields).every((name) => FIELDS.test(name));
    return "chart" in fields && ("version" in fields || isPlain);
  } catch {
    return true;
  }
}

async function kindOf(file: File): Promise<"description" | "font" | "table"> {
  const head = await file.slice(0, MOST_DESCRIPTION).arrayBuffer();
  const text = new TextDecoder("latin1").decode(head);
  if (/^(\0.\0\0\0|OTTO\0|ttcf\0|wOF[F2](\0|OTTO))/s.test(text)) return "font";
  // Without its zeros, UTF-16 is as good as ASCII.
  const isSmall = file.size <= MOST_DESCRIPTION;
  return isSmall && isDescription(text.replaceAll("\0", "")) ? "description" : "table";
}

/** A file on the disk can no longer be read once it changes, as a log does. */
async function copyOf(file: File): Promise<File> {
  if (file.size > MOST_COPIED) return file;
  return new File([await new Response(file.stream()).blob()], file.name);
}

/** Each of these opens its file, or throws why not and changes nothing. */
export async function openDescription(project: Project, file: File): Promise<void> {
  if ((await kindOf(file)) !== "description") {
    throw new Error(
      `\`${file.name}\` is not a saved description. If it is a table, open it in step 1`,
    );
  }
  try {
    project.restore(await checker.run("description", file));
  } catch (cause) {
    const why = messageOf(cause).replace("not a chart description: ", "");
    throw new Error(`the description \`${file.name}\` cannot be opened: ${why}`);
  }
  find("section", "design").scrollIntoView();
}

export async function openFont(project: Project, file: File): Promise<void> {
  const font = await copyOf(file);
  await checker.run("checkFont", font).catch(() => {
    throw new Error(`\`${file.name}\` is not a font that can be used: choose a TTF or OTF file`);
  });
  project.chooseFont(font);
}

let turns = 0;

/** A description comes first, so that it applies to a table and a font that come with it. */
export async function openFiles(project: Project, files: readonly File[]): Promise<void> {
  const [error, turn] = [find("p", "file-error"), ++turns];
  showError(error);
  try {
    const kinds = await Promise.all(files.map(kindOf));
    const [description, font, table] = (["description", "font", "table"] as const).map(
      (kind) => files[kinds.indexOf(kind)],
    );
    const file = table && (await copyOf(table));
    if (turn !== turns) return;
    if (description) await openDescription(project, description);
    if (font) await openFont(project, font);
    if (file) project.open({ file, origin: "file" });
    if (file && !description) find("section", "table").scrollIntoView();
    const others = files.filter((other) => ![description, font, table].includes(other));
    if (others[0]) showError(error, `\`${others[0].name}\` was left, as one opens at a time`);
  } catch (cause) {
    const isOurs = cause instanceof Error && cause.name === "Error";
    showError(error, isOurs ? cause : "that cannot be read: it may be a folder, or have moved");
    find("section", "table").scrollIntoView();
  }
}
