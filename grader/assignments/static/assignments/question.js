// Saves the draft as the student types, and shows how each answer is read.
// Until the server has a change, the browser keeps it too, so neither a reload nor a lost network loses it.

(() => {
  const PAUSE = 400;
  const RETRY = 5000;
  const FROM_SCRIPT = { "HX-Request": "true" };
  const form = () => document.getElementById("answers");
  const boxes = () => [...form().querySelectorAll("input[type=text], textarea")];
  const key = () => `coset-draft-${form().elements.variant.value}`;
  const typed = () => JSON.stringify(Object.fromEntries(boxes().map((box) => [box.name, box.value])));
  const say = (text) => (document.getElementById("draft-state").textContent = text);
  const echoed = new Map(); // The text that each step's echo is of. The server need not read it again.
  let timer;
  let isSaving = false;

  // Storage is refused in some frames and private windows.
  function stored(action, ...values) {
    try {
      return localStorage[action](key(), ...values);
    } catch {
      return null;
    }
  }

  // Signing in again, in another tab, changes the token.
  function refreshToken() {
    const cookie = (name) => document.cookie.match(`(?:^|; )${name}=([^;]+)`);
    const token = cookie("csrftoken") ?? cookie("lti_framed_csrftoken");
    if (token) form().elements.csrfmiddlewaretoken.value = token[1];
  }

  function saveIn(delay) {
    clearTimeout(timer);
    timer = setTimeout(save, delay);
  }

  async function save() {
    if (!form()) return;
    if (isSaving) return saveIn(PAUSE); // One at a time, so that an older draft cannot arrive last.
    isSaving = true;
    const sent = typed();
    refreshToken();
    const body = new URLSearchParams(new FormData(form()));
    for (const [step, text] of echoed) if (body.get(`step-${step}`) === text) body.append("echoed", step);
    try {
      const response = await fetch(form().dataset.draftUrl, {
        method: "POST",
        body,
        headers: FROM_SCRIPT,
        signal: AbortSignal.timeout(15000),
      });
      document.getElementById("signed-out").hidden = response.status !== 401;
      if (response.status >= 500) throw new Error(response.statusText);
      if (!response.ok) return say("The draft is kept in this browser. Reload the page.");
      show(await response.json(), body);
      if (sent !== typed()) return;
      stored("removeItem");
      say("Draft saved, not submitted");
    } catch {
      if (form()) say("No connection. The draft is kept in this browser.");
      saveIn(RETRY);
    } finally {
      isSaving = false;
    }
  }

  function show(readings, sent) {
    for (const [step, html] of Object.entries(readings)) {
      document.getElementById(`echo-${step}`).innerHTML = html;
      echoed.set(step, sent.get(`step-${step}`));
    }
  }

  document.addEventListener("input", ({ target }) => {
    if (!target.closest("#answers")) return;
    target.classList.remove("is-invalid");
    target.removeAttribute("aria-invalid");
    if (target.closest(".step").querySelector(".verdict-name")) target.closest(".step").classList.add("is-edited");
    stored("setItem", typed());
    say("Saving…");
    saveIn(PAUSE);
  });

  // Enter goes on to the next step. Left alone, it would submit a half-finished sheet and use a try.
  document.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !event.target.matches("#answers input[type=text]")) return;
    event.preventDefault();
    const shown = boxes().filter((box) => box.offsetParent);
    (shown[shown.indexOf(event.target) + 1] ?? form().querySelector(".hand-in button")).focus();
  });

  document.addEventListener("submit", (event) => {
    if (event.target !== form()) return;
    clearTimeout(timer);
    refreshToken();
    if (event.submitter?.name === "save") return;
    event.preventDefault();
    handIn(form());
  });

  // With no receipt, the form is sent the ordinary way, which explains any refusal. A repeat uses no try.
  async function handIn(sheet) {
    say("Submitting…");
    try {
      const body = new URLSearchParams(new FormData(sheet));
      const response = await fetch(sheet.action, { method: "POST", body, headers: FROM_SCRIPT, redirect: "manual" });
      if (response.type === "opaqueredirect") return location.assign(sheet.action);
      if (response.status !== 202) throw new Error(response.statusText);
      showReceipt(await response.text());
    } catch {
      (form() ?? sheet).submit();
    }
  }

  function showReceipt(html) {
    const work = document.getElementById("work");
    for (const stale of document.querySelectorAll("#refused, #awaiting, #result, main > .alert")) stale.remove();
    work.insertAdjacentHTML("afterbegin", html);
    htmx.process(work);
    document.getElementById("result").scrollIntoView();
    announce();
    if (form()) say("");
  }

  function announce() {
    document.getElementById("announcer").textContent = document.getElementById("result")?.innerText ?? "";
  }

  document.addEventListener("htmx:afterSettle", () => {
    echoed.clear();
    announce();
  });

  document.addEventListener("htmx:responseError", ({ detail }) => {
    if (detail.xhr.status === 401 && form()) document.getElementById("signed-out").hidden = false;
  });

  // A narrow screen has no room for the power table beside the steps, so it waits at the foot, folded.
  const table = document.querySelector(".reference");
  table?.classList.add("is-docked");
  if (table && matchMedia("(max-width: 991.98px)").matches) table.open = false;

  document.getElementById("refused")?.focus();
  const kept = form() && stored("getItem");
  if (kept) {
    const values = JSON.parse(kept);
    stored("removeItem");
    for (const box of boxes().filter((each) => each.name in values && each.value !== values[each.name])) {
      box.value = values[box.name];
      box.dispatchEvent(new Event("input", { bubbles: true }));
    }
  }
})();
