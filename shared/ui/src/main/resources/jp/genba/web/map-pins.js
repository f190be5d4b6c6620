// Pins: their icons, and laying them out so that none covers another.
"use strict";

/** Each is a path on a square of 24, and can be told from the others in black and white. */
const ICONS = {
  gauge: "M3 7q3-3 6 0t6 0 6 0M3 13q3-3 6 0t6 0 6 0M3 19q3-3 6 0t6 0 6 0",
  finding: "M2 20L8 6h8l6 14zM13 6l-3 6 4 2-2 6",
  casualty: "M9 3h6v6h6v6h-6v6H9v-6H3V9h6z",
  building: "M2 12l10-9 10 9M5 10v11h14V10M13 9l-3 5 4 2-2 5",
  damage: "M12 3l10 18H2zM12 10v5M12 18v.1",
  "abnormal-sign": "M13 2L5 14h6l-1 8 9-13h-6z",
  closure: "M12 3a9 9 0 1 0 .01 0zM6 6l12 12M18 6L6 18",
  isolation: "M2 12h6M16 12h6M8 6v12M16 6v12M13 9l-2 6",
  inundation: "M12 2q7 9 7 13a7 7 0 0 1-14 0q0-4 7-13zM6 15q3-2 6 0t6 0",
  shelter: "M15 4v.1M14 8l-3 6 4 3v5M14 8l2 4h4M13 8H9l-3 3M11 14l-2 4H4",
  placard: "M5 3h14v18H5zM9 8h6M9 12h6M9 16h3",
  task: "M6 22V3M6 4h14l-4 4.5 4 4.5H6",
  person: "M12 3a4 4 0 1 0 .01 0zM4 21q0-7 8-7t8 7",
  call: "M5 3h4l2 5-3 2q2 4 6 6l2-3 5 2v4q-1 2-3 2Q4 19 3 6q0-2 2-3z",
  gate: "M4 21V4h16v17M4 10h16M4 16h16M12 4v6",
  hall: "M12 3a9 9 0 1 0 .01 0zM12 8a4 4 0 1 0 .01 0z",
  "clear-spot": "M4 13l5 6L20 5",
  "unchecked-spot": "M7 8q0-5 5-5t5 5q0 2-3 4t-2 4M12 21v.1",
  "damage-spot": "M12 3v12M12 21v.1",
  other: "M12 4l8 8-8 8-8-8z",
  own: "",
  chosen: "M12 3v18M3 12h18",
  locate: "M12 6a6 6 0 1 0 .01 0zM12 2v4M12 18v4M2 12h4M18 12h4M12 12v.1",
  whole: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
};

/** The room that a pin takes with its sign and its count, and that of one with no icon and so no sign. */
const PIN_ROOM = [58, 50];
const BARE_PIN_ROOM = [34, 42];

/** With more pins than this, shelters are named only from close by. */
const FEW_PINS = 15;

/** Where a pin may step aside to, in units of that room. */
const ASIDE = [[-1, 0], [1, 0], [0, -1], [0, 1], [-1, -1], [1, -1], [-1, 1], [1, 1]];

function icon(name) {
  const [svg, path] = ["svg", "path"].map((tag) => document.createElementNS("http://www.w3.org/2000/svg", tag));
  svg.setAttribute("viewBox", "0 0 24 24");
  svg.setAttribute("class", `icon icon-${name}`);
  path.setAttribute("d", ICONS[name] ?? ICONS.other);
  svg.append(path);
  return svg;
}

/** A pin that looks like this point, and stands for so many others too. */
function pin(look, others = 0) {
  const made = element("span", { className: `pin ${look.tone}` }, look.icon ? icon(look.icon) : look.sign);
  made.classList.toggle("rough", Boolean(look.approximate));
  made.classList.toggle("many", others > 0);
  if (look.icon && look.sign) made.append(element("b", { className: "sign" }, look.sign));
  if (others > 0) made.append(element("b", { className: "others" }, `+${others.toLocaleString("en")}`));
  return made;
}

