// The page of rule sets: installing and removing packs.

import { all, byId, lang, onFiles } from "./dom.js";
import { askJson, attempt } from "./server.js";

const show = (query) => location.assign(`/rules?${new URLSearchParams({ ...query, lang })}`);

onFiles(byId("pack"), (files) =>
  attempt(async () => {
    let installed;
    for (const file of files) installed = await askJson("/api/packs", { name: file.name }, file);
    show({ id: installed.id });
  }),
);

for (const button of all("[data-remove]")) {
  button.addEventListener("click", () => {
    if (!confirm(button.dataset.question)) return;
    attempt(async () => {
      await askJson("/api/packs/remove", { rules: button.dataset.remove }, {});
      show({});
    });
  });
}
