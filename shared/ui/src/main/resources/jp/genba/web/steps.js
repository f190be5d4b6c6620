// A form that shows one question at a time. The server checks each answer and names the next step.
"use strict";

/** The second half of a double tap must not answer a question that nobody has read. */
const UNREAD_MILLIS = 350;

document.querySelectorAll("form[data-steps]").forEach((form) => {
  const sections = [...form.querySelectorAll("[data-step]")];
  const current = () => sections.find((each) => each.dataset.step === form.elements.step.value);
  const submit = form.querySelector(".submit");
  let busy = false;
  let tapped = false;

  const show = () => {
    const last = current() === sections[sections.length - 1];
    sections.forEach((each) => (each.hidden = each !== current()));
    submit.textContent = last ? form.dataset.save : form.dataset.next;
    form.querySelector("[data-turn=back]").hidden = current() === sections[0];
    form.querySelectorAll("[data-turn=stop]").forEach((stop) => (stop.hidden = last || sections.indexOf(current()) < 2));
    const typed = [...current().querySelectorAll("input[type=text]")].filter((each) => !each.closest("details"));
    const field = !last && typed.length === 1 ? typed[0] : current().querySelector("h2");
    field.focus({ preventScroll: true });
    field.setSelectionRange?.(field.value.length, field.value.length);
    scrollTo(0, 0);
  };

  const turn = async (way) => {
    if (busy) return;
    busy = true;
    const outcome = current().querySelector(".outcome");
    const fields = new URLSearchParams(new FormData(form));
    fields.set("turn", way);
    try {
      const answer = await genba.post(form.getAttribute("action"), fields.toString(), "application/x-www-form-urlencoded");
      const next = answer.getResponseHeader("X-Step");
      if (!next) return genba.follow(answer, outcome);
      outcome.replaceChildren();
      form.elements.step.value = next;
      genba.follow(answer, current().querySelector(".lead"));
      show();
      form.dispatchEvent(new Event("input"));
      form.classList.add("unread");
      setTimeout(() => form.classList.remove("unread"), UNREAD_MILLIS);
    } catch {
      genba.tell(outcome, document.body.dataset.unreachable);
    } finally {
      busy = false;
    }
  };

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    turn("next");
  });
  // The arrow keys also choose an answer, and must not move on.
  form.addEventListener("pointerdown", () => (tapped = true));
  form.addEventListener("keydown", () => (tapped = false));
  form.addEventListener("click", ({ target }) => {
    if (target.dataset.turn) turn(target.dataset.turn);
    else if (tapped && target.matches("[data-one-tap] input[type=radio]")) turn("next");
  });
  show();
});
