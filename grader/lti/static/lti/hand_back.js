// Hands control back to the platform: with a deep link's answer, or when registration is done.
document.getElementById("deep-link")?.submit();
if (document.getElementById("registered")) {
  (window.opener || window.parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*");
}
