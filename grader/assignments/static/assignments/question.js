// Submits the sheet without leaving the page, so that a lost network loses nothing.

(() => {
  const { form, say } = draft;
  const notSent = (isShown) => document.getElementById("not-sent")?.toggleAttribute("hidden", !isShown);
  const hasFileOnItsWay = () => [...form().querySelectorAll("[type=file]")].some((input) => input.files.length);
  let retry;

  document.addEventListener("submit", (event) => {
    const button = event.submitter;
    if (event.target !== form()) return;
    draft.refreshToken();
    if (button?.hasAttribute("formaction")) return draft.outgoing(); // The form itself carries the draft.
    event.preventDefault();
    if (!button?.name) return handIn();
    draft.saveIn(0, button);
    button.closest(".step")?.querySelector(".control :is(input:not([type=hidden]), textarea)").focus();
  });

  // A file goes up as soon as it is chosen, with the draft, and the page comes back with it.
  document.addEventListener("change", ({ target }) => {
    if (target.matches("#answers [type=file]") && target.files.length) upload(target);
  });

  async function upload(input) {
    const note = document.getElementById(input.getAttribute("aria-describedby"));
    note.textContent = "Uploading…";
    const body = new FormData();
    for (const [name, text] of draft.outgoing()) body.append(name, text);
    for (const file of input.files) body.append(input.name, file);
    body.append("save", "1");
    const response = await draft.post(form().action, body).catch(() => null);
    input.value = "";
    if (response?.type === "opaqueredirect") return location.reload();
    const cause = { 401: "Your login has expired.", 413: "That is too large." }[response?.status];
    note.textContent = `Not uploaded. ${cause ?? "The server could not be reached."} Choose the file again.`;
  }

  // What is tried again must be what the student meant to submit.
  document.addEventListener("input", () => {
    clearTimeout(retry);
    notSent(false);
  });

  // A repeat uses no try, so it is safe to send again until there is a reply.
  async function handIn() {
    clearTimeout(retry);
    if (hasFileOnItsWay()) return say("Wait for the upload to finish, then submit.");
    say("Submitting…");
    const sent = draft.texts();
    const isUnchanged = () => [...draft.texts()].every(([step, text]) => sent.get(step) === text);
    try {
      const response = await draft.post(form().action, draft.outgoing());
      notSent(false);
      if (response.status === 401) return say("Not submitted");
      // Sent the ordinary way, the form comes back with its refusal explained.
      if (response.status >= 400) return form().submit();
      if (isUnchanged()) draft.forget();
      if (response.status !== 202) return location.assign(form().dataset.pageUrl);
      draft.acknowledge(sent);
      showReceipt(await response.text());
    } catch {
      say("Not submitted");
      notSent(isUnchanged());
      if (isUnchanged()) retry = setTimeout(handIn, draft.RETRY);
    }
  }

  function showReceipt(html) {
    const work = document.getElementById("work");
    for (const stale of document.querySelectorAll("#refused, #awaiting, #result, main > .alert")) stale.remove();
    work.insertAdjacentHTML("afterbegin", html);
    htmx.process(work);
    document.getElementById("result").scrollIntoView();
    announce();
    say("");
  }

  function announce() {
    document.getElementById("announcer").textContent = document.getElementById("result")?.innerText ?? "";
  }

  document.addEventListener("htmx:afterSettle", ({ target }) => target.id === "work" && announce());
  document.addEventListener("htmx:responseError", ({ detail }) => {
    if (detail.xhr.status === 401) document.getElementById("signed-out")?.removeAttribute("hidden");
  });

  document.getElementById("refused")?.focus();
})();
