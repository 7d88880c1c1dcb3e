// Completes the names of functions, values and parts as one types, and explains the call that the caret is in.

(() => {
  const MOST = 7;
  const CONSTANTS = ["yes", "no", "undecodable", "none_exists"];
  const editor = document.getElementById("editor");
  const functions = JSON.parse(document.getElementById("functions").textContent);
  const make = (tag, className, textContent = "") => Object.assign(document.createElement(tag), { className, textContent });
  const panel = make("div", "completion");
  const list = Object.assign(make("ul", ""), { id: "completions", role: "listbox", ariaLabel: "Completions" });
  const about = Object.assign(make("p", ""), { ariaLive: "polite" });
  panel.append(list, about);
  let box = null;
  let offers = [];
  let chosen = 0;

  // The expression up to the caret. In wording there is one only within {{ }}.
  function typedIn(field) {
    const before = field.value.slice(0, field.selectionStart);
    const line = before.slice(before.lastIndexOf("\n") + 1);
    if (field.dataset.completes === "expression") return line.includes("=>") ? null : line;
    const start = before.lastIndexOf("{{");
    return start > before.lastIndexOf("}}") ? before.slice(start + 2) : null;
  }

  function ownNames() {
    const values = [...(editor.elements.let?.value ?? "").matchAll(/^\s*([\p{L}_][\p{L}\d_]*)\s*[=:]\s*(.*)/gmu)];
    const parts = [...editor.querySelectorAll(".part [name$='-name']")].map((field) => field.value.trim());
    return [
      ...values.map(([, name, source]) => ({ name, usage: name, summary: `${name} = ${source}` })),
      ...parts.filter(Boolean).map((name) => ({ name, usage: name, summary: "The student's answer to this part." })),
      ...CONSTANTS.map((name) => ({ name, usage: name, summary: "" })),
    ];
  }

  function offersFor(word) {
    const all = [...ownNames(), ...functions];
    const lower = word.toLowerCase();
    // A whole name needs no finishing, and Enter after it should start a new line.
    if (all.some((each) => each.name === word && !each.examples)) return [];
    const starts = all.filter((each) => each.name.toLowerCase().startsWith(lower));
    const holds = word.length > 2 ? functions.filter((each) => each.name.toLowerCase().indexOf(lower) > 0) : [];
    return [...starts.sort((one, other) => one.name.length - other.name.length), ...holds].slice(0, MOST);
  }

  function enclosingCall(typed) {
    const open = [];
    for (const [piece, name] of typed.matchAll(/(\w*)\(|\)/g)) piece === ")" ? open.pop() : open.push(name);
    return open.map((name) => functions.find((each) => each.name === name)).findLast(Boolean);
  }

  function explain(item) {
    about.replaceChildren(make("code", "", item.usage), ` ${item.summary}`);
    if (item.examples) about.append(make("code", "example", item.examples[0]));
  }

  function close() {
    panel.remove();
    box?.removeAttribute("aria-activedescendant");
    box?.removeAttribute("aria-controls");
    offers = [];
  }

  function draw() {
    list.hidden = !offers.length;
    list.replaceChildren(
      ...offers.map((offer, index) =>
        Object.assign(make("li", "", offer.usage), { id: `completion-${index}`, role: "option", ariaSelected: index === chosen }),
      ),
    );
    if (!offers.length) return;
    box.setAttribute("aria-controls", list.id);
    box.setAttribute("aria-activedescendant", `completion-${chosen}`);
    explain(offers[chosen]);
  }

  function update(field, isTyping) {
    close();
    box = field;
    const typed = typedIn(field)?.replace(/"[^"]*"|'[^']*'/g, "");
    if (typed == null) return;
    const isNaming = field.name === "let" && !/[=:]/.test(typed);
    const word = isTyping && !isNaming && !/["']/.test(typed) && typed.match(/(?<![\p{L}\d_.])[\p{L}_][\p{L}\d_]*$/u)?.[0];
    const isKeyword = ["if", "in", "or", "for", "and", "not", "else"].includes(word);
    offers = word && !isKeyword ? offersFor(word).map((offer) => ({ ...offer, word })) : [];
    chosen = 0;
    const call = enclosingCall(typed);
    if (!offers.length && !call) return;
    if (call) explain(call);
    draw();
    field.after(panel);
  }

  function take(offer) {
    const end = box.selectionStart;
    const needsBracket = offer.examples && box.value[end] !== "(";
    box.setRangeText(offer.name + (needsBracket ? "(" : ""), end - offer.word.length, end, "end");
    box.dispatchEvent(new Event("input", { bubbles: true }));
  }

  editor.addEventListener("input", ({ target }) => target.dataset.completes && update(target, true));
  editor.addEventListener("click", ({ target }) => target.dataset.completes && update(target, false));
  editor.addEventListener("focusout", close);
  editor.addEventListener("keydown", (event) => {
    if (event.key === "Escape") return close();
    if (!offers.length || event.shiftKey) return;
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (move) {
      chosen = (chosen + move + offers.length) % offers.length;
      draw();
    } else if (event.key === "Enter" || event.key === "Tab") {
      take(offers[chosen]);
    } else {
      return;
    }
    event.preventDefault();
  });
  // The field keeps the focus, and so the caret.
  panel.addEventListener("mousedown", (event) => {
    event.preventDefault();
    const index = [...list.children].indexOf(event.target);
    if (index >= 0) take(offers[index]);
  });
})();
