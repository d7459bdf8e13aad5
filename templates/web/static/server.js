// Requests to the server that sent this page.

import { el, lang, notify, say } from "./dom.js";

const UPLOAD_LIMIT = Number(document.documentElement.dataset.uploadLimit);

/** What the server refused, or could not be asked, in lines for the user. */
export class Refusal extends Error {
  constructor(lines) {
    super(lines.join("\n"));
    this.lines = lines;
  }
}

/** `body` is a file, or data to send as JSON. */
export async function ask(path, query = {}, body = undefined) {
  const isFile = body instanceof Blob;
  if (isFile && body.size > UPLOAD_LIMIT) throw new Refusal([say("too-large", { limit: UPLOAD_LIMIT / 2 ** 20 })]);
  const given = Object.entries({ lang, ...query }).filter(([, value]) => value !== "" && value != null);
  const sending = body && {
    method: "POST",
    headers: { "Content-Type": isFile ? "application/octet-stream" : "application/json" },
    body: isFile ? await bytesOf(body) : JSON.stringify(body),
  };
  const response = await fetch(`${path}?${new URLSearchParams(given)}`, sending).catch(() => {
    throw new Refusal([say("no-server")]);
  });
  if (response.ok) return response;
  const { faults } = await response.json().catch(() => ({ faults: [{ text: say("server-fault") }] }));
  throw new Refusal(faults.map((fault) => fault.text));
}

// A browser refuses to read a file again once it has changed on disk.
const bytesOf = (file) =>
  file.arrayBuffer().catch(() => {
    throw new Refusal([say("unreadable-file", { name: file.name })]);
  });

export const askJson = async (...request) => (await ask(...request)).json();

/** Runs a task that the user asked for, and tells them if it is refused, with the button `offer`. */
export async function attempt(task, offer = null) {
  document.body.classList.add("busy");
  try {
    return await task();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    notify(error.lines, { problem: true, offer });
  } finally {
    document.body.classList.remove("busy");
  }
}

export function save(blob, name) {
  const href = URL.createObjectURL(blob);
  el("a", { href, download: name.replace(/[\\/:*?"<>|\p{C}]/gu, "_") }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
