// The record being typed, kept in this browser so that a reload loses nothing.

import { dismiss, notify, say } from "./dom.js";
import { read, write } from "./storage.js";

const KEY = "metrule.draft";
const NOTES = "metrule.draft-notes";
const HANDED_OVER = "metrule.handed-over";
// Each tab has its own draft. A new tab starts from the one that was edited last.
const STORES = ["sessionStorage", "localStorage"];

export const isBlank = (entry) =>
  typeof entry === "string" ? !entry.trim() : entry == null || Object.values(entry).every(isBlank);

/** Opens the form in a new tab, which starts with a copy of this tab's storage. `opened` has a draft and its notes. */
export function handOver(opened, address) {
  if (!write("sessionStorage", HANDED_OVER, opened)) return notify(say("not-kept"), { problem: true });
  window.open(address);
  sessionStorage.removeItem(HANDED_OVER);
}

export function takeHandedOver() {
  const opened = read("sessionStorage", HANDED_OVER);
  if (opened) sessionStorage.removeItem(HANDED_OVER);
  return opened;
}

/** Fires `edit` when a value changes, and `reshape` when the form must be drawn again. */
class Draft extends EventTarget {
  record = STORES.map((store) => read(store, KEY)).find(Boolean) ?? {};
  // What was noted of the sheet that the record came from.
  notes = STORES.map((store) => read(store, NOTES)).find(Boolean) ?? [];

  get hasText() {
    return !isBlank({ ...this.record, rules: "", method: "" });
  }

  edited() {
    dismiss();
    const [kept] = STORES.map((store) => write(store, KEY, this.record) && write(store, NOTES, this.notes));
    if (!kept) notify(say("not-kept"), { problem: true });
    this.dispatchEvent(new Event("edit"));
  }

  /** Makes a change of shape. With a `message` it can be undone; `focus` is the path to go to afterwards. */
  reshape(change, { message = null, focus = null } = {}) {
    const before = structuredClone({ record: this.record, notes: this.notes });
    change();
    this.edited();
    this.dispatchEvent(new CustomEvent("reshape", { detail: focus }));
    if (message) notify(message, { undo: () => this.reshape(() => Object.assign(this, before), { focus }) });
  }

  replace(record, message, notes = []) {
    this.reshape(() => Object.assign(this, { record, notes }), { message: this.hasText ? message : null });
  }
}

export const draft = new Draft();
