// Submits the sheet without leaving the page, so that a lost network loses nothing.

(() => {
  const { form, say } = draft;
  const notSent = (isShown) => document.getElementById("not-sent")?.toggleAttribute("hidden", !isShown);
  let retry;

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

  document.addEventListener("submit", (event) => {
    const button = event.submitter;
    if (event.target !== form()) return;
    draft.refreshToken();
    if (button?.hasAttribute("formaction")) return;
    event.preventDefault();
    if (!button?.name) return handIn();
    draft.saveIn(0, button);
    button.closest(".step")?.querySelector(".control :is(input:not([type=hidden]), textarea)").focus();
  });

  // What is tried again must be what the student meant to submit.
  document.addEventListener("input", () => {
    clearTimeout(retry);
    notSent(false);
  });

  // A repeat uses no try, so it is safe to send again until there is a reply.
  async function handIn() {
    clearTimeout(retry);
    say("Submitting…");
    const sent = JSON.stringify([...draft.texts()]);
    const isUnchanged = () => sent === JSON.stringify([...draft.texts()]);
    try {
      const response = await draft.post(form().action, draft.outgoing());
      notSent(false);
      if (response.status === 401) return say("Not submitted");
      // Sent the ordinary way, the form comes back with its refusal explained.
      if (response.status >= 400) return form().submit();
      if (isUnchanged()) draft.forget();
      if (response.status === 202) showReceipt(await response.text());
      else location.assign(form().dataset.pageUrl);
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

  // A narrow screen has no room for the power table beside the steps, so it waits at the foot, folded.
  const table = document.querySelector(".reference");
  table?.classList.add("is-docked");
  if (table && matchMedia("(max-width: 991.98px)").matches) table.open = false;

  document.getElementById("refused")?.focus();
})();
