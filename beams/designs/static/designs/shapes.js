// Chooses the shapes of a study one by one, by family, or all at once.

const shapes = document.getElementById("shapes");
const boxes = (within) => [...within.querySelectorAll("[name=shapes]")];
const chosen = (within) => boxes(within).filter((box) => box.checked).length;

function choose(within, checked) {
  for (const box of boxes(within)) box.checked = checked;
}

function show() {
  document.getElementById("chosen").textContent = `${chosen(shapes)} chosen`;
  for (const family of shapes.querySelectorAll(".family")) {
    const whole = family.querySelector("[data-family]");
    whole.checked = chosen(family) === boxes(family).length;
    whole.indeterminate = chosen(family) > 0 && !whole.checked;
  }
}

if (shapes) {
  shapes.addEventListener("click", ({ target }) => {
    if (target.dataset.choose) choose(shapes, target.dataset.choose === "all");
    if (target.matches("[data-family]")) choose(target.closest(".family"), target.checked);
    if (target.matches("input, button")) show();
  });
  show();
}
