// The page that judges whole files.

import { offerMethods } from "./choosers.js";
import { byId, dismiss, lang, onFiles, say } from "./dom.js";
import { handOver } from "./draft.js";
import { connectPanel, showResult } from "./panel.js";
import { askJson, attempt, Refusal } from "./server.js";
import { showRows } from "./verdicts.js";

let files = [];
let opened = null;
let edition = 0;

const overrides = () => ({ rules: byId("rules").value, method: byId("method").value });

async function rowsOf(file) {
  try {
    const rows = await askJson("/page/many", { name: file.name, ...overrides() }, file);
    return rows.map((row, index) => ({ ...row, file, index }));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return [{ id: file.name, verdict: "faulty", word: say("faulty"), findings: error.lines, figures: {}, file, index: 0 }];
  }
}

async function judgeFiles() {
  if (!files.length) return;
  const asked = ++edition;
  dismiss();
  byId("verdicts").hidden = true;
  byId("chosen-files").textContent = files.slice(0, 3).map((file) => file.name).join(", ") + (files[3] ? ", …" : "");
  let rows = [];
  for (const file of files) {
    byId("progress").textContent = say("judging", { name: file.name });
    rows = rows.concat(await rowsOf(file));
    if (asked !== edition) return;
  }
  byId("progress").textContent = "";
  showRows(rows, (row) => attempt(() => openRow(row)));
}

async function openRow({ id, file, index }) {
  const { draft } = await askJson("/page/open", { name: file.name, index, ...overrides() }, file);
  const { html } = await askJson("/page/judge", {}, draft);
  opened = draft;
  dismiss();
  byId("row-title").textContent = draft.id ?? id;
  showResult(byId("result"), html);
  byId("row").showModal();
}

const edit = () => handOver(opened, `/?lang=${lang}`);

connectPanel(byId("result"), () => opened, edit);
byId("edit").addEventListener("click", edit);
onFiles(byId("file"), (chosen) => {
  files = chosen;
  attempt(judgeFiles);
});
byId("method").addEventListener("change", () => attempt(judgeFiles));
byId("rules").addEventListener("change", () => {
  offerMethods(byId("method"), byId("rules").value);
  attempt(judgeFiles);
});
