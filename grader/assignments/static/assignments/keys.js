// Buttons that type: "None exists", and on a touch screen the keys that a phone's keyboard hides.

(() => {
  const showAll = () => document.querySelectorAll("[data-types]").forEach((button) => (button.hidden = false));
  document.addEventListener("htmx:afterSettle", showAll);
  showAll();

  document.addEventListener("click", ({ target }) => {
    if (!target.matches("[data-types]")) return;
    const box = target.closest(".control").querySelector(".answer");
    // A second press gives back what was there.
    const isTyped = box.value === target.dataset.types;
    [box.value, target.replaced] = isTyped ? [target.replaced ?? "", ""] : [target.dataset.types, box.value];
    box.dispatchEvent(new Event("input", { bubbles: true }));
  });
})();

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
    if (!target.matches(".answer:not(.is-prose), .cell")) return;
    box = target;
    const control = target.closest(".control");
    if (!control.contains(row)) control.append(row);
  });
})();
