// Shows how each answer is read, as it is typed. An echo remembers the text that it is of, as `readText`.

const preview = (() => {
  const PAUSE = 400;
  const source = document.getElementById("live-preview");
  const echoOf = (step) => document.getElementById(`echo-${step}`);
  const boxesOf = (step) => [...document.getElementsByName(`step-${step}`)];
  const isChoice = (box) => box.type === "radio" || box.type === "checkbox";
  const steps = () => [...document.querySelectorAll("[name^=base-]")].map((base) => base.name.slice("base-".length));
  const isEchoed = (step) => echoOf(step).readText === textOf(step);
  let timer;

  function textOf(step) {
    const given = boxesOf(step).filter((box) => !isChoice(box) || box.checked);
    return given.map((box) => box.value).join(", ");
  }

  // Replies may come out of order, so one for an older text is dropped.
  function show(step, text, html) {
    if (text === textOf(step)) Object.assign(echoOf(step), { innerHTML: html, readText: text });
  }

  // If this fails, saving the draft brings the echoes.
  async function read() {
    const body = new URLSearchParams({ description: source.dataset.description });
    for (const step of steps()) if (!isEchoed(step)) body.append(`step-${step}`, textOf(step));
    if ([...body].length === 1) return;
    const response = await fetch(source.dataset.url, { method: "POST", body }).catch(() => null);
    if (!response?.ok) return;
    for (const [step, html] of Object.entries(await response.json())) show(step, body.get(`step-${step}`), html);
  }

  for (const step of steps()) echoOf(step).readText = textOf(step);
  document.addEventListener("input", ({ target }) => {
    if (!source?.dataset.description || !target.matches("#answers [name^=step-]")) return;
    clearTimeout(timer);
    timer = setTimeout(read, PAUSE);
  });

  return { steps, boxesOf, isChoice, textOf, isEchoed, show };
})();
