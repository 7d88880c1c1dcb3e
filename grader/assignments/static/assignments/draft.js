// Saves the draft when the student pauses, leaves the page, or is near a deadline.
// Each step is sent with its base, the saved text that it began from, so that the server can merge tabs.
// Until the server has a change, the browser keeps it too, so neither a reload nor a lost network loses it.

const draft = (() => {
  const { steps, boxesOf, isChoice, textOf } = preview;
  const PAUSE = 2000;
  const LONGEST_UNSAVED = 15000;
  const ENDING = 5000;
  const RETRY = 5000;
  const PATIENCE = 15000;
  const MOST_UNANSWERED = 8;
  const form = () => document.getElementById("answers");
  const baseOf = (step) => document.getElementsByName(`base-${step}`)[0];
  const storagePrefix = `coset-draft-${form().elements.variant.value}`;
  const ownKey = `${storagePrefix}-${Math.random().toString(36).slice(2)}`;
  const unanswered = new Map(); // Texts sent with no reply. The server may hold any of them.
  const deadline = Date.now() + 1000 * Number(form().dataset.secondsToDeadline);
  let typedAt = Date.now();
  let unsavedSince;
  let timer;
  let isSaving = false;
  let isFilling = false;

  function say(text) {
    const state = document.getElementById("draft-state");
    if (state) state.textContent = text;
  }

  // Storage is refused in some frames and private windows.
  function withStorage(action) {
    try {
      return action(localStorage);
    } catch {
      return null;
    }
  }

  function fill(step, text) {
    isFilling = true;
    for (const box of boxesOf(step)) {
      if (isChoice(box)) box.checked = text.split(", ").includes(box.value);
      else box.value = text;
      box.dispatchEvent(new Event("input", { bubbles: true }));
    }
    isFilling = false;
  }

  const texts = () => new Map(steps().map((step) => [step, textOf(step)]));
  const isSaved = () => steps().every((step) => textOf(step) === baseOf(step).value);

  function fields() {
    const body = new URLSearchParams();
    for (const [step, text] of texts()) {
      body.append(`step-${step}`, text);
      body.append(`base-${step}`, baseOf(step).value);
      for (const sent of unanswered.get(step) ?? []) if (sent !== text) body.append(`base-${step}`, sent);
    }
    return body;
  }

  // The fields of a request that is about to leave.
  function outgoing() {
    clearTimeout(timer);
    unsavedSince = null;
    const body = fields();
    for (const [step, text] of texts()) {
      const sent = unanswered.get(step) ?? [];
      if (text !== baseOf(step).value && !sent.includes(text)) sent.push(text);
      // The server is likeliest to hold one of the first, or one of the last.
      if (sent.length > MOST_UNANSWERED) sent.splice(2, 1);
      unanswered.set(step, sent);
    }
    return body;
  }

  // Signing in again, in another tab, changes the token.
  function refreshToken() {
    const cookie = (name) => document.cookie.match(`(?:^|; )${name}=([^;]+)`);
    const token = cookie("csrftoken") ?? cookie("lti_framed_csrftoken");
    if (token) form().elements.csrfmiddlewaretoken.value = token[1];
  }

  async function post(url, body, options = {}) {
    refreshToken();
    for (const name of ["csrfmiddlewaretoken", "variant", "draft_pass"]) body.set(name, form().elements[name].value);
    const headers = { "HX-Request": "true" };
    const signal = body instanceof FormData ? null : AbortSignal.timeout(PATIENCE); // A file may take long.
    const response = await fetch(url, { method: "POST", body, headers, signal, redirect: "manual", ...options });
    document.getElementById("signed-out")?.toggleAttribute("hidden", response.status !== 401);
    if (response.status >= 500 || response.status === 429) throw new Error(response.statusText);
    return response;
  }

  // Post a draft, and take in the merged one wherever the student has not typed on since `before`.
  async function merge(body, since, before) {
    body.set("age", Math.max(0, Math.floor((Date.now() - since) / 1000)));
    const response = await post(form().dataset.draftUrl, body);
    if (!response.ok) return false;
    const reply = await response.json();
    for (const [step, saved] of Object.entries(reply.steps)) if (baseOf(step)) takeIn(step, saved, before.get(step));
    return true;
  }

  function takeIn(step, saved, before) {
    const isUntouched = textOf(step) === before;
    if (isUntouched || saved.text === before) {
      baseOf(step).value = saved.text;
      unanswered.delete(step);
    }
    if (isUntouched && saved.text !== before) fill(step, saved.text);
    if (saved.echo !== undefined) preview.show(step, saved.text, saved.echo);
    const versions = document.getElementById(`versions-${step}`);
    if (versions.savedHtml !== saved.versions) versions.innerHTML = versions.savedHtml = saved.versions;
  }

  function isEnding() {
    const left = deadline - Date.now();
    return (0 < left && left < ENDING) || document.querySelector(".clock.is-ending");
  }

  function saveIn(delay, choice) {
    clearTimeout(timer);
    timer = setTimeout(save, delay, choice);
  }

  // `choice` is the button with which the student chose between two versions of a step.
  async function save(choice) {
    if (!steps().length) return;
    if (isSaving) return saveIn(100, choice); // One at a time, so that an older draft cannot arrive last.
    isSaving = true;
    const body = outgoing();
    if (choice) body.append(choice.name, choice.value);
    for (const step of steps().filter(preview.isEchoed)) body.append("echoed", step);
    try {
      if (await merge(body, typedAt, texts())) reportSaved();
      else say("The draft is kept in this browser. Reload the page.");
    } catch {
      say("No connection. The draft is kept in this browser.");
      saveIn(RETRY, choice);
    } finally {
      isSaving = false;
    }
  }

  function reportSaved() {
    if (!isSaved()) return keep();
    forget();
    const hasVersions = form().querySelector(".versions");
    say(hasVersions ? "Draft saved. A step has two versions: choose one." : "Draft saved, not submitted");
  }

  const keep = () => withStorage((store) => store.setItem(ownKey, JSON.stringify({ typedAt, body: `${fields()}` })));
  const forget = () => withStorage((store) => store.removeItem(ownKey));

  // A receipt means that the draft is what was submitted.
  function acknowledge(submitted) {
    for (const [step, text] of submitted) baseOf(step).value = text;
  }

  // What an earlier page left in this browser. It is merged like any other tab's work, and replaces nothing.
  async function sendLeftovers() {
    const keys = withStorage((store) => Object.keys(store)) ?? [];
    for (const key of keys.filter((each) => each.startsWith(storagePrefix) && each !== ownKey)) {
      try {
        const kept = JSON.parse(localStorage.getItem(key)) ?? {};
        const before = new Map(steps().map((step) => [step, baseOf(step).value]));
        if (!(await merge(leftoverFields(kept), kept.typedAt ?? 0, before))) return;
        localStorage.removeItem(key);
        reportSaved();
      } catch {
        say("No connection. What you typed earlier is kept in this browser.");
        return setTimeout(sendLeftovers, RETRY);
      }
    }
  }

  function leftoverFields(kept) {
    const body = new URLSearchParams(kept.body);
    // Version 0.1 kept each box by its name, with no base.
    for (const [name, text] of kept.body === undefined ? Object.entries(kept) : []) {
      const step = name.replace(/^step-/, "");
      body.append(`step-${step}`, text);
      body.append(`base-${step}`, "");
    }
    return body;
  }

  document.addEventListener("input", ({ target }) => {
    if (!target.matches("#answers [name^=step-]")) return;
    target.classList.remove("is-invalid");
    target.removeAttribute("aria-invalid");
    const step = target.closest(".step");
    if (step.querySelector(".verdict-name")) step.classList.add("is-edited");
    if (isFilling) return;
    typedAt = Date.now();
    keep();
    say("Saving…");
    unsavedSince ??= typedAt;
    saveIn(isEnding() ? 0 : Math.min(PAUSE, unsavedSince + LONGEST_UNSAVED - typedAt));
  });

  // A phone that is put away runs no timer, and a page that is left gets no reply.
  function saveOnLeaving() {
    if (unsavedSince) post(form().dataset.draftUrl, outgoing(), { keepalive: true }).catch(() => {});
    if (!isSaved()) saveIn(PAUSE);
  }
  document.addEventListener("visibilitychange", () => document.hidden && saveOnLeaving());
  addEventListener("pagehide", saveOnLeaving);
  sendLeftovers();

  return { RETRY, form, say, post, outgoing, texts, forget, acknowledge, refreshToken, saveIn };
})();
