// Marking one written part by keyboard. The keys work while the focus is in the form, outside its fields.
const form = document.getElementById("hand-mark");

function markByKeyboard() {
  const points = [...form.querySelectorAll("input[type=number]")];
  const comment = form.querySelector("textarea");
  const reused = form.querySelector("select");
  const save = () => form.querySelector("button[name=action]").click();

  function toggle(line) {
    if (!line) return;
    const isFull = line.value !== "" && Number(line.value) === Number(line.max);
    for (const each of points) each.value ||= 0;
    line.value = isFull ? 0 : line.max;
  }

  function addReused() {
    comment.value = [comment.value.trim(), reused.value].filter(Boolean).join("\n");
    reused.value = "";
  }

  const actions = {
    a: () => points.forEach((each) => (each.value = each.max)),
    0: () => points.forEach((each) => (each.value = 0)),
    c: () => comment.focus(),
    r: () => reused?.focus(),
    arrowleft: () => form.querySelector("[rel=prev]")?.click(),
    arrowright: () => form.querySelector("[rel=next]")?.click(),
    enter: save,
  };
  if (form.querySelector(".rubric")) {
    for (let line = 1; line <= 9; line++) actions[line] = () => toggle(points[line - 1]);
  }

  form.addEventListener("keydown", (event) => {
    const isModified = event.ctrlKey || event.metaKey || event.altKey;
    let action = event.target === form && !isModified ? actions[event.key.toLowerCase()] : null;
    if (event.key === "Escape") action = () => form.focus();
    if (event.key === "Enter" && (isModified || event.target === reused)) action = save;
    if (!action) return;
    event.preventDefault();
    action();
  });
  // Arrow keys change a closed list at each press, so the choice is taken only on leaving it.
  reused?.addEventListener("blur", addReused);
  form.querySelector(".shortcuts").hidden = false;
  form.focus({ preventScroll: true });
}

if (form) markByKeyboard();
