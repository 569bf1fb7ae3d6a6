// The film of the DMI, in step with the cursor, beside what was read from it. Its start and its corners are set here by eye.

import { app, clock, go, view, word, write } from "./app.js";
import { button, choice, fill, h, part } from "./dom.js";
import { atTime, cursor } from "./places.js";

const SVG = "http://www.w3.org/2000/svg";
const video = h("video", { muted: true, playsInline: true, preload: "auto" });
const still = h("img", { hidden: true, alt: "" });
const outline = document.createElementNS(SVG, "svg");
const controls = h("div", "film-controls");
part("film").append(h("div", "screen", video, still, outline), controls);

/** @type {"" | "start" | "corners"} */
let setting = "";
/** @type {number[][]} */
let corners = [];
let chosen = "";
let unplayable = "";

export function videos() {
  return app.day.files.filter((file) => file.type === "video");
}

/** @param {number} time */
export function filmAt(time) {
  return videos().find(({ start, end }) => start !== null && end !== null && start <= time && time < end);
}

/**
 * @param {DayFile} file
 * @param {number} time
 */
export function frameAddress(file, time) {
  return `frame?${new URLSearchParams({ file: file.name, t: String(Math.round(time)) })}`;
}

function shown() {
  return (!setting && filmAt(cursor())) || videos().find((file) => file.name === chosen) || videos()[0];
}

export function togglePlay() {
  if (!video.paused) video.pause();
  else if (!setting && filmAt(cursor()) && !video.hidden) void video.play();
}

/** @param {typeof setting} next */
function set(next) {
  video.pause();
  [setting, corners] = [next, []];
  drawFilm();
}

video.onplay = video.onpause = video.onloadedmetadata = () => drawFilm();

// The browser lacks the codec, so the server gives single frames.
video.onerror = () => {
  unplayable = chosen;
  drawFilm();
};

video.ontimeupdate = () => {
  const file = videos().find((own) => own.name === chosen);
  if (!video.paused && !setting && file?.start != null && view("page") === "timeline") {
    playedTo = Math.round(file.start + (video.currentTime * 1000) / (1 + file.drift / 1e6));
    void go(atTime(playedTo));
  }
};

let playedTo = 0;

outline.onclick = (event) => {
  const toPicture = outline.getScreenCTM()?.inverse();
  if (setting !== "corners" || !toPicture) return;
  const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(toPicture);
  corners = [...corners.slice(0, 3), [Math.round(x), Math.round(y)]];
  drawFilm();
};

export function drawFilm() {
  const file = shown();
  const readings = app.moment?.readings ?? [];
  const panel = part("film");
  panel.hidden = !file;
  panel.classList.toggle("large", Boolean(setting));
  if (!file) return;
  if (chosen !== file.name) video.src = `video?${new URLSearchParams({ file: file.name })}`;
  chosen = file.name;
  const runs = filmAt(cursor()) === file;
  video.hidden = unplayable === chosen;
  still.hidden = !video.hidden || !runs;
  if (!still.hidden) still.src = frameAddress(file, cursor());
  video.controls = setting === "start";
  video.classList.toggle("idle", !runs && !setting);
  if (!setting && !runs) video.pause();
  if (!setting && runs && (video.paused || cursor() !== playedTo)) {
    const position = ((cursor() - (file.start ?? 0)) * (1 + file.drift / 1e6)) / 1000;
    if (Math.abs(video.currentTime - position) > 0.01) video.currentTime = position;
  }
  drawCorners(file);
  const own = readings.filter((reading) => app.day.files[reading.source] === file);
  fill(controls, setting ? asking(file) : [playing(file, runs), runs && h("div", "readings", own.length ? own.map(reading) : h("span", "quiet", word("nothing_read")))]);
}

/** @param {Moment["readings"][number]} read */
function reading({ kind, subject, speed, since }) {
  const words = speed !== null ? `${word(`${subject}_speed`)} ${speed}` : kind === "observed-text" ? `“${subject}”` : subject;
  return h("span", { className: "chip", title: clock(since, true) }, words);
}

/**
 * @param {DayFile} file
 * @param {boolean} runs
 */
function playing(file, runs) {
  const editable = app.day.sheet && !video.hidden;
  const { start } = file;
  return h(
    "div",
    "row",
    runs && !video.hidden && button(video.paused ? "▶" : "■", togglePlay, { id: "play", title: word("key_play") }),
    !runs && start !== null && button(word("to_film"), () => go(atTime(start), true), { id: "to-film" }),
    editable && button(word("film_start"), () => set("start"), { id: "film-start" }),
    editable && button(word("film_corners"), () => set("corners"), { id: "film-corners" }),
    file.basis === "assumed" && h("span", "open", word("not_aligned")),
  );
}

/** @param {DayFile} file */
function asking(file) {
  const kind = setting === "start" ? "videos" : "corners";
  /** @param {string} value */
  const save = (value) => write("edit", { kind, key: file.name, value }).then((done) => done && set(""));
  const value = () => (setting === "start" ? new Date(cursor() - video.currentTime * 1000).toISOString() : corners.join(" "));
  return h(
    "div",
    "asking",
    h("p", "", setting === "start" ? word("start_hint") : word("corners_hint", corners.length)),
    videos().length > 1 && choice("film-file", word("source_video"), videos().map(({ name }) => [name, name]), chosen, (name) => ((video.src = `video?${new URLSearchParams({ file: (chosen = name) })}`), set(setting))),
    button(setting === "start" ? word("start_here", clock(cursor(), true)) : word("save"), () => save(value()), { id: "film-save", className: "main", disabled: setting === "corners" && corners.length < 4 }),
    app.day.sheet?.says[kind]?.[file.name] !== undefined && button(word("automatic"), () => save("")),
    button(word("cancel"), () => set("")),
  );
}

/** @param {DayFile} file */
function drawCorners(file) {
  const stated = app.day.sheet?.says.corners?.[file.name];
  const points = corners.length || !Array.isArray(stated) ? corners : stated;
  outline.setAttribute("viewBox", `0 0 ${video.videoWidth || 1} ${video.videoHeight || 1}`);
  outline.style.display = setting === "corners" ? "" : "none";
  const polygon = document.createElementNS(SVG, "polygon");
  polygon.setAttribute("points", points.join(" "));
  const dots = points.map(([cx, cy]) => {
    const dot = document.createElementNS(SVG, "circle");
    Object.entries({ cx, cy, r: video.videoWidth / 120 }).forEach(([name, value]) => dot.setAttribute(name, String(value)));
    return dot;
  });
  outline.replaceChildren(polygon, ...dots);
}
