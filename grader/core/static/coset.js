// Small improvements to every page. Nothing here is needed to use the site.

document.addEventListener("htmx:configRequest", (event) => {
  // The cookie, unlike a token in the page, is still right after signing in again in another tab.
  const token = document.cookie.match(/(?:^|; )csrftoken=([^;]+)/);
  if (token) event.detail.headers["X-CSRFToken"] = token[1];
});

document.addEventListener("click", async (event) => {
  if (event.target.closest("[data-print]")) window.print();
  const button = event.target.closest("[data-copy]");
  if (button) {
    const field = document.getElementById(button.dataset.copy);
    field.select();
    await navigator.clipboard.writeText(field.value);
    button.textContent = "Copied";
  }
});

document.querySelectorAll("[data-print], [data-copy]").forEach((button) => (button.hidden = false));

document.querySelectorAll("select[data-local-zone]").forEach((select) => {
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  if ([...select.options].some((option) => option.value === zone)) select.value = zone;
});

// On a long form, the field that was refused may be far below the top of the page.
document.querySelector(".field .is-invalid")?.focus();
