// The result panel, which the server draws, and what its buttons do.

import { all, say } from "./dom.js";
import { ask, attempt, save } from "./server.js";
import { view } from "./viewer.js";

/** Swaps in a new result, and keeps what the user has unfolded or is standing on. */
export function showResult(panel, html) {
  const unfolded = new Map(all("details[data-key]", panel).map((each) => [each.dataset.key, each.open]));
  const buttons = () => all("button, summary", panel);
  const standing = buttons().find((each) => each === document.activeElement)?.textContent;
  panel.innerHTML = html;
  for (const each of all("details[data-key]", panel)) each.open = unfolded.get(each.dataset.key) ?? each.open;
  buttons().find((each) => each.textContent === standing)?.focus({ preventScroll: true });
}

/** `current` gives the draft that the panel shows; `goTo` takes the user to one of its fields. */
export function connectPanel(panel, current, goTo) {
  const fetched = async (what, format) => (await ask("/page/file", { what, format }, current())).blob();
  panel.addEventListener("click", (event) => {
    const pressed = event.target.closest("button");
    const { field, anchor, show, download, format, title } = pressed?.dataset ?? {};
    if (field !== undefined) goTo(field);
    else if (anchor !== undefined) attempt(async () => view(say("doc-audit"), await fetched("audit", "html"), anchor));
    else if (show) attempt(async () => view(title, await fetched(show, "html")));
    else if (download) {
      const name = [current().id?.trim().slice(0, 80) || "metrule", download !== "draft" && title].filter(Boolean).join("-");
      attempt(async () => save(await fetched(download, format), `${name}.${format}`));
    }
  });
}
