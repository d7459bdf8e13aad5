// The page that shows how a lab's own workbook is read, and turns corrections into a mapping.

import { offerMethods } from "./choosers.js";
import { all, button, byId, dismiss, el, lang, onFiles, say } from "./dom.js";
import { handOver } from "./draft.js";
import { isTable, keepWorkbook, keptWorkbook, mapping } from "./mapping.js";
import { connectPanel, showResult, SIGNS } from "./panel.js";
import { drawPointer } from "./pointer.js";
import { Selection } from "./selection.js";
import { askJson, attempt, Refusal, save } from "./server.js";

const [grid, panel, pointer, rulesMenu, methodMenu] = ["grid", "result", "pointer", "rules", "method"].map(byId);
const selection = new Selection(grid);
const earlier = [];

let file = keptWorkbook();
let index = 0;
let shown = null;
// What the last correction did, told in place of the controls until other cells are chosen.
let told = [];
// Counts requests, so that an answer about an older mapping is never shown.
let edition = 0;
// Corrections take turns, since each builds on the mapping that the last one left.
let turn = Promise.resolve();

const source = () => ({ file, query: { name: file.name, index, mapping: mapping.text } });
const inTurn = (task) => (turn = turn.catch(() => {}).then(() => attempt(task)));
const lineText = ({ key, text }) => el("code", {}, `${key}: ${text}`);

function drawControls() {
  if (selection.block && shown?.method) return drawPointer(pointer, selection, shown.fields, point);
  pointer.replaceChildren(...told, el("p", { class: "hint" }, say(shown?.method ? "point-hint" : "choose-first")));
}

function drawMenus({ rules, method, asked }) {
  const ref = rules || asked.rules;
  if (![...rulesMenu.options].some(({ value }) => value === ref)) rulesMenu.append(el("option", { value: ref }, ref));
  rulesMenu.value = ref;
  offerMethods(methodMenu, ref, method);
  rulesMenu.classList.toggle("needed", !ref);
  methodMenu.classList.toggle("needed", Boolean(ref) && !method);
}

function drawRecords({ records, count }) {
  const show = (at) => () => {
    index = at;
    refresh();
  };
  const badge = ({ verdict, word }) => el("span", { class: `badge ${verdict}` }, `${SIGNS[verdict] ?? ""} ${word}`);
  const buttons = records.map((each, at) => button([`${each.id} `, badge(each)], show(at), { "aria-pressed": String(at === index) }));
  byId("records").replaceChildren(...buttons, ...(count > records.length ? [el("span", { class: "hint" }, say("more-records", { count }))] : []));
  byId("records").hidden = count < 2 || !shown.method;
}

function drawLines({ lines }) {
  const remove = (line) => () => {
    const text = mapping.text;
    inTurn(async () => text === mapping.text && change(await askJson("/page/mapping/without", { mapping: text, line })));
  };
  const item = (each, line) =>
    el("li", {}, el("span", {}, lineText(each), each.is_fixed && el("small", { class: "caution" }, ` ${say("fixed-cells")}`)), button("×", remove(line), { class: "icon", "aria-label": say("remove", { name: each.text }) }));
  byId("lines").hidden = !lines.length;
  byId("lines").firstElementChild.textContent = say("mapping-lines", { count: lines.length });
  byId("lines").lastElementChild.replaceChildren(...lines.map(item));
}

/** The cells that a note names lead to the grid. */
function withLinks(note) {
  const sheets = all(".sheet", grid).sort((a, b) => b.dataset.sheet.length - a.dataset.sheet.length);
  const pieces = note.split(/(?<![A-Za-z0-9])([A-Z]{1,3}[1-9][0-9]*)(?= )/);
  return pieces.map((piece, at) => {
    const sheet = at % 2 && sheets.find(({ dataset }) => !dataset.sheet || pieces[at - 1].endsWith(`${dataset.sheet}!`));
    const cell = sheet && sheet.querySelector(`[id$="-${piece}"]`);
    return cell ? button(piece, null, { class: "link", "data-cell": cell.id }) : piece;
  });
}

function drawPanel({ html, notes, method, asked }) {
  if (!method && !(asked.rules && asked.method)) return panel.replaceChildren(el("p", { class: "prompt" }, say("choose-first")));
  showResult(panel, html, notes.map(withLinks));
  panel.querySelector(".downloads")?.append(button(say("edit"), edit, { id: "edit" }));
  byId("spoken").textContent = panel.querySelector("h2").textContent;
}

