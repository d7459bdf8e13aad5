// The record being typed, kept in this browser so that a reload loses nothing.

import { dismiss, notify, say } from "./dom.js";

const KEY = "metrule.draft";
const HANDED_OVER = "metrule.handed-over";
// Each tab has its own draft. A new tab starts from the one that was edited last.
const STORES = ["sessionStorage", "localStorage"];

export const isBlank = (entry) =>
  typeof entry === "string" ? !entry.trim() : entry == null || Object.values(entry).every(isBlank);

function read(store, key) {
  try {
    return JSON.parse(window[store].getItem(key));
  } catch {
    return null;
  }
}

function write(store, key, value) {
  try {
    window[store].setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/** Opens the form in a new tab, which starts with a copy of this tab's storage. */
export function handOver(record, address) {
  if (!write("sessionStorage", HANDED_OVER, record)) return notify(say("not-kept"), { problem: true });
  window.open(address);
  sessionStorage.removeItem(HANDED_OVER);
}

export function takeHandedOver() {
  const record = read("sessionStorage", HANDED_OVER);
  if (record) sessionStorage.removeItem(HANDED_OVER);
  return record;
}

/** Fires `edit` when a value changes, and `reshape` when the form must be drawn again. */
class Draft extends EventTarget {
  record = STORES.map((store) => read(store, KEY)).find(Boolean) ?? {};

  get hasText() {
    return !isBlank({ ...this.record, rules: "", method: "" });
  }

  edited() {
    dismiss();
    const [kept] = STORES.map((store) => write(store, KEY, this.record));
    if (!kept) notify(say("not-kept"), { problem: true });
    this.dispatchEvent(new Event("edit"));
  }

  /** Makes a change of shape. With a `message` it can be undone; `focus` is the path to go to afterwards. */
  reshape(change, { message = null, focus = null } = {}) {
    const before = structuredClone(this.record);
    change();
    this.edited();
    this.dispatchEvent(new CustomEvent("reshape", { detail: focus }));
    if (message) notify(message, { undo: () => this.reshape(() => (this.record = before), { focus }) });
  }

  replace(record, message) {
    this.reshape(() => (this.record = record), { message: this.hasText ? message : null });
  }
}

export const draft = new Draft();
