// Counts down from the server's figure, so a wrong clock on the student's device does no harm.

document.querySelectorAll("[data-seconds-left]").forEach((clock) => {
  const end = Date.now() + 1000 * Number(clock.dataset.secondsLeft);
  const tick = () => {
    const left = Math.floor((end - Date.now()) / 1000);
    const seconds = String(left % 60).padStart(2, "0");
    clock.textContent = left < 0 ? "Time is up" : `${Math.floor(left / 60)}:${seconds} left`;
    if (left >= 0) setTimeout(tick, 500);
  };
  tick();
});
