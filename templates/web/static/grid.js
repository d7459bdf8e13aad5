// A group as a grid, a row for each member. A group within it shares the grid, as on a paper record sheet.

import { control, pathOf, withUnit } from "./controls.js";
import { all, button, el, notify, say } from "./dom.js";
import { draft, isBlank } from "./draft.js";
import { markOverflow } from "./marks.js";
import { layBlock, parseBlock, planBlock } from "./paste.js";

const FIRST_INNER_ROWS = 3;
const blankRows = (count) => Array.from({ length: count }, () => ({}));

export const fitsAGrid = (group) => group.groups.length <= 1 && !group.groups[0]?.groups.length;
export const memberName = (group, index) => say("member", { label: group.label, number: index + 1 });

/** The members of a group in the draft; at least one, so that there is somewhere to type. */
export function membersOf(group, holder, least = 1) {
  if (!holder[group.name]?.length) holder[group.name] = blankRows(least);
  return holder[group.name];
}

export function addButton(group, members, path, { fresh = () => ({}), text = `+ ${group.label}` } = {}) {
  const add = () => draft.reshape(() => members.push(fresh()), { focus: pathOf(path, members.length) });
  const label = say("add", { name: group.label });
  return button(text, add, { class: "add", "aria-label": label, title: label });
}

export function removeButton(name, members, index, path) {
  const remove = () =>
    draft.reshape(() => members.splice(index, 1), {
      message: isBlank(members[index]) ? null : say("removed", { name }),
      focus: pathOf(path, Math.max(0, index - 1)),
    });
  const label = say("remove", { name });
  return button("×", remove, { class: "icon remove", "aria-label": label, title: label });
}

export function grid(group, holder, at) {
  const [inner] = group.groups;
  const path = pathOf(at, group.name);
  const members = membersOf(group, holder);
  const columnsOf = (level, isInner) => level.fields.map((field) => ({ field, isInner }));
  const columns = [...columnsOf(group, false), ...(inner ? columnsOf(inner, true) : [])];
  const perColumn = (isInner, draw) => columns.flatMap((c, index) => (c.isInner === isInner ? [draw(c.field, index)] : []));

  const heading = (field, index) =>
    el(
      "th",
      { scope: "col", "data-column": index, title: field.remark || null },
      field.label,
      field.unit && el("span", { class: "unit" }, field.unit),
    );
  const cells = (isInner, member, memberPath, name, rowspan) =>
    perColumn(isInner, (field, index) => {
      const fieldPath = pathOf(memberPath, field.name);
      const attributes = { class: `slot is-${field.type}`, "data-slot": fieldPath, "data-column": index, rowspan };
      return el("td", attributes, control(field, member, fieldPath, `${name}, ${withUnit(field)}`, true));
    });
  const number = (index, attributes = {}, ...more) => el("th", { scope: "row", class: "count", ...attributes }, `${index + 1}`, more);

  function body(member, outer) {
    const [name, memberPath] = [memberName(group, outer), pathOf(path, outer)];
    const remove = removeButton(name, members, outer, path);
    if (!inner) {
      const row = [number(outer), cells(false, member, memberPath, name), el("td", { class: "tools" }, remove)];
      return el("tbody", {}, el("tr", { "data-outer": outer, "data-inner": 0 }, row));
    }
    const [rows, rowsPath] = [membersOf(inner, member, FIRST_INNER_ROWS), pathOf(memberPath, inner.name)];
    const lines = rows.map((row, index) => {
      const rowName = `${name}, ${memberName(inner, index)}`;
      const add = index === rows.length - 1 && addButton(inner, rows, rowsPath, { text: "+" });
      return el(
        "tr",
        { "data-outer": outer, "data-inner": index },
        !index && [number(outer, { rowspan: rows.length }, remove), cells(false, member, memberPath, name, rows.length)],
        number(index, { class: "count inner" }),
        cells(true, row, pathOf(rowsPath, index), rowName),
        el("td", { class: "tools" }, removeButton(rowName, rows, index, rowsPath), add),
      );
    });
    return el("tbody", { class: "nested" }, lines);
  }

  function paste(event) {
    const cell = event.target.closest("td.slot");
    const lines = parseBlock(event.clipboardData.getData("text/plain"));
    if (!cell || lines.flat().length < 2) return;
    event.preventDefault();
    const shown = all("thead [data-column]:not([hidden])", table).map((th) => columns[th.dataset.column]);
    const reading = Math.max(0, all(".readings > *", cell).indexOf(event.target));
    const rows = [cell.parentElement.dataset.outer, cell.parentElement.dataset.inner].map(Number);
    const [groups, start] = [[group, ...group.groups], columns[cell.dataset.column]];
    const plan = planBlock(lines, { groups, columns, shown, start, reading, rows });
    if (!plan) return notify(say("paste-unclear"), { problem: true });
    if (plan.unplaced.length && !plan.headed) return notify(say("too-wide"), { problem: true });
    const message = [say("pasted", { count: plan.body.length })];
    const numbering = plan.numbering.map((index) => `#${index + 1}`).join(", ");
    if (numbering && !plan.headed) message.push(say("pasted-numbering", { names: numbering }));
    if (plan.unplaced.length) message.push(say("not-pasted", { names: plan.unplaced.join(", ") }));
    draft.reshape(() => layBlock(plan, members, inner?.name, ...rows), {
      message,
      focus: event.target.dataset.path,
    });
  }

  function move(event) {
    const step = { ArrowUp: -1, ArrowDown: 1, Enter: event.shiftKey ? -1 : 1 }[event.key];
    // An input method uses these keys to pick its characters.
    if (!step || event.isComposing || event.target.tagName !== "INPUT") return;
    event.preventDefault();
    const cell = event.target.closest("td");
    const column = all(`td[data-column="${cell.dataset.column}"]`, table);
    const boxes = all("input", column[column.indexOf(cell) + step] ?? el("td"));
    const next = boxes[all("input", cell).indexOf(event.target)] ?? boxes.at(-1);
    next?.focus();
    next?.select();
  }

  const head = [
    el("th", { scope: "col", class: "count" }, inner ? group.label : "#"),
    perColumn(false, heading),
    inner && [el("th", { scope: "col", class: "count inner" }, inner.label), perColumn(true, heading)],
    el("td", { class: "tools" }),
  ];
  const table = el(
    "table",
    { class: "grid", "aria-label": group.label, onpaste: paste, onkeydown: move },
    el("thead", {}, el("tr", {}, head)),
    members.map(body),
  );
  const fresh = () => (inner ? { [inner.name]: blankRows(members.at(-1)[inner.name].length) } : {});
  return el(
    "div",
    { class: "group", "data-group": path },
    el("div", { class: "scroll", onscroll: ({ target }) => markOverflow(target) }, table),
    addButton(group, members, path, { fresh }),
  );
}
