// New beam: finding a shape, and suggesting its usual spacing until one is typed.

import { byId } from "./page.js";

const form = byId("brief");
const list = byId("shapes");
const spacing = form.elements.spacing;
const chosen = () => form.querySelector("[name=shape]:checked");
let typed = "typed" in form.dataset && spacing.value !== chosen()?.dataset.spacing;

spacing.addEventListener("input", () => { typed = spacing.value !== ""; });

function showChosen() {
  if (!chosen()) return;
  byId("chosen").textContent = chosen().dataset.name;
  if (!typed) spacing.value = chosen().dataset.spacing;
}
list.addEventListener("change", showChosen);

byId("find-shape").addEventListener("input", ({ target }) => {
  const words = target.value.toLowerCase().split(/\s+/);
  for (const family of list.querySelectorAll(".family")) {
    for (const shape of family.querySelectorAll(".shape")) {
      const text = `${family.firstChild.textContent} ${shape.textContent}`.toLowerCase();
      shape.hidden = !words.every((word) => text.includes(word));
    }
    family.hidden = !family.querySelector(".shape:not([hidden])");
  }
  byId("no-shape").hidden = Boolean(list.querySelector(".family:not([hidden])"));
});
byId("find-shape").addEventListener("keydown", (event) => {
  if (event.key !== "Enter") return;
  event.preventDefault();
  const first = list.querySelector(".shape:not([hidden]) input");
  first?.click();
  first?.focus();
});

// A first design takes a moment, in which a second click must not ask for another.
form.addEventListener("submit", (event) => {
  if (form.ariaBusy === "true") event.preventDefault();
  form.ariaBusy = "true";
});
window.addEventListener("pageshow", () => { form.ariaBusy = "false"; });

if (chosen()) {
  byId("chosen").textContent = chosen().dataset.name;
  const family = chosen().closest(".family");
  list.scrollTop = family.offsetTop + family.offsetHeight - list.clientHeight;
}
(form.querySelector("[aria-invalid]") ?? form.elements.span).focus();
