// What a WebView cannot do by itself. The host serves this in front of page.js; see Bridge.java.
"use strict";
{
  const PART_BYTES = 1 << 19;
  const base64 = (blob) =>
    new Promise((resolve, reject) => {
      // Older engines read an empty blob as "data:", with no comma.
      if (blob.size === 0) return resolve("");
      const reader = new FileReader();
      reader.onload = () => resolve(reader.result.slice(reader.result.indexOf(",") + 1));
      reader.onerror = reject;
      reader.readAsDataURL(blob);
    });

  /** Hands a body to the host in parts, as a map pack does not fit in memory. Returns its name. */
  const stage = async (blob) => {
    const name = crypto.getRandomValues(new Uint32Array(4)).join("-");
    let at = 0;
    do {
      const part = await base64(blob.slice(at, at + PART_BYTES));
      if (!(await genbaHost.append(name, part))) throw new Error("the host could not keep the body");
    } while ((at += PART_BYTES) < blob.size);
    return name;
  };

  // The host is shown a request's headers but never its body, so the body goes ahead of it.
  const { open, send } = XMLHttpRequest.prototype;
  const posts = new WeakSet();
  XMLHttpRequest.prototype.open = function (method, ...rest) {
    if (method.toUpperCase() === "POST") posts.add(this);
    open.call(this, method, ...rest);
  };
  XMLHttpRequest.prototype.send = function (body) {
    if (!posts.delete(this)) return send.call(this, body);
    stage(new Blob([body ?? ""]))
      .then((name) => {
        this.setRequestHeader("X-Body", name);
        send.call(this, "");
      })
      .catch(() => this.dispatchEvent(new ProgressEvent("error")));
  };

  // The host keeps the file and answers with nothing; whatever else comes says why there is none.
  document.addEventListener("click", async (event) => {
    const link = event.target.closest("a[data-download]");
    if (!link) return;
    event.preventDefault();
    const answer = await fetch(link.href, { headers: { "HX-Request": "true" } });
    htmx.swap(document.getElementById("problem"), await answer.text(), { swapStyle: "innerHTML" });
  });

  window.print = () => genbaHost.print();

  // Android may end the app while the camera is open. The picture then comes to the restored form.
  addEventListener("load", async () => {
    const input = document.querySelector("input[type=file][accept^=image]");
    const answer = input && (await fetch("/host/picture"));
    if (answer?.status !== 200) return;
    const picked = new DataTransfer();
    picked.items.add(new File([await answer.blob()], "picture.jpg", { type: "image/jpeg" }));
    input.files = picked.files;
    input.dispatchEvent(new Event("change"));
  });
}
