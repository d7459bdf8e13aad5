// The page on which one record is typed and judged.

import { offerMethods } from "./choosers.js";
import { all, button, byId, el, onFiles, say } from "./dom.js";
import { draft, takeHandedOver } from "./draft.js";
import { drawForm } from "./form.js";
import { isTable, mapping, showSheet } from "./mapping.js";
import { goTo, markForm } from "./marks.js";
import { connectPanel, showResult } from "./panel.js";
import { ask, askJson, attempt, Refusal, save } from "./server.js";

const PAUSE_MS = 200;
const [form, panel, rulesMenu, methodMenu] = ["form", "result", "rules", "method"].map(byId);
const methodPath = ({ rules, method }) => `/api/rules/${encodeURIComponent(rules)}/${encodeURIComponent(method)}`;

let described = null;
let state = null;
let timer = null;
// Counts edits, so that an answer about an older draft is never shown.
let edition = 0;

const mark = () => state && form.children.length && markForm(form, state, byId("show-all").checked);

async function judge() {
  clearTimeout(timer);
  if (!draft.record.method) return;
  const asked = edition;
  try {
    const answer = await askJson("/page/judge", {}, draft.record);
    if (asked !== edition) return;
    state = answer;
    showResult(panel, state.html, draft.notes);
    if (byId("spoken").textContent !== state.spoken) byId("spoken").textContent = state.spoken;
    mark();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (asked !== edition) return;
    panel.replaceChildren(el("div", { class: "unjudged", role: "alert" }, error.lines.map((line) => el("p", {}, line))));
  }
  panel.setAttribute("aria-busy", "false");
}

function judgeSoon() {
  edition++;
  panel.setAttribute("aria-busy", "true");
  clearTimeout(timer);
  timer = setTimeout(judge, PAUSE_MS);
}

function redraw(focus) {
  const scrolled = all(".scroll", form).map((each) => each.scrollLeft);
  const top = window.scrollY;
  form.replaceChildren(...drawForm(described));
  mark();
  all(".scroll", form).forEach((each, index) => (each.scrollLeft = scrolled[index] ?? 0));
  window.scrollTo(window.scrollX, top);
  if (focus) goTo(focus, { scroll: false });
}

async function show(focus = null) {
  const { rules, method } = draft.record;
  byId("start").hidden = Boolean(method);
  byId("work").hidden = !method;
  if (!method) return;
  if (![...rulesMenu.options].some(({ value }) => value === rules)) rulesMenu.append(el("option", { value: rules }, rules));
  rulesMenu.value = rules;
  offerMethods(methodMenu, rules, method);
  if (described?.rules === rules && described.method === method) {
    redraw(focus);
    return judge();
  }
  [described, state] = [null, null];
  form.replaceChildren();
  panel.replaceChildren();
  const [found] = await Promise.all([attempt(() => askJson(`${methodPath(draft.record)}/form`)), judge()]);
  if (!found || rules !== draft.record.rules || method !== draft.record.method) return;
  described = found;
  redraw(focus);
  await judge();
}

/** What was typed goes along: into the same fields where the other method has them, else into a list of its own. */
async function choose() {
  const wanted = () => ({ ...draft.record, rules: rulesMenu.value, method: methodMenu.value });
  const asked = wanted();
  const sent = JSON.stringify(asked);
  const moved = await attempt(() => askJson("/page/draft", {}, asked));
  if (!moved) return show();
  // The answer lacks whatever was typed or chosen while it was on its way.
  if (JSON.stringify(wanted()) !== sent) return choose();
  draft.reshape(() => (draft.record = moved));
}

async function openFiles([file, ...others]) {
  const { rules, method } = draft.record;
  const had = draft.hasText;
  const opened = await askJson("/page/open", { name: file.name, mapping: mapping.text, usual_rules: rules, usual_method: method }, file);
  const lines = [say("opened", { name: file.name })];
  if (opened.more || others.length) lines.push(say("first-only"));
  draft.reshape(() => Object.assign(draft, { record: opened.draft, notes: opened.notes }), { message: had || lines.length > 1 ? lines : null });
}

draft.addEventListener("edit", judgeSoon);
draft.addEventListener("reshape", (event) => show(event.detail));
connectPanel(panel, { current: () => draft.record, name: () => draft.record.id, goTo });
onFiles(byId("file"), (files) => {
  const { rules, method } = mapping.text ? {} : draft.record;
  const toSheet = () => showSheet(files[0], { rules, method }, (address) => location.assign(address));
  attempt(() => openFiles(files), isTable(files[0]) && button(say("show-sheet"), toSheet));
});
form.addEventListener("submit", (event) => event.preventDefault());
byId("show-all").addEventListener("change", mark);
methodMenu.addEventListener("change", choose);
rulesMenu.addEventListener("change", () => {
  offerMethods(methodMenu, rulesMenu.value, draft.record.method);
  choose();
});
byId("new").addEventListener("click", () => draft.replace({}, say("cleared")));
byId("blank").addEventListener("click", () =>
  attempt(async () => {
    const choices = (described?.fields ?? []).filter(({ type }) => type === "choice").map(({ name }) => name);
    const given = Object.entries(draft.record).filter(([name, text]) => text && ["rules", "method", ...choices].includes(name));
    const sheet = await ask("/page/blank", {}, Object.fromEntries(given));
    save(await sheet.blob(), `${draft.record.rules}-${draft.record.method}.xlsx`);
  }),
);
for (const starter of all("[data-method]")) {
  starter.addEventListener("click", () => draft.reshape(() => Object.assign(draft, { record: { ...starter.dataset }, notes: [] }), { focus: "id" }));
}
for (const chooser of all("form.examples")) {
  chooser.addEventListener("submit", (event) => {
    event.preventDefault();
    const name = chooser.elements.example.value;
    attempt(async () => draft.replace(await askJson("/page/example", { name }), say("opened", { name })));
  });
}

const handedOver = takeHandedOver();
if (handedOver) draft.replace(handedOver.draft, say("opened", { name: handedOver.draft.id ?? "" }), handedOver.notes);
else show();
