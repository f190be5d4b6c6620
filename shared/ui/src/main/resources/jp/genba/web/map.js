// Maps: tiles from the app itself, points in layers, and picking a position.
"use strict";

const CLUSTER_PIXELS = 56;

function pin(position, words, tone) {
  const label = document.createElement("span");
  label.className = `pin ${tone}`;
  label.textContent = words;
  return L.marker(position, { icon: L.divIcon({ html: label, className: "spot", iconSize: [48, 48] }) });
}

function popupOf(points) {
  const list = document.createElement("div");
  for (const link of points.flatMap((point) => point.links)) {
    list.append(Object.assign(document.createElement("a"), { href: link.address, textContent: link.words }));
  }
  return list;
}

/** Draws the points in view, those that would overlap as one that takes the gravest's colour. */
function draw(map, drawn, points) {
  const cells = new Map();
  const bounds = map.getBounds().pad(1);
  for (const point of points.filter((each) => bounds.contains(each.position))) {
    const key = String(map.project(point.position).divideBy(CLUSTER_PIXELS).floor());
    if (!cells.has(key)) cells.set(key, []);
    cells.get(key).push(point);
  }
  drawn.clearLayers();
  for (const group of cells.values()) {
    const gravest = group.reduce((one, other) => (other.rank > one.rank ? other : one));
    const many = group.length > 1;
    const marker = pin(gravest.position, many ? `×${group.length}` : gravest.sign, gravest.tone + (many ? " many" : ""));
    const extent = L.latLngBounds(group.map((point) => point.position));
    marker.addTo(drawn).on("click", () => {
      if (many && map.getZoom() < 17) map.fitBounds(extent, { padding: [48, 48], maxZoom: 17 });
      else L.popup({ maxHeight: 200 }).setLatLng(gravest.position).setContent(popupOf(group)).openOn(map);
    });
  }
}

async function showPoints(holder, map) {
  const drawn = L.layerGroup().addTo(map);
  const boxes = new Map();
  let layers = [];
  const redraw = () => draw(map, drawn, layers.filter((each) => boxes.get(each.name).checked).flatMap((each) => each.points));
  const load = async () => {
    const giveUp = new AbortController();
    setTimeout(() => giveUp.abort(), PATIENCE_MILLIS);
    const answer = await fetch(holder.dataset.points, { signal: giveUp.signal });
    if (!answer.ok) throw new Error(answer.statusText);
    layers = await answer.json();
    for (const layer of layers.filter((each) => !boxes.has(each.name))) {
      const box = Object.assign(document.createElement("input"), { type: "checkbox", checked: true, onchange: redraw });
      const option = Object.assign(document.createElement("label"), { className: "option" });
      option.append(box, layer.name);
      boxes.set(layer.name, box);
      if (holder.querySelector(".tall")) holder.querySelector("[data-layers]").append(option);
    }
    redraw();
  };
  map.on("moveend", redraw);
  const refresh = async () => {
    const stale = await load().then(() => false, () => true);
    holder.classList.toggle("stale", stale);
    holder.querySelector("[data-notes]").replaceChildren(
      ...(stale ? [genba.notice(holder.dataset.stale, "error")] : []),
      ...layers.filter((each) => each.note).map((each) => genba.notice(each.note, "warning")),
    );
  };
  await refresh();
  setInterval(refresh, 20000);
}

function openMap(holder, centre, zoom) {
  const words = holder.dataset;
  const map = L.map(holder.querySelector(".map"), { zoomControl: false, minZoom: 5, maxZoom: 19 }).setView(centre, zoom);
  map.attributionControl.setPrefix(false);
  L.control.zoom({ zoomInTitle: words.closer, zoomOutTitle: words.further }).addTo(map);
  L.tileLayer("/tile?z={z}&x={x}&y={y}", { maxZoom: 19, noWrap: true, bounds: [[-85, -180], [85, 180]], attribution: words.credit }).addTo(map);
  return map;
}

/** Says how far a fix may be out, as a warning where that could be another house. */
function tellAccuracy(holder, metres) {
  const result = holder.querySelector(".result");
  const coarse = metres > Number(holder.dataset.exact);
  const words = holder.dataset[coarse ? "coarse" : "accuracy"].replace("#", metres.toLocaleString("en"));
  genba.tell(result, words, coarse ? "warning" : "info");
}

function onLocate(holder, found) {
  const result = holder.querySelector(".result");
  holder.querySelector("[data-locate]")?.addEventListener("click", () =>
    navigator.geolocation.getCurrentPosition(
      ({ coords }) => {
        tellAccuracy(holder, Math.ceil(coords.accuracy));
        found(L.latLng(coords.latitude, coords.longitude), Math.ceil(coords.accuracy));
      },
      () => genba.tell(result, holder.dataset.noPosition, "warning"),
      { enableHighAccuracy: true, timeout: 30000 },
    ),
  );
}

/** A map that stays closed until it is wanted, and writes the position into its form. */
function picker(holder, centre) {
  const { lat, lon, accuracy } = holder.closest("form").elements;
  const marker = pin(centre, "", "error");
  let map;
  const reveal = (position, zoom) => {
    holder.querySelector(".map").hidden = false;
    map = map || openMap(holder, position, zoom).on("click", (event) => choose(event.latlng));
    return map;
  };
  const forgetAccuracy = () => {
    accuracy.value = "";
    holder.querySelector(".result").replaceChildren();
  };
  [lat, lon].forEach((field) => field.addEventListener("input", (event) => event.isTrusted && forgetAccuracy()));
  const choose = (position, metres) => {
    if (metres === undefined) forgetAccuracy();
    else accuracy.value = metres;
    marker.setLatLng(position).addTo(reveal(position, 15).panTo(position));
    lat.value = position.lat.toFixed(6);
    lon.value = position.lng.toFixed(6);
    lat.dispatchEvent(new Event("input", { bubbles: true }));
  };
  holder.querySelector("[data-reveal]").addEventListener("click", () => {
    reveal(centre, Number(holder.dataset.level));
    holder.scrollIntoView({ block: "center" });
  });
  onLocate(holder, choose);
  if (accuracy.value) tellAccuracy(holder, Number(accuracy.value));
  const held = [parseFloat(lat.value), parseFloat(lon.value)];
  if (held.every(Number.isFinite)) marker.setLatLng(held).addTo(reveal(held, 14));
}

document.querySelectorAll("[data-map]").forEach((holder) => {
  const centre = [Number(holder.dataset.lat), Number(holder.dataset.lon)];
  if ("picking" in holder.dataset) return picker(holder, centre);
  const map = openMap(holder, centre, Number(holder.dataset.level));
  const own = pin(centre, holder.dataset.here, "info");
  const reach = L.circle(centre, { radius: 0, weight: 1, interactive: false });
  onLocate(holder, (position, metres) => {
    own.setLatLng(position).addTo(map.setView(position, Math.max(14, map.getZoom())));
    reach.setLatLng(position).setRadius(metres).addTo(map);
  });
  if (holder.dataset.points) showPoints(holder, map);
});

document.querySelectorAll("[data-near]").forEach((button) =>
  button.addEventListener("click", () =>
    navigator.geolocation.getCurrentPosition(
      ({ coords }) => {
        const address = new URL(button.dataset.near, location.href);
        address.searchParams.set("near", `${coords.latitude.toFixed(6)},${coords.longitude.toFixed(6)}`);
        location.replace(address);
      },
      () => genba.tell(document.getElementById("problem"), button.dataset.noPosition, "warning"),
      { enableHighAccuracy: true, timeout: 30000 },
    ),
  ),
);
