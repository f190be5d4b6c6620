// Using a page by keyboard, and with large text.
"use strict";

/** A page on which fewer characters than this fit in a line gets the layout for large text. */
const FEWEST_IN_A_LINE = 17;

/** With large text, how much of the screen a safety strip with no alarm keeps while the page is scrolled. */
const STRIP_SHARE = 0.25;

/** What a control is and does. It tells the control from its neighbours after both are drawn anew. */
const purposeOf = (control) =>
  JSON.stringify([control.tagName, ...["href", "hx-post", "name", "title"].map((name) => control.getAttribute(name)), control.matches("summary, button") && titleOf(control)]);

/**
 * Call it before a part is drawn anew, and its result afterwards. The keyboard's focus then returns
 * to the same control or, if that is gone, to the part. It never lands on another action.
 */
genba.holdFocus = (part) => {
  const held = part.querySelector(":focus-visible");
  if (!held) return () => {};
  const purpose = purposeOf(held);
  const alike = () => [...part.querySelectorAll(held.tagName)].filter((each) => purposeOf(each) === purpose);
  const place = alike().indexOf(held);
  return () => {
    if (document.activeElement === document.body) (alike()[place] ?? part).focus({ preventScroll: true });
  };
};

/** Text is made larger by the browser, by its zoom or by the phone, and no media query sees all three. */
function fitToText() {
  const size = parseFloat(getComputedStyle(document.body).fontSize);
  root.classList.toggle("large-text", root.clientWidth / size < FEWEST_IN_A_LINE);
  // A control that gets the focus must not lie under the bar at the top.
  const strip = document.querySelector(".app.large-text .strip");
  const height = (strip ?? document.querySelector(".app header"))?.offsetHeight ?? 0;
  root.style.setProperty("--strip", `${height}px`);
  const kept = strip?.querySelector(".gist")?.offsetHeight ?? Math.min(height, innerHeight * STRIP_SHARE);
  root.style.setProperty("--above", `${strip ? kept : height}px`);
  document.querySelectorAll(".scroll").forEach((table) => {
    if (table.scrollWidth > table.clientWidth) table.tabIndex = 0;
  });
}
fitToText();
// The alarms may fill the screen, and a call for help must not need a search for its button.
document.querySelector(".large-text .hold")?.scrollIntoView({ block: "center" });
const resized = new ResizeObserver(() => requestAnimationFrame(fitToText));
// The map's page keeps its size when the text grows, but its title does not.
document.querySelectorAll("body, h1").forEach((each) => resized.observe(each));

/** Without their figures, since a countdown is no new alarm. */
const alarmsIn = (part) => [...part.querySelectorAll(".line .notice.error")].map((alarm) => alarm.textContent.replace(/[0-9]/g, ""));

document.addEventListener("htmx:beforeSwap", ({ detail: { target } }) => {
  if (!target.matches(".live")) return;
  target.refocus = genba.holdFocus(target);
  target.alarms = alarmsIn(target);
  target.scrolled = [...target.querySelectorAll(".scroll")].map((table) => table.scrollLeft);
});

document.addEventListener("htmx:afterSwap", ({ target }) => {
  fitToText();
  if (target.matches(".live")) {
    target.querySelectorAll(".scroll").forEach((table, i) => (table.scrollLeft = target.scrolled?.[i] ?? 0));
    target.refocus?.();
    // A new or changed alarm may be in the part of a tall strip that has scrolled away.
    if (target.matches(".large-text .strip .live") && alarmsIn(target).some((alarm) => !target.alarms.includes(alarm))) scrollTo(0, 0);
  }
  // The button is disabled while its form is sent, and so loses the focus.
  if (target.matches(".outcome") && document.activeElement.matches("body, :disabled")) target.focus({ preventScroll: true });
});

document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") {
    document.getElementById("problem").replaceChildren();
    document.querySelector(".zoomed")?.classList.remove("zoomed");
  }
  if (["Enter", " "].includes(event.key) && event.target.matches("[data-zoom]")) {
    event.preventDefault();
    event.target.click();
  }
});
