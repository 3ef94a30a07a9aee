/** The entry of the page that makes a chart. */

import { setUpDevices } from "./devices.js";
import { find, showError } from "./dom.js";
import { setUpExport } from "./export.js";
import { setUpFilters } from "./filters.js";
import { setUpGallery } from "./gallery.js";
import { setUpMapping } from "./mapping.js";
import { setUpOptions } from "./options.js";
import { Project } from "./project.js";
import { setUpStage } from "./stage.js";
import { setUpTableInput } from "./table-input.js";
import { setUpTableView } from "./table-view.js";

async function start(): Promise<void> {
  const project = await Project.start();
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
