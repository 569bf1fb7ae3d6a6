// What the cursor drives: the event list, the record under it, and what was in force.

import { app, ask, clock, go, language, latest, note, number, view, word, write } from "./app.js";
import { drawChart, drawCursor } from "./chart.js";
import { button, fill, h, part, toast } from "./dom.js";
import { drawFilm } from "./film.js";
import { atRecord, atTime, cursor } from "./places.js";

let loaded = "";
let steps = 0;
let typed = "";
let headerShown = false;

/** @type {{file: DayFile, t: number, title: string} | null} */
let toBeMoved = null;

function wanted() {
  return [app.day.reading, language(), cursor(), ...(/** @type {const} */ (["train", "n", "place", "field", "kinds", "q"]).map(view))].join();
}

export const drawMoment = latest(async () => {
  const asked = wanted();
  const move = { step: steps, typed };
  [steps, typed] = [0, ""];
  if (asked !== loaded || move.step || move.typed) {
    /** @type {Moment} */
    const moment = await ask("moment", { train: view("train"), t: cursor(), n: view("n"), place: view("place"), kinds: view("kinds"), q: view("q"), ...move });
    app.moment = moment;
    loaded = asked;
    if (moment.missed) toast(word(moment.missed));
    else if (asked === wanted() && (move.step || move.typed)) {
      note({ ...atTime(moment.t), n: moment.n });
      loaded = wanted();
      void drawChart();
    }
  }
  if (!app.moment) return;
  drawEvents(app.moment);
  drawRecord(app.moment);
  drawForce(app.moment);
  drawCursor();
  drawFilm();
  const time = document.getElementById("time");
  if (time instanceof HTMLInputElement && time !== document.activeElement) time.value = time.defaultValue = clock(cursor(), true);
  part("panes").dataset.t = String(app.moment.t);
});

/** @param {number} records forwards, or backwards if negative */
export function step(records) {
  steps += records;
  return drawMoment();
}

/** @param {string} text */
export function goToTime(text) {
  typed = text;
  return drawMoment();
}

/**
 * The source and an arrow say what the first words would, and leave room for the rest. A change of mode says nothing but that.
 * @param {EventRow} event
 */
function brief({ arrow, text, group, state }) {
  if (arrow || group === "camcorder" || group === "trackside") return `${arrow} ${text.replace(/^.*?: /, "")}`;
  return group === "state" && state ? [h("b", "", state), ` ${text}`] : text;
}

/**
 * The protocol's field tree, with the blanks taken out that all its lines share.
 * @param {string} tree
 */
function narrowed(tree) {
  const gap = /(?<=^ *\w+) {2,}/;
  const lines = tree.split("\n");
  const spare = Math.min(...lines.map((line) => gap.exec(line)?.[0].length ?? Infinity)) - 2;
  return lines.map((line) => line.replace(gap, (blanks) => blanks.slice(spare)));
}

/** @param {Moment} moment */
function drawEvents({ events }) {
  const list = part("event-list");
  const rows = events.map((event) => {
    const file = app.day.files[event.source];
    const row = h(
      "div",
      { className: `event ${event.group}${event.current ? " current" : ""}`, title: `${event.text}\n${file.name}` },
      h("span", "time", clock(event.t, true)),
      h("span", `origin ${file.type}`, word(`short_${file.type}`)),
      h("span", "quiet mode", event.state),
      h("span", "", event.ignored && h("b", "nok", "⊘ "), brief(event)),
    );
    row.onclick = () => void go({ ...atTime(event.t), n: event.n });
    return row;
  });
  fill(
    list,
    events.length > 1 && button(`↑ ${word("earlier")}`, () => step(-30), { className: "more" }),
    rows.length ? rows : h("p", "quiet empty", word("no_records")),
    events.length > 1 && button(`↓ ${word("later")}`, () => step(30), { className: "more" }),
  );
  const current = rows[events.findIndex((event) => event.current)];
  list.scrollTop = current ? current.offsetTop - list.clientHeight / 2 + current.clientHeight : 0;
}

