// On a touch screen, a row of the keys that a phone's keyboard hides, under the answer being typed.

(() => {
  if (!matchMedia("(pointer: coarse)").matches) return;
  const symbol = document.querySelector("[data-symbol]")?.dataset.symbol;
  const row = Object.assign(document.createElement("div"), { className: "keys", role: "group", ariaLabel: "Keys" });
  let box;

  for (const key of [symbol, "^", "+", "?"].filter(Boolean)) {
    const look = { type: "button", className: "btn btn-outline-secondary", tabIndex: -1 };
    row.append(Object.assign(document.createElement("button"), look, { textContent: key, ariaLabel: `Type ${key}` }));
  }

  // The box keeps the focus, or the keyboard would close.
  row.addEventListener("mousedown", (event) => event.preventDefault());
  row.addEventListener("click", ({ target }) => {
    if (!target.matches("button")) return;
    box.setRangeText(target.textContent, box.selectionStart, box.selectionEnd, "end");
    box.focus();
    box.dispatchEvent(new Event("input", { bubbles: true }));
  });

  document.addEventListener("focusin", ({ target }) => {
    if (!target.matches(".control :is(.answer, .cell)")) return;
    box = target;
    const control = target.closest(".control");
    if (!control.contains(row)) control.append(row);
  });
})();
