/** The entry of the page that makes a chart. */

import { Background } from "./background.js";
import { setUpDevices } from "./devices.js";
import { find } from "./dom.js";
import { setUpExport } from "./export.js";
import { setUpFilters } from "./filters.js";
import { setUpGallery } from "./gallery.js";
import { recall, setUpKeeper } from "./keeper.js";
import { setUpMapping } from "./mapping.js";
import { showError } from "./messages.js";
import { setUpOptions } from "./options.js";
import { Project } from "./project.js";
import { setUpStage } from "./stage.js";
import { setUpTableInput } from "./table-input.js";
import { setUpTableView } from "./table-view.js";
import { setUpUndo } from "./undo.js";
import { setUpVocabulary } from "./vocabulary.js";

async function start(): Promise<void> {
  const reader = new Background();
  const catalog = await reader.run("catalog");
  const project = new Project(catalog, reader, await recall(catalog));
  setUpVocabulary(project);
  setUpKeeper(project);
  setUpUndo(project);
  setUpTableInput(project);
  setUpTableView(project);
  setUpGallery(project);
  setUpMapping(project);
  setUpOptions(project);
  setUpFilters(project);
  setUpStage(project);
  setUpExport(project);
  setUpDevices(project);
  find("main", "steps").inert = false;
}

start().catch((cause) => showError(find("p", "page-error"), cause));
