// A block of cells copied from a spreadsheet, laid into the rows of a grid.

const CELL = /(?:"((?:[^"]|"")*)"(?=[\t\n]|$)|([^\t\n]*))(\t|\n|$)/y;
const HEADING_UNIT = /^(.+?)\s*(?:[([]([^()[\]]+)[)\]]|\/\s*\(?([^()]+?)\)?)$/s;
const BARE_NUMBER = /^[-+−]?[\d.]+(e[-+]?\d+)?$/i;

const isBare = (text) => BARE_NUMBER.test(text.normalize("NFKC"));
const folded = (text) => text.normalize("NFKC").replace(/\s+/g, "").toLowerCase();

/** Lines of cells. Spreadsheets quote a cell that holds a tab or a line break. */
export function parseBlock(text) {
  const source = text.replace(/\r\n?/g, "\n").replace(/\n+$/, "");
  const lines = [[]];
  CELL.lastIndex = 0;
  for (;;) {
    const [, quoted, bare, end] = CELL.exec(source);
    lines.at(-1).push((quoted?.replaceAll('""', '"') ?? bare).trim());
    if (!end) return lines;
    if (end === "\n") lines.push([]);
  }
}

/** The column that a heading names, with the heading's unit if that is not the column's own. */
function targetOf(heading, columns) {
  const named = (name) => {
    // The columns of a list may be numbered.
    const spellings = (field) => [name, ...(field.type === "numbers" ? [name.replace(/\d+\s*$/, "")] : [])].map(folded);
    const found = columns.filter(({ field }) => field.headings.some((each) => spellings(field).includes(folded(each))));
    return found.length === 1 ? found[0] : null;
  };
  if (named(heading)) return { column: named(heading) };
  const [, name, bracketed, slashed] = HEADING_UNIT.exec(heading.replace(/（/g, "(").replace(/）/g, ")")) ?? [];
  const column = name && named(name);
  if (!column) return null;
  const unit = (bracketed ?? slashed).trim();
  return { column, unit: unit.normalize("NFKC") === column.field.unit.normalize("NFKC") ? "" : unit };
}

const isList = (target) => target?.column?.field.type === "numbers";
const cellsAt = (lines, index) => lines.map((line) => line[index] ?? "");

/** By the headings of the first line. One that is merged over several readings leaves blanks after it. */
function byHeadings(headings, width, { columns, groups }) {
  const targets = [];
  for (let index = 0; index < width; index++) {
    const heading = headings[index] ?? "";
    const counter = groups.findIndex(({ name, label }) => [name, label].map(folded).includes(folded(heading)));
    const goesOn = !heading && isList(targets.at(-1));
    targets.push(goesOn ? targets.at(-1) : (targetOf(heading, columns) ?? (counter < 0 ? null : { counter })));
  }
  return targets;
}

/** As the screen has them: side by side from the start, where a list of readings takes all that is left. */
function asOnScreen(width, { shown, start }) {
  const targets = shown.slice(shown.indexOf(start)).map((column) => ({ column }));
  const list = targets.findIndex(isList);
  return Array.from({ length: width }, (_, index) => targets[list < 0 ? index : Math.min(index, list)] ?? null);
}

/** As a workbook with these columns has them, from the start on: members are numbered, and a list has a fixed width. */
function asInWorkbook(columns, { start, reading }) {
  const targets = columns.flatMap((column, index) => [
    ...(column.isInner === columns[index - 1]?.isInner ? [] : [{ counter: Number(column.isInner) }]),
    ...Array(column.field.width ?? 1).fill({ column }),
  ]);
  const at = targets.findIndex(({ column }) => column === start);
  // The block may begin with the numbers of the members, and in a point's first cell with those of the points.
  const from = [at + reading, ...(!reading && targets[at - 1].counter !== undefined ? [at - 1] : [])];
  return from.map((index) => targets.slice(index));
}

/** Whether a column numbers the members: on from the row that is pasted in, or from 1; the inner ones afresh. */
function counts(lines, index, targets, { rows }) {
  const { counter } = targets[index];
  const cells = cellsAt(lines, index);
  const follows = (cell, at) => {
    const before = Number(cells.slice(0, at).findLast(Boolean));
    if (!at) return [1, rows[counter] + 1].includes(Number(cell));
    if (!counter) return !cell || [before, before + 1].includes(Number(cell));
    const sameOuter = lines[at].slice(0, index).every((text, n) => !text || text === lines[at - 1][n]);
    return cell === "1" || (sameOuter && Number(cell) === before + 1);
  };
  return cells.every(follows);
}

/** The layout's targets for the block, and what speaks for them. Null if the block does not look like it. */
function weighed(layout, lines, width, grid) {
  const targets = Array.from({ length: width }, (_, index) => layout[index] ?? (isList(layout.at(-1)) && layout.at(-1)));
  if (!targets.every(Boolean) || !targets.at(-1).column) return null;
  const counters = [...targets.keys()].filter((index) => !targets[index].column);
  if (!counters.every((index) => counts(lines, index, targets, grid))) return null;
  const innermost = counters.find((index) => targets[index].counter === grid.groups.length - 1);
  const rises = innermost !== undefined && new Set(cellsAt(lines, innermost).filter(Boolean)).size > 1;
  const isHidden = ({ column }) => column && !grid.shown.includes(column);
  const fillsHidden = targets.some((target, index) => isHidden(target) && cellsAt(lines, index).some(Boolean));
  // Figures of 1, 2, 3 in the first column may be set values; after a point's own columns they number its runs.
  const hasRuns = rises && innermost > 0;
  // A last list grows with the record that the workbook was filled from.
  const isWhole = rises ? width >= layout.length : width === layout.length;
  const isLikely = hasRuns || (counters.length ? isWhole || (rises && !fillsHidden) : !fillsHidden);
  return isLikely ? { targets, isWhole, hasRuns } : null;
}

