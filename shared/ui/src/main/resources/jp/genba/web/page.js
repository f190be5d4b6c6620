// What every page needs: its theme, posting, previews and drafts, and a few buttons.
"use strict";

/** A part that refreshes itself counts as stale when its answer takes longer than this. */
const PATIENCE_MILLIS = 15000;
const OLD_PAGE_MILLIS = 600000;

const genba = {
  /** A notice that holds these words, as text. */
  notice(words, tone) {
    return Object.assign(document.createElement("p"), { className: `notice ${tone}`, textContent: words });
  },

  tell(element, words, tone = "error") {
    element.replaceChildren(genba.notice(words, tone));
  },

  /** Posts a body. It uses XMLHttpRequest as htmx does, so that a host has one way in to serve. */
  post(address, body, type) {
    return new Promise((resolve, reject) => {
      const request = new XMLHttpRequest();
      request.open("POST", address);
      request.setRequestHeader("HX-Request", "true");
      request.setRequestHeader("X-Token", document.body.dataset.token || "");
      request.setRequestHeader("Content-Type", type || "application/octet-stream");
      request.onload = () => resolve(request);
      request.onerror = reject;
      request.send(body);
    });
  },

  /** Does what an answer says: moves on, or shows its HTML in the element. */
  follow(answer, element) {
    if (answer.getResponseHeader("HX-Redirect")) {
      location.assign(answer.getResponseHeader("HX-Redirect"));
    } else if (answer.getResponseHeader("HX-Refresh")) {
      location.reload();
    } else {
      htmx.swap(element, answer.responseText, { swapStyle: "innerHTML" });
    }
  },
};

const root = document.documentElement;
if (!root.classList.contains("light") && matchMedia("(prefers-color-scheme: dark)").matches) {
  root.classList.add("dark");
}

// The launch secret has done its work once the cookie is set.
if (new URLSearchParams(location.search).has("key")) {
  history.replaceState(null, "", location.pathname);
}

// A page that the back button brings out of memory would show old advice and a used form.
addEventListener("pageshow", (event) => event.persisted && location.reload());

document.addEventListener("htmx:configRequest", (event) => {
  event.detail.headers["X-Token"] = document.body.dataset.token || "";
  if (event.detail.elt.matches(".live")) event.detail.timeout = PATIENCE_MILLIS;
});

document.addEventListener("htmx:timeout", ({ target }) => target.classList.add("lost"));

// A page that is left open still says "3 minutes ago" hours later. A form says so when it is saved.
const opened = Date.now();
function warnIfOld() {
  const main = document.querySelector("main");
  if (!main || Date.now() - opened < OLD_PAGE_MILLIS) return;
  if (main.querySelector(".old, form[method=post], .map.tall, .live:not([hx-trigger^=load])")) return;
  const again = Object.assign(document.createElement("button"), { className: "notice warning old" });
  again.textContent = document.body.dataset.old;
  again.onclick = () => location.reload();
  main.prepend(again);
}
setInterval(warnIfOld, 30000);
document.addEventListener("visibilitychange", warnIfOld);

/** A fold's title without the figures in it, which change while it is open. */
const titleOf = (summary) => summary.textContent.replace(/[（(].*/s, "");

document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  const live = detail.target.closest(".live");
  if (live === detail.target) {
    // Replacing what has not changed would close its folds and drop the focus.
    const failed = detail.xhr.status !== 200;
    live.classList.toggle("lost", failed);
    detail.shouldSwap = !failed && live.last !== detail.serverResponse;
    live.last = detail.serverResponse;
    live.opened = [...live.querySelectorAll("details[open] > summary")].map(titleOf);
  }
});

document.addEventListener("htmx:afterSwap", ({ target }) => {
  if (target.opened) {
    target.querySelectorAll("summary").forEach((each) => target.opened.includes(titleOf(each)) && (each.parentElement.open = true));
  }
  if (!target.matches(".outcome")) return;
  target.scrollIntoView({ block: "center" });
  // The second half of a double tap must not answer a question that nobody has read.
  const submit = target.closest("form").querySelector(".submit");
  submit.setAttribute("aria-disabled", "true");
  setTimeout(() => submit.removeAttribute("aria-disabled"), 700);
});

document.addEventListener("htmx:sendError", ({ target }) => {
  if (target.matches(".live")) target.classList.add("lost");
  else genba.tell(document.getElementById("problem"), document.body.dataset.unreachable);
});

/** Tells the form's preview address of each edit, one request at a time and in order. */
function watch(form) {
  let queue = Promise.resolve();
  let waiting = false;
  // The first edit makes the draft this page's own, and so brings its photos.
  let photosChanged = true;
  const send = async (extra) => {
    const fields = new URLSearchParams(new FormData(form));
    if (photosChanged && !extra) fields.set("photos", "changed");
    else fields.delete("photo");
    if (extra) fields.set(extra, "true");
    else photosChanged = false;
    waiting = false;
    const answer = await genba.post(form.dataset.preview, fields.toString(), "application/x-www-form-urlencoded");
    const typedAt = answer.getResponseHeader("X-Typed-At");
    if (typedAt) form.elements.typedAt.value = typedAt;
    const slot = form.querySelector(".preview");
    if (slot && answer.status === 200) genba.follow(answer, slot);
  };
  const schedule = (extra) => {
    if (!waiting) queue = queue.then(() => send(extra)).catch(() => (waiting = false));
    waiting = !extra;
  };
  form.addEventListener("input", () => schedule());
  form.addEventListener("photos", () => {
    photosChanged = true;
    schedule();
  });
  schedule("untouched");
}
document.querySelectorAll("form[data-preview]").forEach(watch);

document.addEventListener("click", async ({ target }) => {
  if (target.closest("#problem")) target.closest("#problem").replaceChildren();
  if (target.closest("[data-back]")) history.length > 1 ? history.back() : location.assign("/");
  if (target.matches("[data-top]")) scrollTo(0, 0);
  if (target.matches("[data-print]")) print();
  if (target.matches("[data-zoom]")) target.classList.toggle("zoomed");
  if (target.matches("[data-copy]")) {
    getSelection().selectAllChildren(target.previousElementSibling);
    // Unlike the clipboard API, this also works in a WebView.
    if (document.execCommand("copy")) target.textContent = target.dataset.copy;
  }
});
