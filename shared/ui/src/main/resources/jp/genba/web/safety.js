// Buttons that must be held down, and noting the position of someone who is out.
"use strict";

/** As long as the button takes to fill in parts.css. */
const HOLD_MILLIS = 1500;
const POSITION_RETRY_MILLIS = 20000;

document.querySelectorAll(".hold").forEach((button) => {
  let timer;
  const release = () => {
    clearTimeout(timer);
    button.classList.remove("holding");
  };
  const press = () => {
    release();
    button.classList.add("holding");
    timer = setTimeout(() => {
      release();
      htmx.trigger(button, "held");
    }, HOLD_MILLIS);
  };
  button.addEventListener("pointerdown", press);
  button.addEventListener("keydown", ({ key, repeat }) => !repeat && [" ", "Enter"].includes(key) && press());
  ["pointerup", "pointerleave", "pointercancel", "keyup", "blur"].forEach((type) => button.addEventListener(type, release));
  button.addEventListener("contextmenu", (event) => event.preventDefault());
});

/** The app marks the page while it wants a position. At no other time is one asked for. */
let nextPosition = 0;
function notePosition() {
  if (Date.now() < nextPosition || !document.querySelector("[data-wants-position]")) return;
  nextPosition = Infinity;
  const later = () => (nextPosition = Date.now() + POSITION_RETRY_MILLIS);
  navigator.geolocation.getCurrentPosition(
    ({ coords }) => {
      const fields = { lat: coords.latitude.toFixed(6), lon: coords.longitude.toFixed(6), accuracy: Math.ceil(coords.accuracy) };
      genba.post("/outing/position", String(new URLSearchParams(fields)), "application/x-www-form-urlencoded").then(later, later);
    },
    (error) => error.code === error.PERMISSION_DENIED || later(),
    { enableHighAccuracy: true, timeout: 60000 },
  );
}
notePosition();
document.addEventListener("htmx:afterRequest", notePosition);
