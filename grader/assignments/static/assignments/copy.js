// Copies formulas as LaTeX, which the reader takes. The browser's own copy would turn α^12 into α12.

document.addEventListener("copy", (event) => {
  const selection = getSelection();
  if (selection.isCollapsed || event.target.matches?.("input, textarea")) return;
  const range = selection.getRangeAt(0);
  if (![...document.querySelectorAll(".formula")].some((formula) => range.intersectsNode(formula))) return;

  const holder = document.createElement("div");
  const around = range.commonAncestorContainer;
  holder.append(around.cloneNode(false));
  (around.nodeType === Node.TEXT_NODE ? holder : holder.firstChild).replaceChildren(range.cloneContents());
  for (const latex of holder.querySelectorAll("annotation")) {
    if (latex.textContent) latex.parentNode.replaceWith(latex.textContent);
  }
  // What is left was selected only in part.
  const signs = { msup: "^", msub: "_", mfrac: "/" };
  for (const pair of holder.querySelectorAll("msup, msub, mfrac")) {
    pair.children[1]?.prepend(`${signs[pair.localName]}{`);
    pair.children[1]?.append("}");
  }
  holder.querySelectorAll("td, th, mtd").forEach((cell) => cell.append(" "));
  holder.querySelectorAll("tr, mtr, p").forEach((line) => line.append("\n"));
  event.clipboardData.setData("text/plain", holder.textContent.trim());
  event.preventDefault();
});
