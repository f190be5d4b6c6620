// Files, photos and QR codes that the user picks.
"use strict";

/** Draws a picture upright, with its longer side at most so many pixels. */
function scaled(picture, width, height, longest) {
  const scale = Math.min(1, longest / Math.max(width, height));
  const canvas = document.createElement("canvas");
  canvas.width = Math.max(1, Math.round(width * scale));
  canvas.height = Math.max(1, Math.round(height * scale));
  const context = canvas.getContext("2d");
  context.fillStyle = "#fff";
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(picture, 0, 0, canvas.width, canvas.height);
  return canvas;
}

// An image element applies the camera's orientation, and redrawing drops the rest of its metadata.
async function canvasOf(file, longest) {
  const image = new Image();
  image.src = URL.createObjectURL(file);
  try {
    await image.decode();
    return scaled(image, image.naturalWidth, image.naturalHeight, longest);
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

function showPhoto(picker, input) {
  const holder = document.createElement("span");
  const image = Object.assign(new Image(), { className: "photo", src: input.value, alt: "" });
  const remove = Object.assign(document.createElement("button"), { type: "button", className: "button" });
  remove.textContent = picker.dataset.remove;
  remove.onclick = () => {
    holder.remove();
    picker.dispatchEvent(new Event("photos", { bubbles: true }));
  };
  holder.append(image, remove, input);
  picker.querySelector(".photos").append(holder);
}

/** Has the app read a QR code, and adds its text to the field. Returns whether there was one. */
async function scan(picker, canvas) {
  const pixels = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data;
  const grey = new Uint8Array(pixels.length / 4).map(
    (_, i) => (pixels[4 * i] + 2 * pixels[4 * i + 1] + pixels[4 * i + 2]) / 4,
  );
  const answer = await genba.post(`/scan?width=${canvas.width}`, grey);
  const texts = answer.status === 200 ? JSON.parse(answer.responseText) : [];
  const field = picker.closest("form").elements[picker.dataset.target];
  const lines = field.tagName === "TEXTAREA" ? field.value.split("\n").filter(Boolean) : [];
  if (texts.length > 0) {
    field.value = [...new Set([...lines, ...texts])].join("\n");
    field.dispatchEvent(new Event("input", { bubbles: true }));
  }
  return texts.length > 0;
}

async function film(picker, result) {
  if (result.querySelector("video")) return result.replaceChildren();
  const stream = await navigator.mediaDevices.getUserMedia({ video: { facingMode: "environment", width: 1280 } });
  const video = Object.assign(document.createElement("video"), { srcObject: stream, muted: true, playsInline: true });
  const single = picker.closest("form").elements[picker.dataset.target].tagName !== "TEXTAREA";
  result.replaceChildren(video);
  try {
    await video.play();
    while (video.isConnected) {
      const found = await scan(picker, scaled(video, video.videoWidth, video.videoHeight, 1280));
      if (found && single) video.remove();
      await new Promise((resume) => setTimeout(resume, 250));
    }
  } finally {
    stream.getTracks().forEach((track) => track.stop());
  }
}

/** Each takes one file. It may return why the file was of no use, and throws if it cannot be read. */
const takers = {
  async UPLOAD(picker, file, result, again) {
    const form = picker.closest("form");
    if (file.size > picker.dataset.largest) return picker.dataset.tooLarge;
    // Empty fields are left out, since a wide table has a list for every column.
    const query = new URLSearchParams([...(form ? new FormData(form) : [])].filter(([, value]) => value !== ""));
    const progress = Math.random().toString(36).slice(2);
    query.set("name", file.name);
    query.set("again", again || "");
    query.set("progress", progress);
    const address = picker.dataset.target + (picker.dataset.target.includes("?") ? "&" : "?");
    picker.file = file;
    let done = false;
    const poll = async () => {
      const answer = await genba.post(`${address}poll=true&progress=${progress}`, "").catch(() => null);
      if (!done && answer?.status === 200 && answer.responseText.trim()) genba.follow(answer, result);
    };
    const polling = picker.dataset.target === "/intake/file" ? setInterval(poll, 1000) : undefined;
    try {
      genba.follow(await genba.post(address + query, file), result);
    } finally {
      done = true;
      clearInterval(polling);
    }
  },
  async PHOTOS(picker, file) {
    const value = (await canvasOf(file, 1600)).toDataURL("image/jpeg", 0.8);
    showPhoto(picker, Object.assign(document.createElement("input"), { type: "hidden", name: "photo", value }));
    picker.dispatchEvent(new Event("photos", { bubbles: true }));
  },
  async SCAN(picker, file) {
    const canvas = await canvasOf(file, 1600);
    const found = await scan(picker, canvas).catch(() => null);
    if (!found) return found === null ? document.body.dataset.unreachable : picker.dataset.noCode;
  },
};

function failureOf(file, why) {
  return Object.assign(document.createElement("p"), { className: "notice error", textContent: `${file.name}: ${why}` });
}

document.querySelectorAll("[data-picker]").forEach((picker) => {
  const result = picker.querySelector(".result");
  const kind = picker.dataset.picker;
  const waiting = [];
  const take = async (files, again) => {
    const busy = waiting.length > 0;
    waiting.push(...files.map((file) => ({ file, again })));
    if (busy || waiting.length === 0) return;
    // A form must not be saved while its photo is still being scaled.
    const submit = picker.closest("form")?.querySelector(".submit");
    if (submit) submit.disabled = true;
    // These are shown at the end, so that a good file cannot wipe out the word on a bad one.
    const failures = [];
    for (; waiting.length > 0; waiting.shift()) {
      const { file, again } = waiting[0];
      // An upload reads the answers in the result before they are replaced.
      const taking = takers[kind](picker, file, result, again);
      genba.tell(result, picker.dataset.working, "info");
      const why = await taking.catch(() => picker.dataset.unreadable);
      if (why) failures.push(failureOf(file, why));
    }
    if (kind !== "UPLOAD" || failures.length > 0) result.replaceChildren(...failures);
    if (submit) submit.disabled = false;
  };
  picker.querySelectorAll("input[name=photo]").forEach((input) => showPhoto(picker, input));
  picker.querySelector("input[type=file]").addEventListener("change", ({ target }) => {
    take([...target.files]);
    target.value = "";
  });
  result.addEventListener("click", ({ target }) => {
    if (target.matches("[data-again]") && picker.closest("form").reportValidity()) take([picker.file], target.dataset.again);
  });
  // A preview that names what was seen no longer holds once an answer changes, so its button shows a new one.
  picker.closest("form")?.addEventListener("input", () => {
    const store = result.querySelector("[name=seen]") && result.querySelector("[data-again=true]");
    if (!store) return;
    store.dataset.again = "";
    store.textContent = store.dataset.onceChanged;
  });
  picker.querySelector("[data-camera]")?.addEventListener("click", () =>
    film(picker, result).catch(() => genba.tell(result, picker.dataset.noCamera)),
  );
});
