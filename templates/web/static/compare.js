// The page that compares two rule sets.

import { byId, dismiss, lang, onFiles, say } from "./dom.js";
import { ask, attempt, save } from "./server.js";
import { showIn } from "./viewer.js";

const choice = byId("choice");
let records = null;
let shown = null;
let edition = 0;

const chosen = () => Object.fromEntries(new FormData(choice));

/** What is on show was made from other choices. */
function withdraw(message) {
  edition++;
  byId("changes").hidden = byId("save").disabled = true;
  byId("progress").textContent = message;
  history.replaceState(null, "", `?${new URLSearchParams({ ...chosen(), lang })}`);
  for (const other of document.querySelectorAll("a.language")) {
    other.search = new URLSearchParams({ ...chosen(), lang: new URLSearchParams(other.search).get("lang") });
  }
}

async function compare() {
  dismiss();
  withdraw(say("comparing"));
  const asked = edition;
  const query = { ...chosen(), format: "html", name: records?.name };
  const page = await attempt(async () => (await ask("/api/diff", query, records ?? undefined)).blob());
  if (asked !== edition) return;
  byId("progress").textContent = "";
  if (!page) return;
  shown = page;
  showIn(byId("changes"), page).hidden = byId("save").disabled = false;
}

function useRecords(file) {
  records = file;
  byId("records").textContent = file?.name ?? say("add-records");
  byId("forget").hidden = !file;
  compare();
}

choice.addEventListener("submit", (event) => {
  event.preventDefault();
  compare();
});
choice.addEventListener("change", ({ target }) => target.name && withdraw(say("compare-hint")));
onFiles(byId("file"), ([file]) => useRecords(file));
byId("forget").addEventListener("click", () => useRecords(null));
byId("save").addEventListener("click", () => save(shown, `${chosen().old}-${chosen().new}.html`));
if (new URLSearchParams(location.search).has("new")) compare();