/** @param {Moment} moment */
function drawRecord({ record }) {
  const file = record && app.day.files[record.source];
  const lines = narrowed(record?.fields ?? "");
  const deciding = view("field") ? Number(view("field")) : -1;
  // The recorder's header is the same in every record, and would push the telegram out of sight.
  const hidden = record && !headerShown && lines.length > record.header + 3 && (deciding < 0 || deciding >= record.header) ? record.header : 0;
  const mark = deciding >= 0 && h("mark", "", lines[deciding]);
  const toggle = () => ((headerShown = !headerShown), drawMoment());
  const body = h(
    "div",
    "scroll",
    toBeMoved && moving(toBeMoved),
    record && h("p", "lead", record.title),
    record?.rulings.map((ruling) => h("p", "ruling", `⊘ ${ruling}`)),
    record && record.header > 0 && (hidden > 0 || headerShown) && button(`${hidden ? "▸" : "▾"} ${word("recorder_header")}`, toggle, { id: "header", className: "link" }),
    h("pre", "", mark ? [[...lines.slice(hidden, deciding), ""].join("\n"), mark, ["", ...lines.slice(deciding + 1)].join("\n")] : lines.slice(hidden).join("\n")),
  );
  const movable = app.day.sheet && record && file && file.basis !== "reference" && file.type !== "video" && !toBeMoved;
  fill(
    part("record"),
    h(
      "div",
      "pane-head",
      h("h3", "", word("record")),
      h("span", { className: "quiet clip", title: record?.place ?? "" }, record?.place),
      movable && button(word("correct_clock"), () => ((toBeMoved = { file, t: record.t, title: record.title }), drawMoment()), { id: "correct-clock" }),
    ),
    body,
  );
  if (mark && !toBeMoved) body.scrollTop = mark.offsetTop - body.clientHeight / 2;
}

/**
 * Corrects a file's clock by eye: one of its records is put where the cursor is.
 * @param {{file: DayFile, t: number, title: string}} record
 */
function moving({ file, t, title }) {
  const ahead = (file.ahead + t - cursor()) / 1000;
  const end = () => ((toBeMoved = null), drawMoment());
  return h(
    "div",
    "asking",
    h("p", "", word("move_hint", title, file.name)),
    button(word("move_here", ahead.toFixed(3)), () => write("edit", { kind: "clocks", key: file.name, value: `${ahead.toFixed(3)} s` }).then(end), { id: "move-here", className: "main" }),
    button(word("cancel"), end),
  );
}

/** @param {Moment} moment */
function drawForce({ state }) {
  /** @param {number | null} metres */
  const place = (metres) => (metres === null ? "" : `${metres > 0 ? "+" : ""}${number(Math.round(metres))}`);
  const rows = state?.stored.map((item) => {
    const { record } = item;
    const name = `${word(`stored_${item.kind}`)}${item.id === null ? "" : ` ${item.id}`}`;
    const stretch = [place(item.from), place(item.to)].filter(Boolean).join(" … ");
    const detail = [item.basis !== "KNOWN" && word(`basis_${item.basis.toLowerCase()}`), item.detail.replace(/\d{4}-\d\d-\d\dT[\d:.]+Z/, (time) => clock(Date.parse(time), true))].filter(Boolean).join("; ");
    return h(
      "div",
      "stored",
      record ? button(name, () => go(atRecord(record), true), { className: "link", title: word("set_at", clock(record.t, true)) }) : h("span", "", name),
      h("span", "n", item.speed !== null && `${number(item.speed)} km/h`),
      h("span", { className: "n", title: word("from_front") }, stretch && `${stretch} m`),
      detail && h("small", "", detail),
    );
  });
  const scrolled = part("force").querySelector(".scroll")?.scrollTop ?? 0;
  const body = h("div", "scroll", rows ?? h("p", "quiet empty", word("no_recording")));
  const now = [state?.level, state?.mode, state?.speed != null && `${number(state.speed)} km/h`].filter(Boolean).join(" · ");
  fill(part("force"), h("div", "pane-head", h("h3", "", word("in_force")), h("b", "clip", now)), body);
  body.scrollTop = scrolled;
}
