// Turns a list of labelled lines and its text field into two lists, moved by buttons or by dragging.
// The text field stays the answer, so drafts and submitting work as for any other step.

(() => {
  const MOVES = {
    add: ["Add", "Add line %"],
    up: ["↑", "Move line % up"],
    down: ["↓", "Move line % down"],
    remove: ["✕", "Remove line %"],
  };

  function element(tag, className, textContent = "") {
    return Object.assign(document.createElement(tag), { className, textContent });
  }

  function addButtons(line) {
    const moves = element("span", "moves");
    for (const [move, [text, name]] of Object.entries(MOVES)) {
      const button = element("button", "btn btn-sm btn-outline-secondary", text);
      button.type = "button";
      button.dataset.move = move;
      button.setAttribute("aria-label", name.replace("%", line.dataset.label));
      moves.append(button);
    }
    line.append(moves);
    line.draggable = true;
  }

  function enhance(spare) {
    const field = document.getElementById(spare.dataset.orderFor);
    const lines = [...spare.children];
    const chosen = element("ol", "lines is-chosen");
    const step = spare.closest(".control");
    let dragged;
    lines.forEach(addButtons);
    spare.before(element("p", "eyebrow", "Lines to choose from"));
    spare.after(element("p", "eyebrow", "Your answer"), chosen);
    step.classList.add("has-order");

    function fromField() {
      spare.append(...lines);
      for (const label of field.value.toUpperCase().match(/[A-Z0-9]+/g) ?? []) {
        const line = lines.find((each) => each.dataset.label.toUpperCase() === label);
        if (line) chosen.append(line);
      }
    }

    function toField(line) {
      const order = [...chosen.children];
      field.value = order.map((each) => each.dataset.label).join(", ");
      field.dispatchEvent(new Event("input", { bubbles: true }));
      const place = order.includes(line) ? `is ${order.indexOf(line) + 1} of ${order.length}` : "is not used";
      document.getElementById("announcer").textContent = `Line ${line.dataset.label} ${place}.`;
    }

    field.oninput = fromField;
    step.addEventListener("click", ({ target }) => {
      const move = target.dataset.move;
      const line = target.closest("li");
      if (!move) return;
      const neighbour = line.nextElementSibling ?? line.previousElementSibling;
      if (move === "add") chosen.append(line);
      if (move === "remove") spare.append(line);
      if (move === "up") line.previousElementSibling?.before(line);
      if (move === "down") line.nextElementSibling?.after(line);
      toField(line);
      // Moving a line drops the focus. Keep it where the next key press is most likely wanted.
      if (move === "up" || move === "down") target.focus();
      else if (neighbour) neighbour.querySelector(`[data-move=${move}]`).focus();
      else line.querySelector(`[data-move=${move === "add" ? "remove" : "add"}]`).focus();
    });

    step.addEventListener("dragstart", (event) => {
      dragged = event.target.closest?.("li");
      dragged?.classList.add("is-dragged");
      event.dataTransfer.setData("text/plain", dragged?.dataset.label ?? "");
    });
    step.addEventListener("dragend", () => {
      dragged?.classList.remove("is-dragged");
      dragged = null;
    });
    for (const list of [spare, chosen]) {
      list.addEventListener("dragover", (event) => dragged && event.preventDefault());
      list.addEventListener("drop", (event) => {
        if (!dragged) return;
        event.preventDefault();
        const isBelow = (line) => event.clientY < line.getBoundingClientRect().top + line.offsetHeight / 2;
        list.insertBefore(dragged, [...list.children].find((line) => line !== dragged && isBelow(line)) ?? null);
        toField(dragged);
      });
    }
    fromField();
  }

  const enhanceAll = () => document.querySelectorAll(".control:not(.has-order) [data-order-for]").forEach(enhance);
  document.addEventListener("htmx:afterSettle", enhanceAll);
  enhanceAll();
})();
