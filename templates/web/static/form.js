// Draws the whole form from a method's description and the draft.

import { labelled, pathOf } from "./controls.js";
import { button, el, say } from "./dom.js";
import { draft, isBlank } from "./draft.js";
import { addButton, fitsAGrid, grid, memberName, membersOf, removeButton } from "./grid.js";

const HEAD = ["format", "rules", "method", "id", "about", "conditions_attested", "deviations"];

const section = (title, hint, ...content) =>
  el("section", { class: "card" }, el("h2", {}, title), hint && el("p", { class: "hint" }, hint), content);

/** Answers, figures and lists each line up among their own kind. */
function fieldSet(fields, holder, at = "", place = "") {
  const kind = ({ type }) => ({ flag: "answers", numbers: "lists" })[type] ?? "fields";
  return ["fields", "lists", "answers"].map((name) => {
    const slots = fields.filter((field) => kind(field) === name).map((field) => labelled(field, holder, at, place));
    return slots.length > 0 && el("div", { class: name }, slots);
  });
}

/** A group that is too deep or too wordy for one grid has a box for each member. */
function group(description, holder, at = "") {
  if (fitsAGrid(description) && !description.built_in) return grid(description, holder, at);
  const [members, path] = [membersOf(description, holder), pathOf(at, description.name)];
  const boxes = members.map((member, index) => {
    const [name, memberPath] = [memberName(description, index), pathOf(path, index)];
    return el(
      "div",
      { class: "member" },
      el("h3", {}, description.built_in ? `#${index + 1}` : name, removeButton(name, members, index, path)),
      fieldSet(description.fields, member, memberPath, name),
      description.groups.map((inner) => group(inner, member, memberPath)),
    );
  });
  const add = addButton(description, members, path, description.built_in ? { text: say("add-another") } : {});
  return el("div", { class: "group", "data-group": path }, boxes, add);
}

function deviations(form) {
  const choices = form.conditions.map(({ id, clause, label }) => ({ value: id, label: `${clause} ${label}` }));
  const fields = [
    { name: "check", label: say("deviation-check"), type: "choice", choices, headings: [] },
    { name: "reason", label: say("deviation-reason"), type: "text", headings: [] },
  ];
  return grid({ name: "deviations", label: say("deviation"), fields, groups: [] }, draft.record, "");
}

function about(form) {
  const texts = (draft.record.about ??= {});
  const own = Object.keys(texts).filter((name) => !form.about.some((field) => field.name === name));
  return fieldSet([...form.about, ...own.map((name) => ({ name, label: name, type: "text" }))], texts, "about");
}

/** What the draft holds and the form has no field for: from a file, or typed under another method. */
function straysIn(level, holder, at, skipped = []) {
  return Object.entries(holder).flatMap(([name, value]) => {
    const inner = level.groups.find((each) => each.name === name);
    const field = level.fields.find((each) => each.name === name);
    if (inner && Array.isArray(value)) return value.flatMap((member, n) => straysIn(inner, member, pathOf(at, name, n)));
    const known = field || skipped.includes(name);
    return known || isBlank(value) ? [] : [{ holder, name, path: pathOf(at, name) }];
  });
}

function strays(form) {
  const found = straysIn(form, draft.record, "", HEAD);
  const remove = (entries, name) => () =>
    draft.reshape(() => entries.forEach((entry) => delete entry.holder[entry.name]), { message: say("removed", { name }) });
  const line = (entry) => {
    const value = entry.holder[entry.name];
    return el(
      "li",
      { class: "slot", "data-slot": entry.path },
      el("code", { "data-path": entry.path, tabindex: -1 }, entry.path),
      el("span", { class: "kept" }, typeof value === "string" ? value : JSON.stringify(value)),
      button("×", remove([entry], entry.path), { class: "icon remove", "aria-label": say("remove", { name: entry.path }) }),
    );
  };
  const content = [el("ul", { class: "strays" }, found.map(line)), button(say("remove-all"), remove(found, say("strays")))];
  return found.length > 0 && section(say("strays"), say("strays-hint"), content);
}

export function drawForm(form) {
  const { record } = draft;
  const fields = (name) => form.fields.filter((field) => field.section === name);
  const plain = (name) => section(say(`section-${name}`), null, fieldSet(fields(name), record));
  const groups = (builtIn) =>
    form.groups
      .filter((each) => each.built_in === builtIn)
      .map((each) => section(each.label, !builtIn && say("grid-hint"), group(each, record)));
  const id = { name: "id", label: say("record-id"), type: "text" };
  const attested = { name: "conditions_attested", label: say("attested"), type: "flag", default: "false" };
  return [
    strays(form),
    section(
      say("section-case"),
      null,
      fieldSet([id, ...fields("case")], record),
      el("p", { id: "waiting", class: "hint", hidden: true }, say("waiting")),
    ),
    plain("special"),
    plain("inspection"),
    plain("measurements"),
    groups(false),
    section(
      say("section-conditions"),
      null,
      el("div", { class: "attestation" }, fieldSet([{ ...attested, remark: say("attested-hint") }], record)),
      fieldSet(fields("conditions"), record),
    ),
    form.conditions.length > 0 && section(say("deviations"), say("deviations-hint"), deviations(form)),
    groups(true),
    section(say("section-about"), null, about(form)),
  ]
    .flat()
    .filter(Boolean);
}
