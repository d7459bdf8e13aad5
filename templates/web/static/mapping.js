// The lab's mapping, which every page of this tab reads files with, and the workbook that is being corrected.

import { all, el, lang, say } from "./dom.js";
import { askJson, attempt } from "./server.js";
import { read, write } from "./storage.js";

// Neither outlives the tab: a mapping that was forgotten would pass over cells of another lab's files.
const STORE = "sessionStorage";
const [MAPPING, WORKBOOK] = ["metrule.mapping", "metrule.workbook"];
const NONE = { name: "", text: "" };

/** Fires `change`, with the state before it. */
class Mapping extends EventTarget {
  state = read(STORE, MAPPING) ?? NONE;

  get text() {
    return this.state.text;
  }

  set(state, detail = this.state) {
    this.state = state.text ? { name: state.name ?? this.state.name, text: state.text } : NONE;
    write(STORE, MAPPING, this.state);
    drawChoosers();
    this.dispatchEvent(new CustomEvent("change", { detail }));
  }

  async load(file) {
    this.set({ name: file.name, ...(await askJson("/page/mapping", { name: file.name }, file)) });
  }
}

export const mapping = new Mapping();

function drawChoosers() {
  for (const chooser of all(".mapping")) {
    const [choose, remove] = chooser.children;
    choose.textContent = mapping.text ? say("mapping-in-use", { name: mapping.state.name || say("mapping-here") }) : say("load-mapping");
    chooser.classList.toggle("in-use", Boolean(mapping.text));
    remove.hidden = !mapping.text;
  }
}

export const isTable = (file) => !/\.(ya?ml|jsonl?|ndjson)$/i.test(file.name);

/** Keeps the file for a reload or the other language. One that is too large must be chosen again. */
export async function keepWorkbook(file) {
  write(STORE, WORKBOOK, null);
  if (!file) return;
  const reader = new FileReader();
  await new Promise((done) => Object.assign(reader, { onloadend: done }).readAsDataURL(file));
  if (reader.result) write(STORE, WORKBOOK, { name: file.name, bytes: reader.result.split(",").at(-1) });
}

export function keptWorkbook() {
  const kept = read(STORE, WORKBOOK);
  return kept && new File([Uint8Array.from(atob(kept.bytes), (each) => each.charCodeAt(0))], kept.name);
}

/** Goes to the page that shows the file's cells. `chosen` has the rules and method, if the file may name none. */
export async function showSheet(file, chosen, go) {
  await keepWorkbook(file);
  go(`/sheet?${new URLSearchParams(Object.entries({ lang, ...chosen }).filter(([, value]) => value))}`);
}

const input = el("input", { type: "file", id: "mapping-file", accept: ".yaml,.yml,.json", hidden: true });
document.body.append(input);
input.addEventListener("change", () => {
  const [file] = input.files;
  input.value = "";
  if (file) attempt(() => mapping.load(file));
});
for (const [choose, remove] of all(".mapping").map((chooser) => chooser.children)) {
  choose.addEventListener("click", () => input.click());
  remove.addEventListener("click", () => mapping.set(NONE));
}
drawChoosers();