function draw() {
  const { scrollTop, scrollLeft } = grid;
  grid.innerHTML = shown.grid;
  grid.scrollTo(scrollLeft, scrollTop);
  byId("legend").innerHTML = shown.legend;
  index = shown.index;
  for (const part of [drawMenus, drawRecords, drawLines, drawPanel]) part(shown);
  selection.clear();
}

async function refresh() {
  const asked = ++edition;
  byId("start").hidden = Boolean(file);
  byId("work").hidden = !file;
  byId("undo").disabled = !earlier.length;
  byId("save-mapping").disabled = !mapping.text;
  if (!file) return;
  byId("file-name").textContent = file.name;
  panel.setAttribute("aria-busy", "true");
  try {
    const answer = await askJson("/page/sheet", source().query, file);
    if (asked !== edition) return;
    shown = answer;
    draw();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (asked !== edition) return;
    shown = null;
    for (const each of [grid, pointer, byId("legend")]) each.replaceChildren();
    byId("records").hidden = byId("lines").hidden = true;
    panel.replaceChildren(el("div", { class: "unjudged", role: "alert" }, error.lines.map((line) => el("p", {}, line))));
  }
  panel.setAttribute("aria-busy", "false");
}

function change({ text }, lines = []) {
  dismiss();
  mapping.set({ text });
  told = lines;
}

const point = (pointing) =>
  inTurn(async () => {
    const answer = await askJson("/page/mapping/point", { ...source().query, pointing: JSON.stringify(pointing) }, file);
    const { added, done } = answer;
    const caution = !done ? say("not-yet-taken") : added.some((each) => each.is_fixed) && say("fixed-caution");
    const lines = added.slice(0, 3).flatMap((each) => [" ", lineText(each)]);
    change(answer, [
      el("p", { role: "status" }, say(added.length ? "line-added" : "line-known"), lines, added.length > 3 && " …"),
      ...(caution ? [el("p", { class: "caution" }, caution)] : []),
    ]);
    grid.focus({ preventScroll: true });
  });

const chooseMethod = (rules, method) => inTurn(async () => change(await askJson("/page/mapping/method", { mapping: mapping.text, rules, method })));

function undo() {
  if (earlier.length) mapping.set(earlier.pop(), null);
}

const opened = () => askJson("/page/open", source().query, file);
const edit = () => attempt(async () => handOver(await opened(), `/?lang=${lang}`));

function open(chosen) {
  [file, index, told] = [chosen, 0, []];
  dismiss();
  grid.scrollTo(0, 0);
  keepWorkbook(file);
  refresh();
}

mapping.addEventListener("change", ({ detail: before }) => {
  if (before && before.text !== mapping.text) earlier.push(before);
  told = [];
  // The list of many records that this tab was opened from follows.
  window.opener?.postMessage({ mapping: mapping.state }, location.origin);
  refresh();
});
selection.addEventListener("change", drawControls);
selection.addEventListener("enter", () => pointer.querySelector("select")?.focus());
connectPanel(panel, { current: async () => (await opened()).draft, source, name: () => shown.records[index].id.replace(/^#\d+$/, file.name), goTo: edit });
panel.addEventListener("click", ({ target }) => {
  const cell = byId(target.closest("[data-cell]")?.dataset.cell);
  if (!cell) return;
  selection.choose(cell);
  cell.scrollIntoView({ block: "center", inline: "nearest" });
  grid.focus({ preventScroll: true });
});
onFiles(byId("file"), (files) => {
  const [table, other] = [files.find(isTable), files.find((each) => !isTable(each))];
  if (table) open(table);
  if (other) attempt(() => mapping.load(other));
});
rulesMenu.addEventListener("change", () => {
  offerMethods(methodMenu, rulesMenu.value, methodMenu.value);
  chooseMethod(rulesMenu.value, methodMenu.value);
});
methodMenu.addEventListener("change", () => chooseMethod(rulesMenu.value, methodMenu.value));
byId("close-file").addEventListener("click", () => open(null));
byId("undo").addEventListener("click", undo);
byId("save-mapping").addEventListener("click", () => save(new Blob([mapping.text]), mapping.state.name.replace(/\.json$/i, ".yaml") || "mapping.yaml"));
document.addEventListener("keydown", (event) => {
  if ((event.ctrlKey || event.metaKey) && event.key === "z" && !event.target.matches("input")) undo();
});

const handed = new URLSearchParams(location.search);
if (handed.has("rules")) {
  history.replaceState(null, "", `?lang=${lang}`);
  chooseMethod(handed.get("rules"), handed.get("method"));
}
refresh();
