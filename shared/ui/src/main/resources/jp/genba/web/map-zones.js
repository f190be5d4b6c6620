// Paints zones and districts. Each kind has a pattern of its own, so that colour is never the only clue.
"use strict";

const FILLS = {
  flood: { colour: "#1668b8", strokes: "M0 6h12", strength: 0.16 },
  landslide: { colour: "#8a5200", strokes: "M-1 13L13-1M-1-1L13 13", strength: 0.18 },
  tsunami: { colour: "#00796b", strokes: "M6 0v12", strength: 0.14 },
  districts: { colour: "#5d5470", outline: [6, 4] },
  "level-3": { colour: "#e02000", strength: 0.22, outline: [], width: 3 },
  "level-4": { colour: "#aa00aa", strength: 0.24, outline: [], width: 3 },
  "level-5": { colour: "#0c000c", strength: 0.35, outline: [], width: 3 },
};

function patternOf(fill, pen) {
  const cell = element("canvas", { width: 16, height: 16 });
  const inner = Object.assign(cell.getContext("2d"), { fillStyle: fill.colour, strokeStyle: fill.colour, globalAlpha: fill.strength });
  inner.fillRect(0, 0, 16, 16);
  inner.globalAlpha = 0.6;
  inner.scale(16 / 12, 16 / 12);
  if (fill.strokes) inner.stroke(new Path2D(fill.strokes));
  const pattern = pen.createPattern(cell, "repeat");
  pattern.setTransform(new DOMMatrix().scale(0.5));
  return pattern;
}

function paintArea(pen, polygons, fill) {
  const paths = polygons.map((each) => new Path2D(each));
  Object.assign(pen, { strokeStyle: fill.colour, lineWidth: fill.width ?? (fill.outline ? 1.5 : 1), lineJoin: "round", globalAlpha: fill.outline ? 1 : 0.5 });
  pen.setLineDash(fill.outline ?? []);
  paths.forEach((path) => pen.stroke(path));
  pen.globalAlpha = 1;
  if (!fill.strength) return;
  pen.fillStyle = patternOf(fill, pen);
  paths.forEach((path) => pen.fill(path, "evenodd"));
}

function paintLabel(pen, { words, x, y }, order) {
  Object.assign(pen, { font: "bold 12px sans-serif", textAlign: "center", strokeStyle: "#fff", fillStyle: "#3c3450", lineWidth: 3 });
  pen.setLineDash([]);
  [words, order].filter(Boolean).forEach((line, i) => {
    pen.strokeText(line, x, y + 15 * i, 180);
    pen.fillText(line, x, y + 15 * i, 180);
  });
}

function blankCanvas(width, height) {
  const density = Math.min(2, Math.ceil(devicePixelRatio));
  const canvas = element("canvas", { width: width * density, height: height * density });
  canvas.getContext("2d").scale(density, density);
  return canvas;
}

function swatch(name) {
  const canvas = Object.assign(blankCanvas(30, 22), { className: "swatch" });
  paintArea(canvas.getContext("2d"), ["M2 2h26v18H2Z"], FILLS[name]);
  return canvas;
}

/** A layer of the kinds for which `isShown` holds. */
function zoneLayer(isShown) {
  const paint = (pen, areas) => {
    const ordered = (area) => area.fill && isShown("orders");
    for (const area of areas.filter((each) => isShown(each.layer))) paintArea(pen, area.polygons, FILLS[area.layer]);
    for (const area of areas.filter(ordered)) paintArea(pen, area.polygons, FILLS[area.fill]);
    for (const area of areas.filter((each) => each.label && (isShown(each.layer) || ordered(each)))) {
      paintLabel(pen, area.label, ordered(area) && area.order);
    }
  };
  const createTile = ({ x, y, z }, done) => {
    const canvas = blankCanvas(256, 256);
    fetchJson("/map/zones", { z, x, y })
      .then((areas) => paint(canvas.getContext("2d"), areas))
      .then(() => done(null, canvas), (failure) => done(failure, canvas));
    return canvas;
  };
  return new (L.GridLayer.extend({ createTile }))({ maxZoom: CLOSEST_ZOOM, noWrap: true, zIndex: 9 });
}
