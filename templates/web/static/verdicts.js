// The table of verdicts: sorted, filtered and shown a page at a time.

import { button, byId, el, lang, say } from "./dom.js";
import { SIGNS } from "./panel.js";
import { save } from "./server.js";

const PAGE_ROWS = 100;
// With more kinds of figure than this, as in a mixed archive, they share one column.
const FIGURE_COLUMNS = 5;
const WORST_FIRST = Object.keys(SIGNS);
const collator = new Intl.Collator(lang, { numeric: true });

let view = null;

function columnsFor(rows) {
  const text = (key) => ({ text: (row) => row[key] ?? "", class: "tight" });
  const names = [...new Set(rows.flatMap((row) => Object.keys(row.figures)))];
  const apart = names.map((name) => ({ title: name, class: "number tight", text: (row) => row.figures[name] ?? "" }));
  const together = (row) => (row.summary ?? []).join("; ");
  const notes = {
    title: say("sheet-notes"),
    class: "several noted",
    text: (row) => (row.notes ?? []).join("; "),
    draw: (row) => (row.notes ?? []).map((note) => el("p", {}, note)),
  };
  return [
    { title: say("record-id"), ...text("id"), draw: (row) => button(row.id, null, { class: "link" }) },
    {
      title: say("verdict"),
      ...text("word"),
      rank: (row) => WORST_FIRST.indexOf(row.verdict),
      draw: (row) => el("span", { class: `badge ${row.verdict}` }, `${SIGNS[row.verdict]} ${row.word}`),
    },
    { title: say("date"), ...text("date") },
    { title: say("method"), ...text("method"), draw: (row) => (row.method ?? "").split(" · ").map((part) => el("p", {}, part)) },
    ...(names.length <= FIGURE_COLUMNS ? apart : [{ title: say("result"), class: "hint several", text: together }]),
    { title: say("findings"), class: "several", text: (row) => row.findings.join("; "), draw: (row) => row.findings.map((line) => el("p", {}, line)) },
    ...(rows.some((row) => row.notes?.length) ? [notes] : []),
  ];
}

const isNumber = (text) => text !== "" && Number.isFinite(Number(text));

function compare(column, direction) {
  return (a, b) => {
    if (column.rank) return direction * (column.rank(a) - column.rank(b));
    const [one, other] = [column.text(a), column.text(b)];
    if (!one || !other) return !one - !other;
    const numeric = column.class?.includes("number") && isNumber(one) && isNumber(other);
    return direction * (numeric ? one - other : collator.compare(one, other));
  };
}

function select() {
  const { rows, columns, verdict, sorted, direction } = view;
  const sought = byId("search").value.trim().toLowerCase();
  const matches = (row) => !sought || columns.some((column) => column.text(row).toLowerCase().includes(sought));
  view.selected = rows.filter((row) => (!verdict || row.verdict === verdict) && matches(row));
  if (sorted) view.selected.sort(compare(sorted, direction));
  turnTo(0);
}

function turnTo(first) {
  const { selected, columns, open } = view;
  const shown = selected.slice(first, first + PAGE_ROWS);
  const cell = (row) => (column) => el("td", { class: column.class }, (column.draw ?? column.text)(row));
  byId("table").tBodies[0].replaceChildren(...shown.map((row) => el("tr", { onclick: () => open(row) }, columns.map(cell(row)))));
  view.first = first;
  const range = { first: first + 1, last: first + shown.length, count: selected.length };
  byId("range").textContent = shown.length ? say("range", range) : say("no-match");
  byId("previous").disabled = first === 0;
  byId("next").disabled = first + PAGE_ROWS >= selected.length;
  byId("previous").hidden = byId("next").hidden = selected.length <= PAGE_ROWS;
}

function heading(column) {
  const sort = () => {
    Object.assign(view, { sorted: column, direction: view.sorted === column ? -view.direction : 1 });
    for (const other of cell.parentElement.children) other.removeAttribute("aria-sort");
    cell.setAttribute("aria-sort", view.direction > 0 ? "ascending" : "descending");
    select();
  };
  const cell = el("th", { scope: "col", class: column.class?.includes("number") && "number" }, button(column.title, sort));
  return cell;
}

function filter(verdict, label, count) {
  const press = ({ currentTarget }) => {
    for (const each of byId("tally").children) each.setAttribute("aria-pressed", each === currentTarget);
    view.verdict = verdict;
    select();
  };
  return button([`${label} `, el("b", {}, `${count}`)], press, { "aria-pressed": String(!verdict) });
}

export function showRows(rows, open) {
  view = { rows, open, columns: columnsFor(rows) };
  const filters = WORST_FIRST.flatMap((verdict) => {
    const alike = rows.filter((row) => row.verdict === verdict);
    return alike.length ? [filter(verdict, `${SIGNS[verdict]} ${alike[0].word}`, alike.length)] : [];
  });
  byId("tally").replaceChildren(filter("", say("every"), rows.length), ...filters);
  byId("table").replaceChildren(el("thead", {}, el("tr", {}, view.columns.map(heading))), el("tbody"));
  byId("verdicts").hidden = false;
  select();
}

/** Text that a spreadsheet would take for a formula is marked as text. */
const csvCell = (text) => `"${/^[=+\-@\t\r]/.test(text) && !isNumber(text) ? "'" : ""}${text.replaceAll('"', '""')}"`;

byId("save-table").addEventListener("click", () => {
  const { columns, selected } = view;
  const lines = [columns.map(({ title }) => title), ...selected.map((row) => columns.map(({ text }) => text(row)))];
  // Without the mark, Excel reads the file in the system's code page.
  save(new Blob(["\ufeff", ...lines.map((line) => `${line.map(csvCell).join(",")}\r\n`)]), `${say("verdict")}.csv`);
});
byId("search").addEventListener("input", select);
byId("previous").addEventListener("click", () => turnTo(view.first - PAGE_ROWS));
byId("next").addEventListener("click", () => turnTo(view.first + PAGE_ROWS));
