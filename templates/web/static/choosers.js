// The pair of menus for a rule set and one of its methods.

import { byId, el } from "./dom.js";

export const ruleSets = JSON.parse(byId("rule-sets").textContent);

/** Fills the menu with the methods of the rule set. It keeps a blank option, if it has one. */
export function offerMethods(menu, ref, chosen = "") {
  const methods = ruleSets.find(({ id }) => id === ref.replace(/:.*/, ""))?.methods ?? [];
  const blank = [...menu.options].filter((option) => !option.value);
  menu.replaceChildren(...blank, ...methods.map(({ id, label }) => el("option", { value: id }, label)));
  if (methods.some(({ id }) => id === chosen)) menu.value = chosen;
  menu.disabled = !methods.length;
}
