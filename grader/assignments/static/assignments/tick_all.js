// A box with data-ticks="name" ticks or unticks every box of that name.
for (const box of document.querySelectorAll("[data-ticks]")) {
  box.hidden = false;
  box.addEventListener("change", () => {
    for (const other of box.form.querySelectorAll(`[name="${box.dataset.ticks}"]`)) other.checked = box.checked;
  });
}
