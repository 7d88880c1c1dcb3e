// One table that is wider than the paper would make the browser shrink every page, so shrink that table alone.
const ROOM = 620; // Pixels: A4, less its margins and an indent.

window.addEventListener("beforeprint", () => {
  const boxes = [...document.querySelectorAll(".copy :is(.working-scroll, .formula-display)")];
  const widths = boxes.map((box) => (box.scrollWidth > box.clientWidth ? box.scrollWidth : 0));
  boxes.forEach((box, index) => {
    if (widths[index] > ROOM) box.style.zoom = ROOM / widths[index];
  });
});
