// A form's place: its name from a position, and names and a rough position from what is typed.
"use strict";

const VICINITY = / 付近(（[^）]*）)?$/;
const FAR_METRES = 1000;

document.querySelectorAll("[data-places]").forEach((holder) => {
  const form = holder.closest("form");
  const box = holder.querySelector("input");
  const offers = holder.querySelector("[data-offers]");
  const note = holder.querySelector(".result");
  const { lat, lon, accuracy, municipality } = form.elements;
  let latest = 0;
  let guessing = false;

  /** Posts, so that no log holds an address. Gives nothing if a later question has overtaken it. */
  const ask = async (question) => {
    const turn = ++latest;
    const body = new URLSearchParams({ ...question, town: municipality?.value || holder.dataset.places });
    const answer = await genba.post("/places", body.toString(), "application/x-www-form-urlencoded").catch(() => null);
    if (turn !== latest) return null;
    // With no answer there are no names, and the guess for an earlier name must not stay.
    return answer?.status === 200 ? JSON.parse(answer.responseText) : { places: [] };
  };

  const markGuess = (metres) => {
    box.toggleAttribute("data-guessed", Boolean(metres));
    if (metres) genba.tell(note, holder.dataset.guess.replace("#", metres.toLocaleString("en")), "info");
    else note.replaceChildren();
  };

  const compareWith = (guess) => {
    const metres = guess && Number(lat.value) && Number(lon.value) ? L.latLng(guess.lat, guess.lon).distanceTo([lat.value, lon.value].map(Number)) : 0;
    if (metres > FAR_METRES + (guess?.accuracy ?? 0) + Number(accuracy.value)) genba.tell(note, holder.dataset.far.replace("#", (metres / 1000).toFixed(1)), "warning");
    else note.replaceChildren();
  };

  /** A position that was measured, tapped or typed is never given up for a guess. */
  const takeGuess = (guess) => {
    const guessed = box.hasAttribute("data-guessed");
    if (!guessed && (lat.value || lon.value || !guess)) return compareWith(guess);
    markGuess(guess?.accuracy);
    lat.value = guess?.lat ?? "";
    lon.value = guess?.lon ?? "";
    accuracy.value = guess?.accuracy ?? "";
    guessing = true;
    lat.dispatchEvent(new Event("input", { bubbles: true }));
    guessing = false;
  };

  const takeTown = (place) => {
    if (municipality?.tagName === "SELECT" && !municipality.value && place.municipality !== holder.dataset.places) {
      municipality.value = place.municipality;
    }
  };

  const offerOf = (place) => {
    const button = Object.assign(document.createElement("button"), { type: "button", className: "button" });
    button.textContent = place.label;
    button.onclick = () => {
      latest++;
      box.value = place.text;
      takeTown(place);
      takeGuess(place.guess);
      offers.replaceChildren();
      form.dispatchEvent(new Event("input"));
    };
    return button;
  };

  const lookUp = async () => {
    const answer = await ask({ q: box.value });
    if (!answer) return;
    offers.replaceChildren(...answer.places.filter((place) => place.text !== box.value).map(offerOf));
    takeGuess(answer.guess);
  };
  box.addEventListener("input", lookUp);
  municipality?.addEventListener("change", () => box.value && lookUp());

  // Whoever goes on to type the house's number types over the 付近.
  box.addEventListener("click", () => {
    const vicinity = box.value.search(VICINITY);
    if (vicinity > 0 && box.selectionStart >= vicinity) box.setSelectionRange(vicinity, box.value.length);
  });

  lon.addEventListener("input", () => markGuess());

  // A position from the map or the phone brings its name, unless the user has typed the place.
  lat.addEventListener("input", async (event) => {
    if (guessing) return;
    markGuess();
    if (event.isTrusted || !lat.value) return;
    const isOurs = () => !box.value.trim() || VICINITY.test(box.value);
    const answer = isOurs() && (await ask({ near: `${lat.value},${lon.value}`, metres: accuracy.value || 0 }));
    if (!answer || !isOurs()) return;
    box.value = answer.places[0]?.text ?? "";
    if (answer.places[0]) takeTown(answer.places[0]);
    offers.replaceChildren();
    form.dispatchEvent(new Event("input"));
  });

  // In a draft or an edit, a position that came from the name must still follow the name.
  if (box.value && accuracy.value) {
    ask({ q: box.value }).then((answer) => {
      const guess = answer?.guess;
      if (guess && guess.lat === Number(lat.value) && guess.lon === Number(lon.value)) markGuess(guess.accuracy);
    });
  }
});
