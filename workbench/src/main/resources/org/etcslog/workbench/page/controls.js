// The bars of buttons, and the keys that do the same.

import { app, clock, date, go, language, note, train, view, word, write } from "./app.js";
import { button, choice, fill, h, isField, part } from "./dom.js";
import { togglePlay } from "./film.js";
import { dialogue, markStimulus } from "./forms.js";
import { goToTime, step } from "./moment.js";
import { nextAttempt } from "./panel.js";
import { atTime, cursor, pan, span, zoom } from "./places.js";

const KINDS = ["balise", "radio", "brake", "driver", "dmi", "supervision", "trackside", "camcorder", "state"];

/** @type {"" | "protocols" | "handover"} */
let busy = "";

/** @param {"protocols" | "handover"} what */
async function writeDocuments(what) {
  busy = what;
  drawBar();
  const done = await write(what);
  busy = "";
  if (done && what === "handover") h("a", { href: "handover.zip", download: "handover.zip" }).click();
  await go(done ? { page: null } : {}, done && Boolean(view("page")));
  drawBar();
}

export function drawBar() {
  const { sheet, name } = app.day;
  /** @type {(page: string, key: string) => HTMLElement} */
  const tab = (page, key) => button(word(key), () => go({ page }, true), { id: `to-${key}`, ariaCurrent: view("page") === page ? "page" : null });
  /** @type {(what: "protocols" | "handover", className: string) => HTMLElement} */
  const writer = (what, className) => button(word(busy === what ? "writing" : `write_${what}`), () => writeDocuments(what), { id: `write-${what}`, className, disabled: Boolean(busy) });
  fill(
    part("bar"),
    h("b", "clip", h("span", "quiet", "etcslog "), name),
    h("nav", "tabs", sheet ? [tab("", "day"), tab("timeline", "timeline")] : h("a", { href: "../../" }, word("search"))),
    sheet && [
      button("↶", () => write("undo"), { id: "undo", title: word("key_undo"), disabled: !sheet.undo }),
      button("↷", () => write("redo"), { id: "redo", title: word("key_redo"), disabled: !sheet.redo }),
      writer("protocols", "main"),
      writer("handover", ""),
    ],
    choice("language", word("language"), [["de", "DE"], ["pl", "PL"], ["en", "EN"]], language(), (lang) => go({ lang })),
    button("?", help, { id: "help", title: word("keys") }),
  );
}

export function drawTools() {
  const time = h("input", { id: "time", defaultValue: clock(cursor(), true), ariaLabel: word("key_time"), title: word("key_time"), autocomplete: "off" });
  time.onfocus = () => time.select();
  time.onkeydown = (event) => event.key === "Enter" && void (time.blur(), goToTime(time.value));
  const { trains, sheet } = app.day;
  /** @type {[string, string][]} */
  const names = trains.map((own, i) => [String(i), `${word("train")} ${own.engine ?? "?"}, ${date(own.start)} ${clock(own.start)}`]);
  fill(
    part("tools"),
    time,
    h("span", "quiet clip", `${date(train().start)} · ${app.day.zone === "Z" ? "UTC" : app.day.zone}`),
    trains.length > 1 && choice("train", word("train"), names, view("train"), (own) => go({ train: own, from: null, to: null, t: null, n: null, place: null }, true)),
    h(
      "span",
      "group",
      button("‹", () => pan(-0.5), { id: "pan-left", title: word("earlier") }),
      button("−", () => zoom(2), { id: "zoom-out", title: word("zoom_out") }),
      button("+", () => zoom(0.5), { id: "zoom-in", title: word("zoom_in") }),
      button("›", () => pan(0.5), { id: "pan-right", title: word("later") }),
      button(word("zoom_reset"), () => go({ from: null, to: null }, true), { id: "zoom-reset" }),
    ),
    choice("axis", word("key_axis"), [["", word("axis_time")], ["distance", word("axis_distance")]], view("axis"), (axis) => go({ axis })),
    sheet && button(`${word("mark_stimulus")}…`, markStimulus, { id: "mark-stimulus" }),
  );
  const search = h("input", { id: "search", type: "search", defaultValue: view("q"), placeholder: word("search_hint"), ariaLabel: word("search"), autocomplete: "off" });
  search.oninput = () => void go({ q: search.value, n: null, place: null });
  search.onkeydown = (event) => event.key === "Enter" && void (note({ q: search.value }), step(event.shiftKey ? -1 : 1));
  /** @type {[string, string][]} */
  const kinds = KINDS.map((kind) => [kind, word(`kind_${kind}`)]);
  fill(part("event-tools"), choice("kinds", word("kind"), [["", word("events")], ...kinds, ["all", word("all_records")]], view("kinds"), (own) => go({ kinds: own })), search);
}

