// The result panel, which the server draws, and what its buttons do.

import { all, el, say } from "./dom.js";
import { ask, attempt, save } from "./server.js";
import { view } from "./viewer.js";

export const SIGNS = { faulty: "!", fail: "✗", invalid: "⊘", incomplete: "?", pass: "✓", calibrated: "✓" };

const sheetNotes = (notes) =>
  el(
    "details",
    { class: "sheet-notes", "data-key": "sheet", open: true },
    el("summary", {}, `${say("sheet-notes")} (${notes.length})`),
    el("ul", { class: "notes" }, notes.map((note) => el("li", {}, note))),
  );

/** Swaps in a new result under the `notes` on its sheet, and keeps what the user has unfolded or is standing on. */
export function showResult(panel, html, notes = []) {
  const unfolded = new Map(all("details[data-key]", panel).map((each) => [each.dataset.key, each.open]));
  const buttons = () => all("button, summary", panel);
  const standing = buttons().find((each) => each === document.activeElement)?.textContent;
  panel.innerHTML = html;
  if (notes.length) panel.querySelector(".details").prepend(sheetNotes(notes));
  for (const each of all("details[data-key]", panel)) each.open = unfolded.get(each.dataset.key) ?? each.open;
  buttons().find((each) => each.textContent === standing)?.focus({ preventScroll: true });
}

/**
 * `current` gives the draft that the panel shows, and `name` its id; `goTo` takes the user to one of its fields.
 * `source` gives the file and the query that it was read from, if it is as the file has it.
 */
export function connectPanel(panel, { current, name: named, goTo, source = null }) {
  async function fetched(what, format) {
    const { file, query } = (what !== "draft" && source?.()) || {};
    const answer = file ? ask("/page/file-of", { what, format, ...query }, file) : ask("/page/file", { what, format }, await current());
    return (await answer).blob();
  }
  panel.addEventListener("click", (event) => {
    const pressed = event.target.closest("button");
    const { field, anchor, show, download, format, title } = pressed?.dataset ?? {};
    if (field !== undefined) goTo(field);
    else if (anchor !== undefined) attempt(async () => view(say("doc-audit"), await fetched("audit", "html"), anchor));
    else if (show) attempt(async () => view(title, await fetched(show, "html")));
    else if (download) {
      const name = [named()?.trim().slice(0, 80) || "metrule", download !== "draft" && title].filter(Boolean).join("-");
      attempt(async () => save(await fetched(download, format), `${name}.${format}`));
    }
  });
}
