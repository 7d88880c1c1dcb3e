// Gives each deadline in the reader's own time zone too, and runs an exam's timer.

(() => {
  const CHECK_EVERY = 30000;
  const CHECK_AT_THE_END = 3000;
  const ENDING = 5;
  const LOCAL = new Intl.DateTimeFormat("en-GB", {
    weekday: "short",
    day: "numeric",
    month: "short",
    hour: "2-digit",
    minute: "2-digit",
    timeZoneName: "short",
  });

  function addLocalTimes() {
    for (const time of document.querySelectorAll("time[data-deadline]:not(:has(.local-time))")) {
      const moment = new Date(time.dateTime);
      const minutesAhead = (Date.parse(`${time.dateTime.slice(0, 19)}Z`) - moment) / 60000;
      if (minutesAhead === -moment.getTimezoneOffset()) continue;
      const textContent = `, or ${LOCAL.format(moment)} your time`;
      time.append(Object.assign(document.createElement("span"), { className: "local-time", textContent }));
    }
  }
  document.addEventListener("htmx:afterSettle", addLocalTimes);
  addLocalTimes();

  const clock = document.querySelector(".clock");
  if (!clock) return;
  let end;
  let checkedAt = Date.now();

  // It counts down from the server's figure, so a wrong clock on the student's device does no harm.
  function setEnd(from) {
    end = Date.now() + 1000 * Number(from.querySelector("[data-seconds-left]").dataset.secondsLeft);
  }

  // Staff may have given more time. When none is left, the page is loaded again, closed.
  async function check() {
    checkedAt = Date.now();
    const response = await fetch(clock.dataset.clockUrl, { headers: { "HX-Request": "true" } }).catch(() => null);
    if (!response?.ok) return;
    const fresh = new DOMParser().parseFromString(await response.text(), "text/html").querySelector(".clock");
    if (!fresh) return location.replace(location.pathname + location.search);
    setEnd(fresh);
    clock.lastElementChild.replaceWith(fresh.lastElementChild);
    addLocalTimes();
  }

  function tick() {
    const left = Math.ceil((end - Date.now()) / 1000);
    const seconds = String(left % 60).padStart(2, "0");
    clock.firstElementChild.textContent = left < 0 ? "Time is up" : `${Math.floor(left / 60)}:${seconds} left`;
    clock.classList.toggle("is-ending", left <= ENDING);
    for (const button of document.querySelectorAll(".hand-in .btn-primary")) button.disabled = left < 0;
    if (Date.now() - checkedAt > (left <= ENDING ? CHECK_AT_THE_END : CHECK_EVERY)) check();
  }
  setEnd(clock);
  tick();
  setInterval(tick, 500);
})();
