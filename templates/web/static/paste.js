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

/**
 * Where each column of the block goes: by its heading if the first line has headings, else side by side from
 * `shown[start]`, where a list of readings takes all that is left. A column with nowhere to go has no target.
 */
export function planBlock(lines, columns, shown, start, firstReading = 0) {
  const width = Math.max(...lines.map((line) => line.length));
  const named = Array.from({ length: width }, (_, index) => targetOf(lines[0][index] ?? "", columns));
  const headed = lines.length > 1 && named.some(Boolean) && !lines[0].some(isBare);
  const targets = [];
  for (let index = 0, at = start; index < width; index++) {
    const previous = targets.at(-1);
    // A heading that is merged over several readings leaves blanks after it.
    const goesOn = previous?.column.field.type === "numbers" && !(headed && lines[0][index]);
    const target = goesOn ? previous : headed ? named[index] : shown[at] && { column: shown[at++] };
    const earlier = targets.filter((each) => each && each.column === target?.column).length;
    const offset = !headed && target?.column === shown[start] ? firstReading : 0;
    const fits = target && (!earlier || target.column.field.type === "numbers");
    targets.push(fits ? { ...target, reading: offset + earlier } : null);
  }
  const body = headed ? lines.slice(1) : lines;
  const unplaced = targets.flatMap((target, index) => (!target && body.some((line) => line[index]) ? [index] : []));
  return { headed, targets, body, unplaced: unplaced.map((index) => (headed && lines[0][index]) || `#${index + 1}`) };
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
 * under them (as merged cells do), else wherever they change. Without any, lines follow the rows of the grid.
 */
export function layBlock({ targets, body }, members, innerName, outer, inner) {
  const cellsOf = (line, isInner) =>
    targets.flatMap((target, index) => (target?.column.isInner === isInner ? [[target, line[index] ?? ""]] : []));
  const groups = innerName && targets.some((target) => target && !target.column.isInner);
  const lines = groups ? body.filter((line) => line.some(Boolean)) : body;
  const merged = groups && lines.some((line) => !cellsOf(line, false)[0][1]);
  let heads = [];
  lines.forEach((line, index) => {
    const cells = cellsOf(line, false);
    const differs = cells.some(([, text], n) => text && heads[n] && text !== heads[n]);
    const atEnd = () => inner + 1 >= members[outer][innerName].length && outer + 1 < members.length;
    const starts = !innerName || (groups ? differs || (merged && cells[0][1]) : atEnd());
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
