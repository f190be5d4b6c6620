// The map with everything on it: where it opens, its legend and filters, and the maps from the internet.
"use strict";

const WIDE = matchMedia("(min-width: 900px)");

/** Moves the map to all that matters. If nothing does, it shows the gauges and the shelters. */
function fit(shown, home) {
  const points = shown.points();
  const boxes = shown.visible().filter((each) => each.box).map((each) => boundsOf(each.box));
  const news = points.filter((point) => point.matters);
  const extent = boxes.reduce((all, box) => all.extend(box), extentOf(news));
  if (!extent.isValid()) extent.extend(extentOf(points.filter((point) => !point.box && home.centre.distanceTo(point.position) < 100000)));
  points.filter((point) => point.icon === "hall").forEach((hall) => extent.extend(hall.position));
  shown.map.invalidateSize();
  if (extent.isValid() && (news.length || points.length > 1)) shown.map.fitBounds(extent, { paddingTopLeft: [56, 56], paddingBottomRight: [44, 56], maxZoom: 14, animate: false });
  else shown.map.setView(home.centre, home.zoom, { animate: false });
}

function legendRow(sample, words, input) {
  return element(input ? "label" : "div", { className: "legend-row" }, ...(input ? [input] : []), sample, element("span", {}, words));
}

function legendEntry(layer, shown, onToggle) {
  const entry = element("div", { className: "legend-entry" });
  const samples = [...(layer.fills ?? []).map((each) => [swatch(each.fill), each.meaning]), ...layer.looks.map((each) => [pin(each), each.meaning])];
  if (layer.name) {
    const checked = !shown.hidden.has(layer.key);
    const input = element("input", { type: "checkbox", name: layer.key, checked, onchange: () => onToggle(layer.key) });
    const plain = samples.find(([, meaning]) => !meaning)?.[0] ?? (layer.fills ? "" : pin({ icon: layer.looks[0]?.icon, tone: "plain" }));
    const count = layer.fills || layer.key === "hall" ? "" : (layer.count ?? layer.points.length).toLocaleString("en");
    const row = legendRow(plain, layer.name, input);
    row.append(element("small", {}, count));
    entry.classList.toggle("off", !checked);
    entry.append(row, element("div", { className: "legend-kinds" }, ...samples.filter(([, meaning]) => meaning).map(([sample, meaning]) => legendRow(sample, meaning))));
  }
  if (layer.remark) entry.append(element("p", { className: "quiet" }, layer.remark));
  return entry;
}

/** Offers the maps from the internet that an administrator has turned on. The own map stays beneath. */
function offerOnline(frame, map, online, chosen, onChange) {
  const backgrounds = online.filter((each) => !each.overlay);
  const tiles = new Map(online.map((each) => [each.key, L.tileLayer(each.address, {
    maxZoom: CLOSEST_ZOOM, maxNativeZoom: each.closest, attribution: asHtml(each.credit), opacity: each.overlay ? 0.7 : 1, zIndex: each.overlay ? 5 : 2,
  })]));
  const on = chosen ?? backgrounds.slice(0, 1).map((each) => each.key);
  const offered = [...(backgrounds.length ? [{ key: "own", name: frame.dataset.ownMap }] : []), ...online];
  const inputs = offered.map((each) => element("input", {
    type: each.overlay ? "checkbox" : "radio", name: each.overlay ? each.key : "background", value: each.key, checked: each.key === "own" || on.includes(each.key),
  }));
  const rows = offered.map((each, i) => element("div", { className: "legend-entry" }, legendRow("", each.name, inputs[i])));
  const depths = element("div", { className: "legend-kinds" });
  const caution = element("p", { className: "quiet" });
  const apply = () => {
    const keys = inputs.filter((each) => each.checked).map((each) => each.value);
    const drawn = online.filter((each) => keys.includes(each.key));
    rows.forEach((row, i) => row.classList.toggle("off", !inputs[i].checked || !offered[i].overlay));
    tiles.forEach((layer, key) => (keys.includes(key) ? layer.addTo(map) : layer.remove()));
    caution.textContent = drawn.find((each) => each.caution)?.caution ?? "";
    depths.replaceChildren(...(drawn.find((each) => each.depths.length)?.depths ?? []).map((depth) => {
      const sample = element("span", { className: "swatch" });
      sample.style.background = depth.slice(0, 7);
      return legendRow(sample, depth.slice(8));
    }));
    onChange(keys);
  };
  const list = frame.querySelector("[data-online]");
  list.append(...rows, depths, caution);
  list.addEventListener("change", apply);
  apply();
}

/** A tap on the map asks about that place, unless it only closes what was open. */
function askOnTap(holder, map, legend) {
  let closing = false;
  map.on("preclick", () => {
    const covering = legend.open && getComputedStyle(legend).position === "absolute";
    closing = covering || Boolean(holder.querySelector(".leaflet-popup"));
    if (covering) legend.open = false;
  });
  map.on("click", async ({ latlng }) => {
    if (closing) return;
    const said = element("div", { className: "stack spot-words" });
    const zoom = map.getZoom();
    // The first half of a double tap, which zooms, asks nothing.
    await Promise.all([describe(holder, said, latlng), new Promise((done) => setTimeout(done, 300))]);
    if (zoom === map.getZoom()) L.popup({ minWidth: 220, maxWidth: 260 }).setLatLng(latlng).setContent(said).openOn(map);
  });
}