function marker(position, look, options, others) {
  return L.marker(position, { icon: L.divIcon({ html: pin(look, others), className: "spot", iconSize: [48, 48] }), keyboard: options?.interactive !== false, ...options });
}

const isNews = (point) => point.box || point.matters;

/**
 * Groups the points, the gravest first, so that each group is drawn where its gravest lies and no
 * two touch. Tasks and people are grouped only with one another, and the rest step aside for them.
 */
function layOut(map, points) {
  const groups = [];
  const [width, height] = points.some((point) => point.icon) ? PIN_ROOM : BARE_PIN_ROOM;
  const touches = (one, other) => Math.abs(one.x - other.x) < width && Math.abs(one.y - other.y) < height;
  const ordered = [...points].sort((one, other) => Boolean(other.apart) - Boolean(one.apart) || other.rank - one.rank || (other.count ?? 0) - (one.count ?? 0));
  for (const point of ordered) {
    const origin = map.project(point.position);
    const near = groups.filter((group) => touches(group.at, origin) || touches(group.origin, origin));
    near.sort((one, other) => one.origin.distanceTo(origin) - other.origin.distanceTo(origin));
    let group = near.find((each) => each.gravest.apart === point.apart) ?? (isNews(point) ? undefined : near[0]);
    if (!group) {
      const places = [[0, 0], ...ASIDE].map(([x, y]) => origin.add([x * width * 1.01, y * height * 1.01]));
      const at = places.find((place) => !groups.some((each) => touches(each.at, place)));
      group = at ? { at, origin, gravest: point, points: [] } : near[0];
      if (at) groups.push(group);
    }
    if (point.rank > group.gravest.rank) group.gravest = { ...point, apart: group.gravest.apart };
    group.points.push(point);
  }
  for (const group of groups) {
    // Shelters and quiet gauges must not swell the count of what has happened.
    const news = group.points.filter(isNews);
    group.count = news.length ? news.reduce((sum, point) => sum + (point.count ?? 1), isNews(group.gravest) ? 0 : 1) : group.points.length;
  }
  return groups;
}

/** Gives a caption to each group that has one and has room for it below. */
function placeCaptions(groups, zoom) {
  const taken = groups.map(({ at }) => L.bounds(at.subtract([20, 22]), at.add([20, 17])));
  for (const group of groups) {
    const { caption, icon } = group.gravest;
    if (!caption || (icon === "shelter" && zoom < 14 && groups.length > FEW_PINS)) continue;
    const words = caption.length > 12 ? `${caption.slice(0, 11)}…` : caption;
    const half = words.length * 6.5;
    const room = L.bounds(group.at.add([-half, 18]), group.at.add([half, 34]));
    if (taken.some((each) => each.intersects(room))) continue;
    taken.push(room);
    group.caption = words;
  }
}

function drawPins(map, drawn, points, onTap) {
  const bounds = map.getBounds().pad(0.25);
  const groups = layOut(map, points.filter((each) => bounds.contains(each.position)));
  placeCaptions(groups, map.getZoom());
  const refocus = genba.holdFocus(map.getContainer());
  drawn.clearLayers();
  for (const group of groups) {
    const { gravest } = group;
    const [at, origin] = [group.at, group.origin].map((pixel) => map.unproject(pixel));
    if (!group.at.equals(group.origin)) L.polyline([origin, at], { weight: 2, color: "#14181d", interactive: false }).addTo(drawn);
    const title = gravest.links[0]?.words ?? gravest.caption ?? gravest.layer.name;
    // The Tab key passes over pins at the edge and beyond it, where their focus could not be seen.
    const options = { title, keyboard: map.getBounds().pad(-0.05).contains(at), autoPanOnFocus: false };
    const made = marker(at, gravest, options, group.count - 1).addTo(drawn).on("click", () => onTap(group, at));
    made.on("keydown", ({ originalEvent }) => {
      if (originalEvent.key !== "Enter") return;
      originalEvent.preventDefault();
      onTap(group, at);
    });
    if (group.caption) made.getElement().append(element("span", { className: "caption" }, group.caption));
  }
  refocus();
}
