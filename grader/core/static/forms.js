// Every form that posts: it is sent once, and a lost network loses nothing typed.
// A form with data-keeps-itself has a script of its own, and is left alone.

(() => {
  const KEY = "coset-unsent-form";
  const DOUBLE_CLICK = 1500;
  const posting = () => [...document.forms].filter((form) => form.matches("[method=post]:not([data-keeps-itself])"));
  const boxesOf = (form) => [...form.elements].filter((box) => box.name && !/hidden|password|file|submit|button/.test(box.type));
  const isTick = (box) => box.type === "checkbox" || box.type === "radio";
  const stateOf = (box) => (isTick(box) ? box.checked : box.value);
  // Tells one form from another, and from the same form in another row.
  const shapeOf = (form) => JSON.stringify([form.getAttribute("action"), boxesOf(form).map((box) => [box.name, box.id])]);
  const here = () => location.pathname + location.search;
  const edited = new WeakSet();
  let last = {};
  let isReachable = false;

  // Storage is refused in some frames and private windows.
  function stored(action, ...values) {
    try {
      return sessionStorage[action](KEY, ...values);
    } catch {
      return null;
    }
  }

  function warn(form, text) {
    document.getElementById("not-sent")?.remove();
    const note = Object.assign(document.createElement("p"), { id: "not-sent", className: "alert alert-warning w-100", textContent: text });
    note.setAttribute("role", "alert");
    form.prepend(note);
    note.scrollIntoView({ block: "center" });
  }

  addEventListener("input", ({ target }) => edited.add(target));

  addEventListener("submit", (event) => {
    const form = event.target;
    if (event.defaultPrevented || !posting().includes(form)) return;
    if (!navigator.onLine && !isReachable) {
      event.preventDefault();
      return sendIfReachable(form, event.submitter);
    }
    const press = { form, button: event.submitter, typed: JSON.stringify(boxesOf(form).map(stateOf)), at: Date.now() };
    const isSame = ["form", "button", "typed"].every((part) => press[part] === last[part]);
    if (isSame && press.at - last.at < DOUBLE_CLICK) return event.preventDefault();
    last = press;
    const changes = boxesOf(form).flatMap((box, index) => (edited.has(box) ? [[index, stateOf(box)]] : []));
    const isPrivate = form.querySelector("[type=password]");
    const kept = { page: here(), who: document.body.dataset.who, place: posting().indexOf(form), shape: shapeOf(form), changes };
    if (changes.length && !isPrivate) stored("setItem", JSON.stringify(kept));
  });

  // A browser with no network still reaches a site on its own machine.
  async function sendIfReachable(form, button) {
    try {
      await fetch("/healthz");
    } catch {
      return warn(form, "You are offline, so nothing was sent. What you typed is still here: send it when you are back.");
    }
    isReachable = true;
    form.requestSubmit(button);
    isReachable = false;
  }

  // A post that never arrived leaves the browser's own error page, from which one comes back here.
  function restore() {
    const kept = JSON.parse(stored("getItem"));
    if (!kept || document.querySelector(".error-page")) return;
    stored("removeItem");
    const [visit] = performance.getEntriesByType("navigation");
    const isReply = visit.type !== "back_forward" && document.referrer === location.origin + kept.page;
    const form = posting()[kept.place];
    if (isReply || kept.page !== here() || kept.who !== document.body.dataset.who) return;
    if (!form || shapeOf(form) !== kept.shape) return;
    for (const [index, state] of kept.changes) {
      const box = boxesOf(form)[index];
      box[isTick(box) ? "checked" : "value"] = state;
      box.dispatchEvent(new Event("input", { bubbles: true }));
    }
    form.closest("details")?.setAttribute("open", "");
    warn(form, "No reply came when you sent this, so what you typed is put back. Check whether it took effect, and if not, send it again.");
  }

  restore();
})();
