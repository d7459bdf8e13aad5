// The control for one field. It writes straight into the member of the draft that holds the field.

import { button, el, say } from "./dom.js";
import { draft, isBlank } from "./draft.js";
import { parseBlock } from "./paste.js";

const LEAST_READINGS = 3;
const flagChoices = () => [
  { value: "true", label: say("yes") },
  { value: "false", label: say("no") },
];

export const pathOf = (...steps) => steps.filter((step) => step !== "").join(".");

function setter(holder, name) {
  return (text) => {
    holder[name] = text;
    draft.edited();
  };
}

function textBox(field, text, set, attributes) {
  const numeric = ["number", "integer", "numbers"].includes(field.type);
  // A one-line box would drop the line breaks of text that came from a file.
  const box = el(/[\r\n]/.test(text) ? "textarea" : "input", {
    class: numeric ? "figure" : "words",
    autocomplete: "off",
    spellcheck: "false",
    placeholder: field.type === "date" ? say("date-form") : field.default,
    oninput: () => set(box.value),
    ...attributes,
  });
  box.value = text;
  return box;
}

function menu(field, choices, text, set, attributes) {
  const usual = choices.find((choice) => choice.value === field.default);
  const blank = { value: "", label: usual ? say("by-default", { value: usual.label }) : "" };
  // Text that is none of the choices stays in sight, beside its fault.
  const stray = isBlank(text) || choices.some(({ value }) => value === text) ? [] : [{ value: text, label: text }];
  const options = [blank, ...choices, ...stray].map(({ value, label }) => el("option", { value }, label));
  const select = el("select", { onchange: () => set(select.value), ...attributes }, options);
  select.value = isBlank(text) ? "" : text;
  return select;
}

/** Yes and no, neither pressed until the user answers. Pressing the answer again takes it back. */
function answer(field, text, set, attributes) {
  const show = () => buttons.forEach((each) => each.setAttribute("aria-pressed", each.value === text));
  const press = (value) => () => {
    set((text = text === value ? "" : value));
    show();
  };
  const buttons = flagChoices().map(({ value, label }) =>
    button(label, press(value), { value, class: value === field.default ? "usual" : null }),
  );
  show();
  return el("div", { class: "answer", role: "group", ...attributes }, buttons);
}

/** A box for each reading, and always one more. */
function readings(field, holder, path, label, inGrid) {
  const list = (holder[field.name] ??= []);
  const row = el("div", { class: "readings", role: "group", "aria-label": label, "data-path": path });
  const put = (index, text) => {
    while (list.length < index) list.push("");
    list[index] = text;
  };
  const paste = (index) => (event) => {
    const cells = parseBlock(event.clipboardData.getData("text/plain")).flat();
    if (inGrid || cells.length < 2) return;
    event.preventDefault();
    draft.reshape(() => cells.forEach((text, offset) => put(index + offset, text)), {
      message: say("pasted-readings", { count: cells.length }),
      focus: pathOf(path, index),
    });
  };
  const grow = () => {
    const wanted = Math.max(LEAST_READINGS, list.findLastIndex((text) => !isBlank(text)) + 2);
    for (let index = row.children.length; index < wanted; index++) {
      const set = (text) => {
        put(index, text);
        grow();
        draft.edited();
      };
      const attributes = { "data-path": pathOf(path, index), "aria-label": `${label} ${index + 1}`, onpaste: paste(index) };
      row.append(textBox(field, list[index] ?? "", set, attributes));
    }
  };
  grow();
  return row;
}

export function control(field, holder, path, label, inGrid = false) {
  if (field.type === "numbers") return readings(field, holder, path, label, inGrid);
  const [text, set] = [holder[field.name] ?? "", setter(holder, field.name)];
  const attributes = { id: `field-${path}`, "data-path": path, "aria-label": label };
  if (field.type === "flag" && !inGrid && ["", "true", "false"].includes(text)) return answer(field, text, set, attributes);
  const choices = field.type === "flag" ? flagChoices() : (field.choices ?? []);
  return choices.length ? menu(field, choices, text, set, attributes) : textBox(field, text, set, attributes);
}

export const withUnit = (field) => (field.unit ? `${field.label} (${field.unit})` : field.label);

/** A field with its label, unit and remark. `place` names the member that holds it, for screen readers. */
export function labelled(field, holder, at = "", place = "") {
  const path = pathOf(at, field.name);
  const label = [place, withUnit(field)].filter(Boolean).join(", ");
  return el(
    "div",
    { class: `slot field is-${field.type}`, "data-slot": path },
    el("label", { for: `field-${path}` }, field.label, field.type === "numbers" && field.unit && ` (${field.unit})`),
    el(
      "div",
      { class: "entry" },
      control(field, holder, path, label),
      field.type !== "numbers" && field.unit && el("span", { class: "unit" }, field.unit),
    ),
    field.remark && el("small", { class: "remark" }, field.remark),
  );
}
