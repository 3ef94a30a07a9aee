/** Step 4: files, the command that makes the same ones, and the way back in. */

import { Background, Cancelled } from "./background.js";
import { debounced, download, find, onFile } from "./dom.js";
import { type Declaration, field, textOf, withSetting } from "./fields.js";
import { openDescription, openFont } from "./files.js";
import type { Drawn } from "./jobs.js";
import { showError, showNotes } from "./messages.js";
import { addProgress } from "./progress.js";
import type { Project } from "./project.js";
import { hasView } from "./view.js";

const SIZE = [800, 480] as const;
const PICTURE: Declaration[] = [
  {
    name: "density",
    help: "2 makes a PNG twice as sharp",
    type: "number",
    default: "1",
    min: 0.25,
    max: 16,
  },
  {
    name: "font-size",
    help: "Of labels, in pixels",
    type: "number",
    default: null,
    min: 4,
    max: 200,
  },
  { name: "transparent", help: "Leaves out the background", type: "flag", default: "false" },
];
/** A table that took more milliseconds than this is not read again just for a trial. */
const QUICK_READ = 500;
const [exporter, proofreader] = [new Background(), new Background()];

export function setUpExport(project: Project): void {
  const error = find("p", "export-error");
  const attempt = async (action: () => Promise<void>) => {
    showError(error);
    await action().catch((cause) =>
      showError(error, cause instanceof Cancelled ? undefined : cause),
    );
  };
  const offer = (format: string, contents: (drawn: Drawn) => Promise<BlobPart>) => {
    const button = find("button", `save-${format}`);
    project.drawn.watch((drawn) => {
      button.disabled = !drawn;
    });
    button.addEventListener("click", async () => {
      const drawn = project.drawn.value;
      if (!drawn || button.ariaBusy === "true") return;
      button.ariaBusy = "true";
      await attempt(async () =>
        download(new File([await contents(drawn)], `${stemOf(drawn)}.${format}`)),
      );
      button.ariaBusy = "false";
    });
  };
  for (const format of ["png", "svg"] as const) {
    offer(format, (drawn) => picture(project, exporter, drawn, format));
  }
  offer("json", ({ description }) => exporter.run("json", description));
  addProgress(find("div", "export-progress"), exporter);

  onFile(find("input", "description-file"), (file) =>
    attempt(() => openDescription(project, file)),
  );
  onFile(find("input", "font"), (file) => attempt(() => openFont(project, file)));
  offerSize(project);
  offerPicture(project);
  offerFont(project);
  offerNotes(project);
  offerCommand(project);
}

/** Makes the file, and shows what is left out at its size and in its font. */
async function picture(project: Project, worker: Background, drawn: Drawn, format: "png" | "svg") {
  const { file, notes } = await worker.run("picture", drawn, format);
  // An SVG leaves letters to its viewer, which must not take back the warning for a PNG.
  const known = format === "svg" ? project.exportNotes.value : [];
  const all = new Set([...known, ...project.unsaid(notes)]);
  if (drawn === project.drawn.value) project.exportNotes.value = [...all];
  return file;
}

/** Before the file is saved, unless the table is so large that a trial would take long. */
function offerNotes(project: Project): void {
  const list = find("ul", "export-notes");
  const refresh: () => void = debounced(300, async () => {
    const drawn = project.drawn.value;
    if (!drawn) return;
    proofreader.cancel();
    // A layout that is still settling on the page has the first claim on the processor.
    if (!find("label", "settling").hidden) return refresh();
    const clear = () => {
      if (drawn === project.drawn.value) project.exportNotes.value = [];
    };
    // Saving it would give the same error, in its place.
    const { isWhole, milliseconds = 0 } = project.table.value.reading ?? {};
    if (isWhole || (find("img", "still").hidden && milliseconds < QUICK_READ)) {
      await picture(project, proofreader, drawn, "png").catch(clear);
    } else {
      clear();
    }
    if (drawn === project.drawn.value) list.ariaBusy = "false";
  });
  project.drawn.watch((drawn) => {
    list.ariaBusy = "true";
    find("p", "export-view").hidden = !drawn || !hasView(drawn.description);
    refresh();
  });
  project.exportNotes.watch((notes) => showNotes(list, notes));
}

function offerFont(project: Project): void {
  const chip = find("button", "font-name");
  chip.addEventListener("click", () => project.chooseFont(undefined));
  project.design.watch(({ picture }) => {
    const name = textOf(picture?.font);
    [chip.hidden, chip.ariaLabel] = [!name, `Remove the font ${name}`];
    chip.firstElementChild?.replaceChildren(name);
  });
}

function offerSize(project: Project): void {
  for (const [side, name] of ["width", "height"].entries()) {
    const usual = `${SIZE[side]}`;
    const declared = { name, help: "In pixels", default: usual, min: 1, max: 8192 };
    let typed = "";
    const { element, show } = field({ ...declared, type: "number" }, (text) => {
      const size: [number, number] = [...(project.design.value.size ?? SIZE)];
      size[side] = Number(text || usual);
      typed = text;
      project.edit({ size }, name);
    });
    project.design.watch(({ size = SIZE }) => {
      show(size[side] === Number(typed || usual) ? typed : `${size[side]}`);
    });
    find("div", "export-fields").append(element);
  }
}

function offerPicture(project: Project): void {
  const offered = new Set(["font"]);
  const offer = (declared: Declaration) => {
    const { name } = declared;
    if (offered.has(name)) return;
    offered.add(name);
    const { element, show } = field(declared, (value) =>
      project.edit({ picture: withSetting(project.design.value.picture, name, value) }, name),
    );
    project.design.watch(({ picture }) => show(textOf(picture?.[name])));
    find("div", "export-fields").append(element);
  };
  for (const declared of PICTURE) offer(declared);
  // A saved description may have more, which must not apply unseen.
  project.design.watch(({ picture = {} }) => {
    for (const name of Object.keys(picture)) {
      offer({ name, help: "From the saved description", type: "text", default: null });
    }
  });
}

function offerCommand(project: Project): void {
  const [command, copy] = [find("code", "command"), find("button", "copy")];
  const saveTable = find("button", "save-table");
  project.drawn.watch((drawn) => {
    if (!drawn) return;
    const files = [`${stemOf(drawn)}.json`, drawn.source.file.name, `${stemOf(drawn)}.png`];
    const [description, table, picture] = files.map(quoted);
    command.textContent = `plotlet render ${description} ${table} -o ${picture}`;
    copy.textContent = "Copy";
    saveTable.hidden = drawn.source.origin === "file";
    saveTable.textContent = `Save ${drawn.source.file.name}`;
    saveTable.onclick = () => download(drawn.source.file);
  });
  copy.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(command.textContent ?? "");
      copy.textContent = "Copied";
    } catch {
      // A page that is not on HTTPS has no clipboard, but the reader's keys still work.
      getSelection()?.selectAllChildren(command);
    }
  });
}

export function stemOf({ source, description }: Drawn): string {
  return `${source.file.name.replace(/\.[^.]*$/, "")}-${description.chart}`;
}

/** As a shell needs it, and so that it is not taken for a flag. */
function quoted(name: string): string {
  const path = name.startsWith("-") ? `./${name}` : name;
  return /^[\p{L}\p{N}_./-]+$/u.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}
