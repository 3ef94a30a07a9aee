/** Step 4: files, the command that makes the same ones, and the way back in. */

import { Background } from "./background.js";
import { find, make, onFile, showError } from "./dom.js";
import { type Declaration, field, textOf, withSetting } from "./fields.js";
import type { Drawn, Project } from "./project.js";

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
const exporter = new Background();

export function setUpExport(project: Project): void {
  const error = find("p", "export-error");
  const offer = (format: string, contents: (drawn: Drawn) => Promise<BlobPart>) => {
    const button = find("button", `save-${format}`);
    project.drawn.watch((drawn) => {
      button.disabled = !drawn;
    });
    button.addEventListener("click", async () => {
      const drawn = project.drawn.value;
      if (!drawn || button.ariaBusy === "true") return;
      showError(error);
      button.ariaBusy = "true";
      try {
        download(new File([await contents(drawn)], `${stemOf(drawn)}.${format}`));
      } catch (cause) {
        showError(error, cause);
      }
      button.ariaBusy = "false";
    });
  };
  offer("png", ({ description, source }) => exporter.run("png", description, source));
  offer("svg", ({ description, source }) => exporter.run("svg", description, source));
  offer("json", ({ description }) => exporter.run("json", description));

  onFile(find("input", "description-file"), async (file) => {
    try {
      await project.restore(file);
      showError(error);
      find("section", "design").scrollIntoView();
    } catch (cause) {
      showError(error, cause);
    }
  });
  offerSize(project);
  offerPicture(project);
  offerCommand(project);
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
      project.edit({ size });
    });
    project.design.watch(({ size = SIZE }) => {
      show(size[side] === Number(typed || usual) ? typed : `${size[side]}`);
    });
    find("div", "export-fields").append(element);
  }
}

function offerPicture(project: Project): void {
  const offered = new Set<string>();
  const offer = (declared: Declaration) => {
    const { name } = declared;
    if (offered.has(name)) return;
    offered.add(name);
    const { element, show } = field(declared, (value) =>
      project.edit({ picture: withSetting(project.design.value.picture, name, value) }),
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
    saveTable.hidden = project.table.value?.origin === "file";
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

function stemOf({ source, description }: Drawn): string {
  return `${source.file.name.replace(/\.[^.]*$/, "")}-${description.chart}`;
}

/** As a shell needs it, and so that it is not taken for a flag. */
function quoted(name: string): string {
  const path = name.startsWith("-") ? `./${name}` : name;
  return /^[\p{L}\p{N}_./-]+$/u.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}

function download(file: File): void {
  const href = URL.createObjectURL(file);
  make("a", { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
