// Building blocks that every page uses. Text always goes in as text, never as markup.

export const lang = document.documentElement.dataset.lang;
const words = JSON.parse(document.getElementById("words").textContent);

export const say = (key, parts = {}) => words[key].replace(/\{(\w+)\}/g, (_, name) => parts[name]);
export const byId = (id) => document.getElementById(id);
export const all = (selector, within = document) => [...within.querySelectorAll(selector)];

/** An element. An `on…` attribute is a listener; false and absent attributes and children are left out. */
export function el(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) node.setAttribute(name, value === true ? "" : value);
  }
  node.append(...children.flat(Infinity).filter((child) => child !== false && child != null));
  return node;
}

export const button = (text, onclick, attributes = {}) => el("button", { type: "button", onclick, ...attributes }, text);

export function dismiss() {
  for (const area of all(".notices")) area.replaceChildren();
}

/** One message at a time, above any open dialog. It stays until it is closed or overtaken. */
export function notify(lines, { problem = false, undo = null, offer = null } = {}) {
  dismiss();
  const area = all("dialog[open] .notices").at(-1) ?? byId("notices");
  area.append(
    el(
      "div",
      { class: problem ? "notice problem" : "notice", role: problem ? "alert" : null },
      el("div", {}, [lines].flat().map((line) => el("p", {}, line))),
      undo && button(say("undo"), undo),
      offer,
      button("×", dismiss, { class: "icon", "aria-label": say("close") }),
    ),
  );
}

/** Calls back with the files that are dropped on the page or chosen in the file input. */
export function onFiles(input, take) {
  input.addEventListener("change", () => {
    const files = [...input.files];
    input.value = "";
    if (files.length) take(files);
  });
  for (const opener of all("[data-choose-file]")) opener.addEventListener("click", () => input.click());
  const highlight = (on) => document.body.classList.toggle("dropping", on);
  document.addEventListener("dragover", (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    highlight(true);
  });
  document.addEventListener("dragleave", (event) => event.relatedTarget || highlight(false));
  document.addEventListener("drop", (event) => {
    highlight(false);
    if (!event.dataTransfer.files.length) return;
    event.preventDefault();
    take([...event.dataTransfer.files]);
  });
}