/** @param {number} share of the span */
function nudge(share) {
  const { from, to } = span();
  return go(atTime(Math.min(train().end, Math.max(train().start, cursor() + (to - from) * share))));
}

/** Shows its moment, and lets the space bar tick it. */
function toOpenCheckpoint() {
  const open = document.querySelector(".is-unobserved");
  open?.querySelector("button")?.click();
  open?.querySelector("input")?.focus();
}

/** @type {[word: string, shown: string, actions: Record<string, () => unknown>][]} */
const KEYS = [
  ["key_record", "↑ ↓  k j", { ArrowUp: () => step(-1), ArrowDown: () => step(1), k: () => step(-1), j: () => step(1), PageUp: () => step(-15), PageDown: () => step(15) }],
  ["key_cursor", "← →", { ArrowLeft: () => nudge(-0.01), ArrowRight: () => nudge(0.01) }],
  ["key_zoom", "w s  + −", { w: () => zoom(0.5), s: () => zoom(2), "+": () => zoom(0.5), "-": () => zoom(2) }],
  ["key_pan", "a d", { a: () => pan(-0.25), d: () => pan(0.25) }],
  ["zoom_reset", "0", { 0: () => go({ from: null, to: null }, true) }],
  ["key_axis", "x", { x: () => go({ axis: view("axis") ? null : "distance" }) }],
  ["key_time", "g", { g: () => part("time").focus() }],
  ["key_search", "/", { "/": () => part("search").focus() }],
  ["key_attempt", "p n", { p: () => nextAttempt(-1), n: () => nextAttempt(1) }],
  ["key_tick", "c", { c: toOpenCheckpoint }],
  ["key_play", "f", { f: togglePlay }],
  ["mark_stimulus", "m", { m: () => app.day.sheet && markStimulus() }],
  ["key_page", "t", { t: () => app.day.sheet && go({ page: view("page") ? null : "timeline" }, true) }],
  ["key_undo", "Ctrl+Z", {}],
  ["key_redo", "Ctrl+Y", {}],
  ["keys", "?", { "?": help }],
];

function help() {
  dialogue(word("keys"), [h("div", "keys", KEYS.flatMap(([key, shown]) => [h("kbd", "", shown), h("span", "", word(key))])), h("p", "quiet", word("mouse_hint"))]);
}

addEventListener("keydown", (event) => {
  const { target, key } = event;
  if (document.querySelector("dialog[open]") || !app.day.trains.length) return;
  if (isField(target) || target instanceof HTMLSelectElement || target instanceof HTMLVideoElement) {
    if (key === "Escape") target.blur();
    return;
  }
  if (event.ctrlKey || event.metaKey || event.altKey) {
    const action = key === "z" ? "undo" : key === "y" || key === "Z" ? "redo" : null;
    if (action && app.day.sheet?.[action]) void write(action);
    return;
  }
  const action = KEYS.find(([, , actions]) => key in actions)?.[2][key];
  if (action && (view("page") === "timeline" || "tnp?".includes(key))) {
    event.preventDefault();
    action();
  }
});
