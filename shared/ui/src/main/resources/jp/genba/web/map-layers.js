// What a map shows: fetching its layers, keeping them fresh, and listing what a pin stands for.
"use strict";

const REFRESH_MILLIS = 20000;

/** A group of up to this many is listed when it is tapped. A larger one is zoomed into. */
const LISTED_AT_ONCE = 5;

/** The most groups of records whose boxes fit into one address. */
const MOST_BOXES = 60;

const SHAPE_COLOURS = { error: "#b0160b", warning: "#c25e00", quiet: "#76828f" };

const boundsOf = ([west, south, east, north]) => L.latLngBounds([south, west], [north, east]);
const extentOf = (points) => points.reduce((all, point) => all.extend(point.box ? boundsOf(point.box) : point.position), L.latLngBounds([]));

class Shown {
  constructor(holder, map) {
    Object.assign(this, { holder, map, layers: [], hidden: new Set(), hours: "", stale: false, onChange() {} });
    this.shapes = L.featureGroup().addTo(map);
    this.pins = L.layerGroup().addTo(map);
    this.zones = zoneLayer((key) => !this.hidden.has(key)).on("tileerror", () => {
      this.painted = undefined;
      this.stale = true;
      this.tell();
    });
  }

  /** Loads everything, and from then on keeps it fresh. `place` may move the map once it is known what there is. */
  async start(place) {
    await this.refresh(Boolean(place));
    place?.();
    this.map.on("moveend", () => this.moved());
    if (place) await this.moved();
    // Paper says when it was made, and so must stay as it was then.
    if (!this.holder.closest(".paper-map")) setInterval(() => this.refresh(), REFRESH_MILLIS);
  }

  query(everywhere) {
    return { hours: this.hours, ...(!everywhere && { z: Math.round(this.map.getZoom()), box: this.map.getBounds().pad(0.25).toBBoxString() }) };
  }

  async refresh(everywhere) {
    const query = this.query(everywhere);
    try {
      const layers = await fetchJson(this.holder.dataset.points, query);
      // The records of a view that was left meanwhile must not replace those of this one.
      const current = JSON.stringify(query) === JSON.stringify(this.query(everywhere));
      this.layers = current ? layers : [...this.layers.filter((each) => each.records), ...layers.filter((each) => !each.records)];
      this.stale = false;
    } catch (failure) {
      this.stale = true;
    }
    this.draw();
  }

  async moved(evenIfNone) {
    const asked = (this.asked = {});
    this.draw();
    if (!evenIfNone && !this.layers.some((each) => each.records)) return;
    const records = await fetchJson("/map/records", this.query()).catch(() => null);
    if (asked !== this.asked) return;
    if (records) this.layers = [...records, ...this.layers.filter((each) => !each.records)];
    else this.stale = true;
    this.draw();
  }

  visible() {
    return this.layers.filter((each) => !this.hidden.has(each.key));
  }

  points(layers = this.visible()) {
    return layers.flatMap((layer) => layer.points.map((point) => Object.assign(point, { layer, apart: layer.apart })));
  }

  draw() {
    const refocus = genba.holdFocus(this.holder);
    drawPins(this.map, this.pins, this.points(), (group, at) => this.open(group, at));
    this.shapes.clearLayers();
    for (const { geometry, tone } of this.visible().flatMap((each) => each.shapes ?? [])) {
      const line = geometry.type === "LineString";
      const style = { color: SHAPE_COLOURS[tone] ?? "#12395b", weight: line ? 7 : 3, fillOpacity: 0.22, dashArray: tone === "quiet" ? "4 12" : null };
      L.geoJSON(geometry, { style, interactive: false }).addTo(this.shapes);
    }
    const painted = this.visible().filter((each) => each.fills).map((each) => each.key + each.revision).join();
    if (painted !== this.painted) {
      this.painted = painted;
      this.zones.remove();
      if (painted) this.zones.addTo(this.map);
    }
    this.tell();
    refocus();
  }

  tell() {
    this.holder.classList.toggle("stale", this.stale);
    const notes = this.visible().filter((each) => each.note && this.holder.closest(".working-map")).map(({ note, noteAddress }) =>
      element(noteAddress ? "a" : "p", { className: "notice warning", href: noteAddress }, note));
    this.holder.querySelector("[data-notes]").replaceChildren(...(this.stale ? [genba.notice(this.holder.dataset.stale, "error")] : []), ...notes);
    this.onChange();
  }

  open(group, at) {
    const { map } = this;
    const extent = extentOf(group.points);
    const inOnePlace = extent.getNorthEast().distanceTo(extent.getSouthWest()) < 10;
    if (group.count > LISTED_AT_ONCE && !inOnePlace && map.getZoom() < CLOSEST_ZOOM - 1) {
      const zoom = Math.max(map.getZoom() + 1, map.getBoundsZoom(extent, false, [96, 96]));
      map.setView(extent.getCenter(), Math.min(zoom, CLOSEST_ZOOM - 1));
      return;
    }
    const link = ({ address, words, detail }) => element("a", { href: address }, words, ...(detail ? [element("small", {}, detail)] : []));
    const [records, others] = [true, false].map((wanted) => group.points.filter((point) => Boolean(point.box) === wanted));
    const known = others.flatMap((point) => (point.links.length ? point.links.map(link) : element("p", {}, point.caption)));
    const fetched = element("div");
    const list = element("div", { className: "listed" }, ...(group.gravest.box ? [fetched, ...known] : [...known, fetched]));
    const popup = L.popup({ maxHeight: 260, minWidth: 220, offset: [0, -10] }).setLatLng(at).setContent(list);
    const boxes = records.slice(0, MOST_BOXES).map((point) => `${point.layer.key}:${point.box}`);
    const more = async (from) => {
      const page = await fetchJson("/map/group", { in: boxes, hours: this.hours, from }).catch(() => null);
      fetched.querySelector("button")?.remove();
      fetched.append(...(page ? page.links.map(link) : [genba.notice(this.holder.dataset.noAnswer, "error")]));
      const onclick = (event) => {
        event.stopPropagation();
        event.target.disabled = true;
        more(page.next);
      };
      if (page?.more) fetched.append(element("button", { type: "button", className: "button", onclick }, page.more));
    };
    (boxes.length ? more(0) : Promise.resolve()).then(() => popup.openOn(map));
  }
}