function workingMap(holder, map) {
  const frame = holder.closest(".working-map");
  const is = (use) => frame.classList.contains(`${use}-map`);
  const legend = frame.querySelector(".legend");
  const hours = frame.querySelector("[data-hours]");
  const home = { centre: map.getCenter(), zoom: map.getZoom() };
  const shown = new Shown(holder, map);
  // The address keeps the view, for the way back from a record and for the wall and the printer.
  const kept = new URLSearchParams(is("card") ? "" : location.hash.slice(1));
  const listed = (name) => kept.get(name)?.split(",").filter(Boolean);
  const keep = () => {
    if (!is("screen")) return;
    const { lat, lng } = map.getCenter();
    if (map.placed) kept.set("at", [lat.toFixed(5), lng.toFixed(5), map.getZoom()]);
    kept.set("hours", shown.hours);
    kept.set("off", [...shown.hidden]);
    history.replaceState(null, "", `#${kept}`);
    legend.querySelectorAll("a[href^='/map/']").forEach((link) => (link.hash = `${kept}&box=${map.getBounds().toBBoxString()}`));
  };
  shown.hidden = new Set(listed("off"));
  hours.value = kept.get("hours") ?? "";
  shown.hours = hours.value;

  const filter = () => {
    shown.hours = hours.value;
    shown.moved(true);
  };
  const toggle = (key) => {
    if (!shown.hidden.delete(key)) shown.hidden.add(key);
    shown.draw();
  };
  const showAll = () => {
    shown.hidden.clear();
    hours.value = "";
    filter();
  };
  hours.addEventListener("change", filter);
  frame.classList.toggle("timed", Boolean(shown.hours));
  let explained;
  shown.onChange = () => {
    keep();
    if (shown.hours || shown.layers.some((each) => shown.hidden.has(each.key))) {
      holder.querySelector("[data-notes]").append(is("paper")
        ? element("p", { className: "notice warning" }, frame.dataset.partial)
        : element("button", { type: "button", className: "notice info", onclick: showAll }, frame.dataset.filtered));
    }
    const summary = JSON.stringify(shown.layers.map((each) => [each.key, each.count ?? each.points.length, each.looks, each.fills, each.remark, shown.hidden.has(each.key)]));
    if (summary === explained) return;
    explained = summary;
    const focused = legend.contains(document.activeElement) && document.activeElement.name;
    const general = [legendRow(pin({ icon: "other", tone: "plain" }, 9), frame.dataset.many), legendRow(pin({ icon: "other", tone: "plain", approximate: true }), frame.dataset.rough)];
    frame.querySelector("[data-layers]").replaceChildren(
      ...shown.layers.filter((each) => each.name || each.remark).map((each) => legendEntry(each, shown, toggle)),
      element("div", { className: "legend-entry legend-kinds general" }, ...general),
    );
    if (focused) legend.querySelector(`[name='${focused}']`)?.focus();
  };

  if (is("screen")) document.documentElement.classList.add("map-page");
  const layOutLegend = () => (legend.open = is("wall") || is("paper") || (is("screen") && WIDE.matches));
  layOutLegend();
  WIDE.addEventListener("change", layOutLegend);
  // A wheel over one part of a page must scroll the page.
  if (is("card")) map.scrollWheelZoom.disable();
  map.backgrounds.then(({ online }) => online.length && offerOnline(frame, map, online, listed("online"), (keys) => {
    kept.set("online", keys);
    keep();
  }));

  const refit = async () => {
    await shown.refresh(true);
    fit(shown, home);
    await shown.moved();
  };
  if (!is("paper")) {
    const whole = element("button", { type: "button", className: "button map-button", title: holder.dataset.whole, onclick: refit }, icon("whole"));
    addButton(map, "topleft", whole);
  }
  if (is("screen")) addLocating(holder, map);
  if (is("screen") || is("card")) askOnTap(holder, map, legend);
  if (is("wall")) {
    let touched = 0;
    holder.addEventListener("pointerdown", () => (touched = Date.now()));
    holder.addEventListener("wheel", () => (touched = Date.now()), { passive: true });
    setInterval(() => Date.now() - touched > OLD_PAGE_MILLIS && refit(), 3 * REFRESH_MILLIS);
  }

  const numbers = (name, count) => (listed(name)?.length === count && listed(name).map(Number).every(Number.isFinite) ? listed(name).map(Number) : null);
  const [at, box] = [numbers("at", 3), numbers("box", 4)];
  map.invalidateSize();
  if (is("paper") && box) map.fitBounds(boundsOf(box).pad(-0.1), { animate: false });
  else if (is("screen") && at) map.setView([at[0], at[1]], at[2], { animate: false });
  else if ("fitting" in frame.dataset) return shown.start(() => {
    fit(shown, home);
    map.placed = true;
  });
  map.placed = true;
  return shown.start();
}
