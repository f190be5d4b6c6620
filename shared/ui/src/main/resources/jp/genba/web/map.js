// Opening a map, finding the user on it, and starting each map of the page.
"use strict";

const CLOSEST_ZOOM = 19;

/** Someone who walks this far is told anew where they stand. */
const RETELL_METRES = 15;

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

async function fetchJson(address, parameters = {}) {
  const url = new URL(address, location.href);
  for (const [name, value] of Object.entries(parameters)) {
    [value].flat().filter((each) => each !== "").forEach((each) => url.searchParams.append(name, each));
  }
  const giveUp = new AbortController();
  setTimeout(() => giveUp.abort(), PATIENCE_MILLIS);
  const answer = await fetch(url, { signal: giveUp.signal });
  if (!answer.ok) throw new Error(answer.statusText);
  return answer.json();
}

const postFields = (address, fields) => genba.post(address, String(new URLSearchParams(fields)), "application/x-www-form-urlencoded");

/** Leaflet takes a credit as HTML, and a file's credit is someone else's text. */
const asHtml = (words) => element("span", {}, words).innerHTML;

function openMap(holder, centre, zoom) {
  const words = holder.dataset;
  const map = L.map(holder.querySelector(".map"), { zoomControl: false, minZoom: 5, maxZoom: CLOSEST_ZOOM }).setView(centre, zoom);
  map.attributionControl.setPrefix(false);
  L.control.zoom({ zoomInTitle: words.closer, zoomOutTitle: words.further }).addTo(map);
  L.control.scale({ imperial: false }).addTo(map);
  L.tileLayer("/tile?z={z}&x={x}&y={y}", { className: "ground", maxZoom: CLOSEST_ZOOM, noWrap: true, bounds: [[-85, -180], [85, 180]], attribution: asHtml(words.credit) }).addTo(map);
  new ResizeObserver(() => map.invalidateSize()).observe(map.getContainer());
  // The arrow keys move the map, and Enter is a tap on its middle.
  map.on("keydown", ({ originalEvent }) => {
    if (originalEvent.key === "Enter" && originalEvent.target === map.getContainer()) map.fire("click", { latlng: map.getCenter() });
  });
  map.on("popupopen", ({ popup }) => {
    const box = popup.getElement();
    box.querySelector(".leaflet-popup-close-button").setAttribute("aria-label", words.close);
    if (map.getContainer().matches(":focus-visible") || map.getContainer().querySelector(":focus-visible")) box.querySelector("a[href]").focus({ preventScroll: true });
    // Leaflet hears Escape only while the map itself has the focus.
    box.onkeydown = ({ key }) => key === "Escape" && map.closePopup();
  });
  map.on("popupclose", ({ popup }) => popup.getElement().querySelector(":focus-visible") && map.getContainer().focus({ preventScroll: true }));
  map.backgrounds = fetchJson("/map/backgrounds").catch(() => ({ credits: [], online: [] }));
  map.backgrounds.then(({ credits }) => credits.forEach((credit) => map.attributionControl.addAttribution(asHtml(credit))));
  return map;
}

function addButton(map, position, button) {
  L.DomEvent.disableClickPropagation(button);
  Object.assign(L.control({ position }), { onAdd: () => button }).addTo(map);
  return button;
}

/** Fills the element with what the app knows of a position: its zones, and what can be done there. */
async function describe(holder, target, position, more) {
  const asked = (target.asked = {});
  const at = `${position.lat.toFixed(6)},${position.wrap().lng.toFixed(6)}`;
  const answer = await postFields("/map/spot", { at, ...more }).catch(() => null);
  if (target.asked !== asked) return;
  if (answer) genba.follow(answer, target);
  else genba.tell(target, holder.dataset.noAnswer);
}

/** Says how far a fix may be out, as a warning where that could be another house. */
function accuracyNotice(holder, metres) {
  const coarse = metres > Number(holder.dataset.exact);
  return genba.notice(holder.dataset[coarse ? "coarse" : "accuracy"].replace("#", metres.toLocaleString("en")), coarse ? "warning" : "info");
}

/** A button that shows the user, and goes on following them while the page is open. */
function addLocating(holder, map) {
  const result = holder.querySelector(".result");
  const task = new URL(holder.dataset.points, location.href).searchParams.get("task");
  const goal = map.getCenter();
  const own = marker(goal, { icon: "own", tone: "info own" }, { interactive: false, zIndexOffset: 10000 });
  const reach = L.circle(goal, { radius: 0, weight: 1, interactive: false });
  const way = L.polyline([], { weight: 3, dashArray: "2 8", color: "#12395b", interactive: false });
  const said = element("div", { className: "stack" });
  const close = element("button", { type: "button", className: "close", onclick: () => result.replaceChildren() }, "×");
  close.setAttribute("aria-label", holder.dataset.close);
  let watch;
  let told;
  const tell = async (position, metres) => {
    const first = !told;
    const warned = said.querySelector(".error")?.textContent;
    told = { position, metres };
    await describe(holder, said, position, { accuracy: metres, ...(task && { task }) });
    if (metres > Number(holder.dataset.exact)) said.prepend(accuracyNotice(holder, metres));
    // A panel that was closed comes back when its user walks into a zone.
    const warning = said.querySelector(".error")?.textContent;
    if (first || result.firstChild || (warning && warning !== warned)) result.replaceChildren(close, said);
    if (first && holder.closest(".working-map")) map.panBy([0, result.offsetHeight / 2]);
  };
  const found = ({ coords }) => {
    const position = L.latLng(coords.latitude, coords.longitude);
    const metres = Math.ceil(coords.accuracy);
    own.setLatLng(position).addTo(map);
    reach.setLatLng(position).setRadius(metres).addTo(map);
    if (task) way.setLatLngs([position, goal]).addTo(map);
    if (!told && task) map.fitBounds([position, goal], { padding: [48, 48], maxZoom: 17 });
    else if (!told) map.setView(position, Math.max(15, map.getZoom()), { animate: false });
    if (!told || told.position.distanceTo(position) > RETELL_METRES || Math.abs(told.metres - metres) > RETELL_METRES) tell(position, metres);
  };
  const lost = () => {
    told = undefined;
    [own, reach, way].forEach((each) => each.remove());
    result.replaceChildren(close, genba.notice(holder.dataset.noPosition, "warning"));
  };
  const button = element("button", { type: "button", className: "button map-button" }, icon("locate"), holder.dataset.here);
  button.dataset.locate = "";
  addButton(map, "bottomright", button).onclick = () => {
    told = undefined;
    if (watch !== undefined) navigator.geolocation.clearWatch(watch);
    watch = navigator.geolocation.watchPosition(found, (error) => (told && error.code === error.TIMEOUT) || lost(), { enableHighAccuracy: true, timeout: 30000 });
  };
}

/** A map that is one part of a page, about one record or one task. */
async function smallMap(holder, map) {
  const shown = new Shown(holder, map);
  addLocating(holder, map);
  await shown.start();
  if (new URL(holder.dataset.points, location.href).searchParams.has("id") && shown.shapes.getLayers().length) {
    map.fitBounds(shown.shapes.getBounds(), { padding: [32, 32], maxZoom: 17 });
  }
}

document.querySelectorAll("[data-map]").forEach((holder) => {
  const centre = [Number(holder.dataset.lat), Number(holder.dataset.lon)];
  if ("picking" in holder.dataset) return picker(holder, centre);
  const map = openMap(holder, centre, Number(holder.dataset.level));
  if (holder.closest(".working-map")) workingMap(holder, map);
  else smallMap(holder, map);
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