/**
 * A block without headings follows the screen or our workbook, which also has the columns that the screen hides.
 * Null if it could be either, and that would make a difference.
 */
function byPosition(lines, width, grid) {
  const isEmpty = (index) => !cellsAt(lines, index).some(Boolean);
  const fitting = [grid.columns, grid.shown]
    .flatMap((columns) => asInWorkbook(columns, grid))
    .map((layout) => weighed(layout, lines, width, grid))
    .filter(Boolean);
  const sure = [fitting.filter((each) => each.isWhole), fitting.filter((each) => each.hasRuns)].find((all) => all[0]);
  const [first, ...others] = (sure ?? [{ targets: asOnScreen(width, grid) }, ...fitting]).map((each) => each.targets);
  const agrees = (other) => other.every((target, index) => isEmpty(index) || target?.column === first[index]?.column);
  return others.every(agrees) ? first : null;
}

/**
 * Where each column of the block goes; one with nowhere to go has no target. Null if that cannot be told.
 *
 * `grid` has its `groups`, its `columns` and those `shown`; and of the cell that is pasted in, its column `start`,
 * its `reading` if it holds a list, and its `rows` in the outer and the inner group.
 */
export function planBlock(lines, grid) {
  const width = Math.max(...lines.map((line) => line.length));
  const named = byHeadings(lines[0], width, grid);
  const headed = lines.length > 1 && named.some((target) => target?.column) && !lines[0].some(isBare);
  const found = headed ? named : byPosition(lines, width, grid);
  if (!found) return null;
  const targets = found.map((target, index) => {
    const earlier = found.slice(0, index).filter((each) => each?.column === target?.column).length;
    const offset = !headed && target?.column === grid.start ? grid.reading : 0;
    return target?.column && (!earlier || isList(target)) ? { ...target, reading: offset + earlier } : null;
  });
  const body = headed ? lines.slice(1) : lines;
  const isLost = (index) => !targets[index] && found[index]?.counter === undefined && cellsAt(body, index).some(Boolean);
  const unplaced = [...targets.keys()].filter(isLost).map((index) => (headed && lines[0][index]) || `#${index + 1}`);
  const numbering = [...found.keys()].filter((index) => found[index]?.counter !== undefined);
  return { headed, targets, body, unplaced, numbering, innerNumbers: numbering.find((index) => found[index].counter) };
}

function put(member, { column: { field }, unit, reading }, cell) {
  const text = unit && isBare(cell) ? `${cell} ${unit}` : cell;
  if (field.type !== "numbers") return void (member[field.name] = text);
  const list = (member[field.name] ??= []);
  while (list.length < reading) list.push("");
  list[reading] = text;
}

/**
 * Writes the block from `members[outer][inner name][inner]` down, adding rows as needed.
 *
 * With columns of the outer group, those say where each member starts: at every filled cell if the sheet leaves blanks
 * under them (as merged cells do), else wherever they change. So does a 1 among the numbers of the inner members.
 * Without either, lines follow the rows of the grid.
 */
export function layBlock({ targets, body, innerNumbers }, members, innerName, outer, inner) {
  const cellsOf = (line, isInner) =>
    targets.flatMap((target, index) => (target?.column.isInner === isInner ? [[target, line[index] ?? ""]] : []));
  const groups = innerName && targets.some((target) => target && !target.column.isInner);
  const lines = groups ? body.filter((line) => line.some((text, index) => text && targets[index])) : body;
  const merged = groups && lines.some((line) => !cellsOf(line, false)[0][1]);
  let heads = [];
  lines.forEach((line, index) => {
    const cells = cellsOf(line, false);
    const differs = cells.some(([, text], n) => text && heads[n] && text !== heads[n]);
    const atEnd = () => inner + 1 >= members[outer][innerName].length && outer + 1 < members.length;
    const byRows = () => (innerNumbers === undefined ? !groups && atEnd() : line[innerNumbers] === "1");
    const starts = !innerName || byRows() || differs || (merged && cells[0][1]);
    if (index) [outer, inner] = starts ? [outer + 1, 0] : [outer, inner + 1];
    heads = cells.map(([, text], n) => text || (starts ? "" : heads[n]));
    // A column of the outer group alone makes members as tall as the one before, ready for the next paste.
    const rows = () => (groups && !cellsOf(line, true).length ? { [innerName]: members.at(-1)[innerName].map(() => ({})) } : {});
    const member = (members[outer] ??= rows());
    for (const [target, text] of cells) if (text || !innerName) put(member, target, text);
    if (!innerName) return;
    const row = ((member[innerName] ??= [])[inner] ??= {});
    for (const [target, text] of cellsOf(line, true)) put(row, target, text);
  });
}
