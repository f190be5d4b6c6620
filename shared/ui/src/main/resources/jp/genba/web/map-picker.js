// A form's map: picking its position, and drawing or walking its line or area.
"use strict";

/** A walk adds a point after this far, and only from a fix that is at least this good. */
const STEP_METRES = 5;
const WALKING_ACCURACY = 30;

/** A map that stays closed until it is wanted, and writes the position into its form. */
function picker(holder, centre) {
  const form = holder.closest("form");
  const { lat, lon, accuracy, shape } = form.elements;
  const result = holder.querySelector(".result");
  const chosen = marker(centre, { icon: "chosen", tone: "error" }, { interactive: false });
  const zones = element("div", { className: "stack" });
  let map;
  let drawing;
  const held = () => {
    const both = [parseFloat(lat.value), parseFloat(lon.value)];
    return both.every(Number.isFinite) ? L.latLng(both) : null;
  };
  const mark = () => {
    if (map && held()) chosen.setLatLng(held()).addTo(map);
    else chosen.remove();
  };
  const reveal = (zoom = held() ? 15 : Number(holder.dataset.level)) => {
    holder.querySelector(".map").hidden = false;
    if (!map) {
      map = openMap(holder, held() ?? centre, zoom).on("click", ({ latlng }) => (drawing?.isOn() ? drawing.add(latlng) : choose(latlng)));
      mark();
    }
    return map;
  };
  const write = (position, metres) => {
    accuracy.value = metres ?? "";
    lat.value = position.lat.toFixed(6);
    lon.value = position.wrap().lng.toFixed(6);
    lat.dispatchEvent(new CustomEvent("position", { bubbles: true, detail: { lat: Number(lat.value), lon: Number(lon.value), metres } }));
    lat.dispatchEvent(new Event("input", { bubbles: true }));
  };
  const choose = (position, metres) => {
    write(position, metres);
    if (metres === undefined) return;
    reveal().setView(position, Math.max(15, map.getZoom()));
    zones.replaceChildren();
    result.replaceChildren(zones, accuracyNotice(holder, metres));
    describe(holder, zones, position, { accuracy: metres, brief: true });
  };
  // A position that "record here" brought gets its place's name, as one picked on this map does.
  if (new URLSearchParams(location.search).has("lat")) lat.dispatchEvent(new Event("input"));
  [lat, lon].forEach((field) =>
    field.addEventListener("input", (event) => {
      if (event.isTrusted) accuracy.value = "";
      result.replaceChildren();
      mark();
      if (map && held() && !drawing?.isOn() && !map.getBounds().pad(-0.1).contains(held())) map.panTo(held());
    }),
  );
  holder.querySelector("[data-reveal]").addEventListener("click", () => {
    drawing?.pause();
    reveal();
    holder.scrollIntoView({ block: "center" });
  });
  holder.querySelector("[data-locate]").addEventListener("click", () =>
    navigator.geolocation.getCurrentPosition(
      ({ coords }) => choose(L.latLng(coords.latitude, coords.longitude), Math.ceil(coords.accuracy)),
      () => genba.tell(result, holder.dataset.noPosition, "warning"),
      { enableHighAccuracy: true, timeout: 30000 },
    ),
  );
  // A position that was guessed from a name is explained beside that name.
  if (held() && !form.querySelector("[data-guessed]")) {
    if (accuracy.value) result.replaceChildren(accuracyNotice(holder, Number(accuracy.value)));
    reveal(15);
  }
  if (shape) drawing = drawer(holder, reveal, held, write);
}

