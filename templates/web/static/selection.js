// The block of cells that is chosen in a sheet's grid, with the mouse or the keys.

import { all } from "./dom.js";

const STEPS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

export const letters = (column) => (column ? letters(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26)) : "");
const columnOf = (name) => [...name].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0);

function boxOf(cell) {
  const [top, left] = cell.dataset.at.split(",").map(Number);
  return { top, left, bottom: top + cell.rowSpan - 1, right: left + cell.colSpan - 1 };
}

const overlap = (a, b) => a.top <= b.bottom && b.top <= a.bottom && a.left <= b.right && b.left <= a.right;
const around = (a, b) => ({
  top: Math.min(a.top, b.top),
  left: Math.min(a.left, b.left),
  bottom: Math.max(a.bottom, b.bottom),
  right: Math.max(a.right, b.right),
});

/** A block from an address such as B7 or A5:F19, or null. */
export function blockAt(address) {
  const corners = address.normalize("NFKC").toUpperCase().split(":").map((each) => /^\s*([A-Z]{1,3})([1-9]\d{0,6})\s*$/.exec(each));
  if (corners.length > 2 || !corners.every(Boolean)) return null;
  const boxes = corners.map(([, name, line]) => ({ top: +line, bottom: +line, left: columnOf(name), right: columnOf(name) }));
  return around(boxes[0], boxes.at(-1));
}

/** Fires `change` when the user has chosen a block, and `enter` when they want to say what it is. */
export class Selection extends EventTarget {
  section = null;
  block = null;

  constructor(grid) {
    super();
    this.grid = grid;
    grid.addEventListener("pointerdown", (event) => event.button === 0 && this.#press(event));
    grid.addEventListener("pointerover", ({ target }) => {
      const cell = this.dragging && target.closest("[data-at]");
      if (cell && this.section.contains(cell)) this.#reach(cell, true);
    });
    for (const end of ["pointerup", "pointercancel"]) {
      window.addEventListener(end, () => {
        if (this.dragging) this.#tell();
        this.dragging = false;
      });
    }
    grid.addEventListener("keydown", (event) => this.#key(event));
  }

  get address() {
    const { top, left, bottom, right } = this.block;
    return [...new Set([letters(left) + top, letters(right) + bottom])].join(":");
  }

  /** The filled cells that the block, or this part of the sheet, touches. */
  cells(block = this.block) {
    return all("[data-use]", this.section).filter((cell) => overlap(boxOf(cell), block));
  }

  choose(cell) {
    this.#reach(cell, false);
    this.#tell();
  }

  chooseBlock(block) {
    this.block = block;
    this.#paint();
    this.#tell();
  }

  clear() {
    this.chooseBlock(null);
  }

  #tell() {
    this.dispatchEvent(new Event("change"));
  }

  #press({ target, shiftKey }) {
    const cell = target.closest("[data-at]");
    const { line, column, whole: isWhole } = target.dataset;
    if (cell) {
      this.#reach(cell, shiftKey);
      this.dragging = true;
    } else if (line || column || isWhole) {
      this.section = target.closest(".sheet");
      const band = { top: +line || 1, bottom: +line || Infinity, left: +column || 1, right: +column || Infinity };
      const boxes = this.cells(band).map(boxOf);
      const whole = boxes.length ? boxes.reduce(around) : null;
      [this.from, this.to] = [whole, whole];
      const narrowed = line ? { top: +line, bottom: +line } : column && { left: +column, right: +column };
      this.chooseBlock(whole && { ...whole, ...narrowed });
    }
  }

  #reach(cell, extend) {
    const section = cell.closest(".sheet");
    this.to = boxOf(cell);
    if (!extend || !this.block || section !== this.section) this.from = this.to;
    this.section = section;
    this.block = around(this.from, this.to);
    this.#paint();
    cell.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  #paint() {
    for (const each of all(".chosen", this.grid)) each.classList.remove("chosen");
    if (!this.block) return;
    const { top, left, bottom, right } = this.block;
    for (const each of all("[data-at], [data-line], [data-column]", this.section)) {
      const { at, line, column } = each.dataset;
      const inside = at ? overlap(boxOf(each), this.block) : line ? top <= line && line <= bottom : left <= column && column <= right;
      if (inside) each.classList.add("chosen");
    }
  }

  #key(event) {
    if (event.key === "Escape") return this.clear();
    if (event.key === "Enter") return this.dispatchEvent(new Event("enter"));
    if (!STEPS[event.key]) return;
    event.preventDefault();
    const next = this.block ? this.#neighbour(...STEPS[event.key]) : this.grid.querySelector("[data-at]");
    if (!next) return;
    this.#reach(next, event.shiftKey);
    this.#tell();
  }

  /** Past the first or last row of a sheet lies the next sheet. */
  #neighbour(down, across) {
    const { top, left } = this.to;
    const way = down || across;
    const track = down ? { top: 1, bottom: Infinity, left, right: left } : { top, bottom: top, left: 1, right: Infinity };
    const ahead = (box) => way * (down ? box.top - top : box.left - left) > 0;
    const found = all("[data-at]", this.section).filter((cell) => overlap(boxOf(cell), track) && ahead(boxOf(cell)));
    const sheets = all(".sheet", this.grid);
    const beyond = down ? sheets[sheets.indexOf(this.section) + down] : null;
    return (found.length ? found : beyond ? all("[data-at]", beyond) : []).at(way > 0 ? 0 : -1);
  }
}
