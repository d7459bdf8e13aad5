// Shows on the form what the server said of the draft: which fields apply, are missing or are at fault.

import { all, byId, el, say } from "./dom.js";
import { draft, isBlank } from "./draft.js";

const FOCUSABLE = "input, select, textarea, button, [tabindex]";
const OWN_UNIT = /\d\s*[^\d\s.,eE+-]\D*\S*$/;

const valueAt = (path) => path.split(".").reduce((holder, step) => holder?.[step], draft.record);
const controlAt = (path) => document.querySelector(`[data-path="${CSS.escape(path)}"]`);
const under = (path) => all(`[data-path^="${CSS.escape(`${path}.`)}"]`);
/** The control of a field, or the first in sight of a group or member. */
const nearest = (path) => controlAt(path) ?? under(path).find((each) => !each.closest("[hidden]"));

export function goTo(path, { scroll = true } = {}) {
  const found = nearest(path);
  const target = found?.matches(FOCUSABLE) ? found : found?.querySelector(FOCUSABLE);
  target?.focus({ preventScroll: scroll });
  if (scroll) target?.scrollIntoView({ block: "center", inline: "center" });
}

function tell(slot, kind, text, control) {
  const note = el("small", { class: `mark ${kind}`, id: `mark-${slot.dataset.slot}-${slot.children.length}` }, text);
  slot.append(note);
  control.setAttribute("aria-describedby", note.id);
}

/** A cell is hidden only with its whole column. */
function want(slot, wanted) {
  if (slot.tagName === "TD") slot.dataset.wanted = wanted;
  else slot.hidden = !wanted;
}

function markSlot(slot, { applies, missing }, showAll) {
  const path = slot.dataset.slot;
  const answer = applies[path] ?? "yes";
  const [typed, needed] = [!isBlank(valueAt(path)), missing.includes(path)];
  const wanted = answer === "yes" || typed || needed || showAll || slot.contains(document.activeElement);
  slot.classList.toggle("needed", needed);
  slot.classList.toggle("own-unit", OWN_UNIT.test(slot.querySelector(".entry > .figure")?.value ?? ""));
  slot.classList.toggle("idle", answer !== "yes" && !needed);
  if (answer === "no" && typed) tell(slot, "unused", say("does-not-apply"), controlAt(path));
  // This note takes no room, so that nothing moves under the pointer as fields are filled.
  else if (needed) tell(slot, "unseen", say("needed"), controlAt(path));
  want(slot, wanted);
}

function markFault(fault) {
  const found = fault.field ? nearest(fault.field) : null;
  if (!found) return;
  const slot = found.closest(".slot");
  tell(slot, "fault", fault.mend ? `${fault.cause} (${fault.mend})` : fault.cause, found);
  found.setAttribute("aria-invalid", "true");
  want(slot, true);
}

export const markOverflow = (box) => box.classList.toggle("more", box.scrollLeft + box.clientWidth < box.scrollWidth - 2);

export function markForm(form, state, showAll) {
  for (const mark of all(".mark", form)) mark.remove();
  for (const each of all("[aria-describedby]", form)) {
    each.removeAttribute("aria-invalid");
    each.removeAttribute("aria-describedby");
  }
  for (const slot of all(".slot", form)) markSlot(slot, state, showAll);
  state.faults.forEach(markFault);
  for (const heading of all("th[data-column]", form)) {
    const column = all(`[data-column="${heading.dataset.column}"]`, heading.closest("table"));
    const wanted = column.some((cell) => cell.dataset.wanted === "true");
    for (const cell of column) cell.hidden = !wanted;
  }
  for (const box of all(".card, .fields, .lists, .answers", form)) {
    const asked = all("[data-group]", box).some((group) => state.missing.includes(group.dataset.group));
    box.hidden = !asked && !box.querySelector(".slot:not([hidden])");
  }
  all(".scroll", form).forEach(markOverflow);
  byId("waiting").hidden = showAll || !Object.values(state.applies).includes("waiting");
}
