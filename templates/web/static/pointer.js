// The controls under the grid, with which one says what the chosen cells are.

import { button, el, notify, say } from "./dom.js";
import { blockAt, letters } from "./selection.js";

const MOST_FIELDS = 100;

const textOf = (cell) => cell?.firstElementChild.textContent ?? "";
const range = (first, last) => Array.from({ length: Math.max(last - first + 1, 0) }, (_, step) => first + step);

/** A menu of fields and a box for the unit. `value()` gives both. */
function meaning(fields, chosen, blank, title = null) {
  const sections = [...new Set(fields.map(({ section }) => section))];
  const options = (section) => fields.filter((each) => each.section === section).map(({ name, label }) => el("option", { value: name }, label));
  const name = [title, say("field")].filter(Boolean).join(": ");
  const menu = el("select", { "aria-label": name }, el("option", { value: "" }, blank), sections.map((label) => el("optgroup", { label }, options(label))));
  const unit = el("input", { "aria-label": [title, say("unit")].filter(Boolean).join(": "), autocomplete: "off", spellcheck: "false" });
  const follow = () => {
    const usual = fields.find((each) => each.name === menu.value)?.unit;
    unit.style.visibility = usual ? "" : "hidden";
    unit.title = say("unit-unless-stated", { unit: usual });
    unit.placeholder = title ? say("unit-short", { unit: usual }) : unit.title;
    unit.value = "";
  };
  menu.value = fields.find(({ name, mark }) => (mark || name) === chosen)?.name ?? "";
  menu.addEventListener("change", follow);
  follow();
  const node = el("div", { class: "meaning" }, title && el("span", { title }, title), menu, unit);
  return { node, value: () => [menu.value, unit.value.trim()] };
}

/** One for each column or row of a table, under its heading and set to the field that it is read as now. */
function strip(selection, fields, kind) {
  const { block } = selection;
  const isDown = kind === "columns";
  return (isDown ? range(block.left, block.right) : range(block.top, block.bottom)).map((at) => {
    const cells = selection.cells(isDown ? { ...block, left: at, right: at } : { ...block, top: at, bottom: at });
    const title = `${isDown ? letters(at) : at}  ${textOf(cells[0])}`;
    return meaning(fields, cells.find((cell) => cell.dataset.name)?.dataset.name, say("skip-column"), title);
  });
}

/** The menu of what a word that the field does not know may mean. */
function answer({ name, label, answers }) {
  const options = answers.map((each) => el("option", { value: each.value }, each.label));
  const menu = el("select", { "aria-label": label, required: true }, el("option", { value: "" }, `${label}…`), options);
  return { node: el("div", { class: "meaning" }, menu), value: () => [name, ""], means: () => menu.value };
}

function kindsFor({ block }, cells, field) {
  if (cells.length === 1 && cells[0].dataset.use === "fault" && field?.answers.length) return ["word", "value", "label"];
  if (cells.length === 1) return cells[0].hasAttribute("data-words") ? ["label", "value"] : ["value", "label"];
  const [down, across] = [block.bottom - block.top, block.right - block.left];
  const tables = [across < MOST_FIELDS && "columns", down < MOST_FIELDS && "rows"].filter(Boolean);
  return down && across ? [...tables, "value"] : ["value", ...tables];
}

function startsWithWords(selection, kind) {
  const { block } = selection;
  const first = selection.cells(kind === "columns" ? { ...block, bottom: block.top } : { ...block, right: block.left });
  return first.length > 0 && first.every((cell) => cell.hasAttribute("data-words"));
}

function addressBox(selection) {
  const box = el("input", { id: "address", value: selection.address, "aria-label": say("address"), title: say("address"), autocomplete: "off" });
  const take = () => (blockAt(box.value) ? selection.chooseBlock(blockAt(box.value)) : notify(say("not-an-address"), { problem: true }));
  box.addEventListener("change", () => setTimeout(take));
  box.addEventListener("keydown", (event) => event.key === "Enter" && (event.preventDefault(), selection.grid.focus()));
  return box;
}

/** `point` is called with what the user says of the block. */
export function drawPointer(form, selection, fields, point, chosenKind = null) {
  const cells = selection.cells();
  const now = cells.find((cell) => cell.dataset.name)?.dataset.name;
  const field = fields.find(({ name }) => name === now);
  const kinds = kindsFor(selection, cells, field);
  const kind = chosenKind ?? kinds[0];
  const isTable = kind === "columns" || kind === "rows";
  const headed = el("input", { type: "checkbox", id: "headed", checked: isTable && startsWithWords(selection, kind) });
  const meanings = isTable ? strip(selection, fields, kind) : [kind === "word" ? answer(field) : meaning(fields, now, say("choose-field"))];
  const said = (more) => point({ sheet: selection.section.dataset.sheet, ...selection.block, ...more });
  const choose = (each) => () => {
    drawPointer(form, selection, fields, point, each);
    form.querySelector('[aria-pressed="true"]').focus();
  };
  const kindButton = (each) => button(say(`is-${each}`), choose(each), { "data-kind": each, "aria-pressed": String(each === kind) });
  const apply = el("button", { class: "primary", id: "apply" }, say("apply"));
  const nodes = meanings.map(({ node }) => node);
  form.onsubmit = (event) => {
    event.preventDefault();
    if (form.reportValidity()) said({ kind, means: meanings[0].means?.(), fields: meanings.map(({ value }) => value()), has_headings: headed.checked });
  };
  form.replaceChildren(
    el("div", { class: "row" }, addressBox(selection), kinds.map(kindButton), button(`× ${say("ignore")}`, () => said({ kind: "ignore" }), { id: "ignore", class: "end" })),
    ...(isTable
      ? [el("div", { class: "strip" }, nodes), el("div", { class: "row" }, apply, el("label", {}, headed, " ", say(`headed-${kind}`)))]
      : [el("div", { class: "row" }, nodes, apply)]),
  );
  // The controls of a table take room from the grid.
  if (isTable) for (const cell of [cells.at(-1), cells[0]]) cell?.scrollIntoView({ block: "nearest", inline: "nearest" });
}
