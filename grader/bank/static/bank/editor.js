// Shows the live sample's fault under the field that causes it, and warns before unsaved work is left.

(() => {
  const editor = document.getElementById("editor");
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

  editor.addEventListener("htmx:afterSwap", showFault);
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
