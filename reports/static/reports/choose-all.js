// The box in the table's heading ticks or clears every girder.

document.querySelector("#choose-all")?.addEventListener("change", ({ target }) => {
  for (const box of target.closest("table").querySelectorAll("tbody [type=checkbox]")) {
    box.checked = target.checked;
  }
});
