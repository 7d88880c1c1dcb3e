// Moving about a sheet of steps, wherever one is typed into.

(() => {
  const form = () => document.getElementById("answers");

  // Enter goes on to the next step. Left alone, it would submit a half-finished sheet and use a try.
  document.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.defaultPrevented || !event.target.matches("#answers .control input")) return;
    event.preventDefault();
    const later = [...form().querySelectorAll(".control")].filter(
      (control) => event.target.compareDocumentPosition(control) === Node.DOCUMENT_POSITION_FOLLOWING,
    );
    const boxes = later.flatMap((control) => [...control.querySelectorAll("input, textarea")]);
    (boxes.find((box) => box.offsetParent) ?? form().querySelector(".hand-in button")).focus();
  });

  // A narrow screen has no room for the power table beside the steps, so it waits at the foot, folded.
  const table = document.querySelector(".reference");
  table?.classList.add("is-docked");
  if (table && matchMedia("(max-width: 991.98px)").matches) table.open = false;
})();
