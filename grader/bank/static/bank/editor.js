// Shows the live sample's fault under the field that causes it, and warns before unsaved work is left.

(() => {
  const editor = document.getElementById("editor");
  const pane = document.getElementById("sample");
  let shown = [];
  let isEdited = false;

  function showFault() {
    document.getElementById("field-fault")?.remove();
    editor.querySelector("[data-at-fault]")?.classList.remove("is-invalid");
    editor.querySelector("[data-at-fault]")?.removeAttribute("data-at-fault");
    const fault = document.getElementById("fault");
    const box = fault && document.getElementById(fault.dataset.field);
    if (!box || box.parentElement.querySelector(".invalid-feedback")) return;
    const note = Object.assign(document.createElement("div"), { id: "field-fault", className: "invalid-feedback d-block" });
    note.append(fault.querySelector("template").content.cloneNode(true));
    box.classList.add("is-invalid");
    box.setAttribute("data-at-fault", "");
    box.after(note);
    box.closest("details")?.setAttribute("open", "");
  }

  // While an expression is half typed, the last sample that could be drawn stays in view.
  function keepSample(before) {
    const now = [...pane.querySelectorAll(".sample")];
    if (!now.length) return before.forEach((part) => (part.classList.add("is-stale"), pane.append(part)));
    const wasOpen = new Map(before.flatMap((part) => [...part.querySelectorAll(":scope > details")]).map((each) => [each.firstElementChild.textContent, each.open]));
    for (const each of pane.querySelectorAll(".sample > details")) each.open = wasOpen.get(each.firstElementChild.textContent) ?? each.open;
  }

  pane.addEventListener("htmx:beforeSwap", () => (shown = [...pane.querySelectorAll(".sample")]));
  pane.addEventListener("htmx:afterSwap", () => {
    keepSample(shown);
    showFault();
  });
  editor.addEventListener("input", ({ target }) => {
    isEdited = true;
    // What the server said of this field was about its earlier text.
    target.parentElement.querySelector(".invalid-feedback:not(#field-fault)")?.remove();
    if (!target.hasAttribute("data-at-fault")) target.classList.remove("is-invalid");
  });
  editor.addEventListener("submit", ({ submitter }) => (isEdited &&= submitter?.formTarget === "_blank"));
  addEventListener("beforeunload", (event) => isEdited && event.preventDefault());
  showFault();
})();
