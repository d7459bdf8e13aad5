// Shows a document in a frame that runs no script.

import { byId } from "./dom.js";

export function showIn(frame, blob, anchor = "") {
  if (frame.src) URL.revokeObjectURL(frame.src.split("#")[0]);
  // A new frame adds no step to the browser's history.
  const fresh = frame.cloneNode();
  fresh.src = URL.createObjectURL(blob) + (anchor && `#${anchor}`);
  frame.replaceWith(fresh);
  return fresh;
}

export function view(title, blob, anchor = "") {
  const dialog = byId("viewer");
  byId("viewer-title").textContent = title;
  dialog.showModal();
  const frame = showIn(byId("viewer-frame"), blob, anchor);
  frame.title = title;
  frame.addEventListener("load", () => {
    frame.contentDocument.querySelector(":target")?.scrollIntoView({ block: "center" });
    frame.contentDocument.addEventListener("keydown", (event) => event.key === "Escape" && dialog.close());
    frame.focus();
  });
  byId("viewer-print").onclick = () => frame.contentWindow.print();
}