/** Draws the form's `shape`. The form's position follows it, unless the user has given one. */
function drawer(holder, reveal, held, writePosition) {
  const form = holder.closest("form");
  const { shape, quantity } = form.elements;
  const [tools, edits, size, walker] = ["drawing", "drawn", "size", "walker"].map((name) => holder.querySelector(`[data-${name}]`));
  const words = tools.dataset;
  const usual = new URL(form.dataset.preview, location.href).searchParams.get("type");
  const drawn = L.featureGroup();
  let area = shape.value ? /^POLYGON/i.test(shape.value) : usual !== "closure";
  let points = [...shape.value.matchAll(/(-?[0-9.]+) +(-?[0-9.]+)/g)].map(([, x, y]) => L.latLng(y, x)).slice(0, area ? -1 : undefined);
  let walk = null;
  let filled = {};

  const show = async (changed) => {
    holder.querySelectorAll("[data-form]").forEach((button) => button.setAttribute("aria-pressed", (button.dataset.form === "area") === area));
    drawn.clearLayers();
    L[area ? "polygon" : "polyline"](points, { color: "#b0160b", weight: 4, interactive: false }).addTo(drawn);
    points.slice(-50).forEach((point) => L.circleMarker(point, { radius: 4, color: "#b0160b", fillColor: "#fff", fillOpacity: 1, weight: 2, interactive: false }).addTo(drawn));
    const pairs = [...points, ...(area ? points.slice(0, 1) : [])].map((point) => `${point.wrap().lng.toFixed(6)} ${point.lat.toFixed(6)}`).join(", ");
    const written = pairs && (area ? `POLYGON ((${pairs}))` : `LINESTRING (${pairs})`);
    if (changed) {
      shape.value = written;
      shape.dispatchEvent(new Event("input", { bubbles: true }));
    }
    const asked = (size.asked = {});
    const measured = written ? await postFields("/map/measure", { shape: written }).then((answer) => JSON.parse(answer.responseText)).catch(() => ({ words: holder.dataset.noAnswer })) : { words: words.how };
    if (size.asked !== asked) return;
    size.replaceChildren(genba.notice(measured.words, "info"), ...(walk ? [genba.notice(words.walking, "warning")] : []));
    if (changed) fill(measured);
  };
  const fill = (measured) => {
    if (!held() || form.querySelector("[data-guessed]") || (filled.position && held().equals(filled.position))) {
      if (measured.lat !== undefined) writePosition(L.latLng(measured));
      else if (held()) ["lon", "lat"].forEach((name) => Object.assign(form.elements[name], { value: "" }).dispatchEvent(new Event("input", { bubbles: true })));
      filled.position = held();
    }
    if (form.elements.inHectares && (!quantity.value || quantity.value === filled.quantity)) {
      quantity.value = filled.quantity = measured.hectares ? String(measured.hectares) : "";
      quantity.dispatchEvent(new Event("input", { bubbles: true }));
    }
  };
  const add = (point) => {
    points.push(point);
    // A long walk gives up its least telling points, and never its end.
    for (let tolerance = 0.5; points.length > Number(words.most); tolerance *= 2) {
      points = L.LineUtil.simplify(points.map((each) => reveal().project(each, 18)), tolerance).map((each) => reveal().unproject(each, 18));
    }
    show(true);
  };
  const stop = () => {
    if (!walk) return;
    navigator.geolocation.clearWatch(walk.watch);
    walk.awake?.then((lock) => lock?.release());
    walk = null;
    walker.textContent = words.walk;
    walker.classList.remove("primary");
    show();
  };
  const step = ({ coords }) => {
    const point = L.latLng(coords.latitude, coords.longitude);
    if (coords.accuracy > WALKING_ACCURACY) return genba.tell(size, words.tooCoarse.replace("#", Math.ceil(coords.accuracy)), "warning");
    if (points.length && points[points.length - 1].distanceTo(point) < STEP_METRES) return;
    reveal().setView(point, Math.max(17, reveal().getZoom()));
    add(point);
  };
  const begin = () => {
    tools.hidden = edits.hidden = false;
    holder.querySelector("[data-draw]").hidden = true;
    holder.classList.add("drawing-on");
    drawn.addTo(reveal());
    reveal().doubleClickZoom.disable();
    show();
  };
  const pause = () => {
    stop();
    tools.hidden = edits.hidden = true;
    holder.querySelector("[data-draw]").hidden = false;
  };

  const on = (selector, act) => holder.querySelectorAll(selector).forEach((button) => button.addEventListener("click", () => act(button)));
  on("[data-draw]", () => {
    begin();
    tools.scrollIntoView({ block: "start" });
  });
  on("[data-form]", (button) => {
    area = button.dataset.form === "area";
    show(true);
  });
  on("[data-undo]", () => points.pop() && show(true));
  on("[data-clear]", () => {
    if (points.length > 3 && !confirm(words.sure)) return;
    points = [];
    stop();
    show(true);
  });
  on("[data-walker]", () => {
    if (walk) return stop();
    const failed = (error) => {
      if (error.code === error.PERMISSION_DENIED) stop();
      size.asked = null;
      genba.tell(size, holder.dataset.noPosition, "warning");
    };
    walk = { watch: navigator.geolocation.watchPosition(step, failed, { enableHighAccuracy: true }), awake: navigator.wakeLock?.request("screen").catch(() => null) };
    walker.textContent = words.stop;
    walker.classList.add("primary");
    show();
  });
  pause();
  if (points.length) begin();
  else if (usual === "inundation") holder.querySelector("[data-draw]").click();
  if (points.length) reveal().fitBounds(points, { padding: [32, 32], maxZoom: 18 });
  return { isOn: () => !tools.hidden, add, pause };
}
