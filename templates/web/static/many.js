// The page that judges whole files.

import { offerMethods } from "./choosers.js";
import { button, byId, dismiss, lang, onFiles, say } from "./dom.js";
import { handOver } from "./draft.js";
import { isTable, mapping, showSheet } from "./mapping.js";
import { connectPanel, showResult } from "./panel.js";
import { askJson, attempt, Refusal } from "./server.js";
import { showRows } from "./verdicts.js";

let files = [];
let opened = null;
let edition = 0;

const overrides = () => ({ rules: byId("rules").value, method: byId("method").value });
const queryFor = (file, index) => ({ name: file.name, index, mapping: mapping.text, ...overrides() });
// In a new tab, so that the files here stay chosen.
const toSheet = (file) => showSheet(file, overrides(), (address) => window.open(address));

async function rowsOf(file) {
  try {
    const rows = await askJson("/page/many", queryFor(file), file);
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
  showRows(rows, (row) => attempt(() => openRow(row), isTable(row.file) && button(say("show-sheet"), () => toSheet(row.file))));
}

async function openRow({ id, file, index }) {
  const query = queryFor(file, index);
  const { draft, notes } = await askJson("/page/open", query, file);
  const { html } = await askJson("/page/judge", {}, draft);
  opened = { draft, notes, file, query };
  dismiss();
  byId("row-title").textContent = draft.id ?? id;
  byId("show-sheet").hidden = !isTable(file);
  showResult(byId("result"), html, notes);
  byId("row").showModal();
}

const edit = () => handOver({ draft: opened.draft, notes: opened.notes }, `/?lang=${lang}`);

connectPanel(byId("result"), { current: () => opened.draft, name: () => opened.draft.id, source: () => opened, goTo: edit });
byId("show-sheet").addEventListener("click", () => toSheet(opened.file));
mapping.addEventListener("change", () => {
  byId("row").close();
  attempt(judgeFiles);
});
window.addEventListener("message", ({ origin, data }) => origin === location.origin && data?.mapping && mapping.set(data.mapping));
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
