// The timeline's chart, with the strip of the whole recording above it.

import { app, ask, clock, go, language, latest, train, view, word } from "./app.js";
import { fill, h, part, placed } from "./dom.js";
import { atTime, cursor, pan, span, within, zoom } from "./places.js";

const LEGEND_HEIGHT = 26;
const holder = part("chart");
const line = h("div", "cursor");
const shownSpan = h("div", "window");

/** @type {DayJourney | null} */
let journey = null;
/** @type {{chart: uPlot, settings: PlotSettings, key: string} | null} */
let plot = null;
let loaded = "";

class DayPainter extends LanePainter {
  /**
   * @override
   * @param {number} top
   */
  balises(top) {
    super.balises(top);
    if (!journey) return;
    this.messages(journey.received, this.row(journey.lanes.length + 1, word("lane_received")), "#17508f");
    this.messages(journey.sent, this.row(journey.lanes.length + 2, word("lane_sent")), "#17653a");
  }

  /**
   * @param {MessageMark[]} all
   * @param {number} top
   * @param {string} colour
   */
  messages(all, top, colour) {
    const lost = new Set(all.filter((mark) => mark.lost).map((mark) => mark.time));
    this.visible(all).forEach(({ x, time, label: number }, i, marks) => {
      const label = lost.has(time) ? `${number} ${word("fate_lost")}` : number;
      this.pen.fillStyle = lost.has(time) ? FAILED : colour;
      this.pen.fillRect(Math.round(x), top + 3, lost.has(time) ? 3 : 1, 10);
      if ((marks[i + 1]?.x ?? this.chart.width) - x > this.width(label) + 7) this.pen.fillText(label, x + 4, top + 8.5);
    });
  }
}

/** @returns {Axis} */
function axis() {
  return view("axis") === "distance" ? "distance" : "time";
}

/**
 * Where a time lies on the chart's axis.
 * @param {number} time
 */
function along(time, last = false) {
  return axis() === "time" || !journey ? time / 1000 : convert(time / 1000, journey.time, journey.distance, last);
}

/**
 * @param {uPlot} chart
 * @param {MouseEvent} event
 */
function timeUnder(chart, event) {
  const value = chart.posToVal(event.clientX - chart.over.getBoundingClientRect().left, "x");
  return 1000 * (axis() === "time" || !journey ? value : convert(value, journey.distance, journey.time));
}

/** The open attempt's steps and its failure; without one, every attempt and incident. */
function marks() {
  const { attempt, attempts = [], incidents = [] } = app.day;
  const own = /** @param {{engine: number | null}} item */ ({ engine }) => engine === null || engine === train().engine;
  /** @type {(time: number | null, label: string) => Mark[]} */
  const mark = (time, label) => (time === null ? [] : [{ time: time / 1000, distance: along(time), label }]);
  const { from, to } = span();
  const seen = /** @param {Mark} one */ (one) => one.time * 1000 >= from && one.time * 1000 <= to;
  const steps = attempt
    ? attempt.steps.flatMap((step) => (/^\d/.test(step.id) ? mark(step.t, step.id) : []))
    : attempts.filter(own).flatMap((one) => mark(one.start, one.case));
  const failures = attempt
    ? mark(attempt.failure, `✗ ${word("divergence")}`)
    : incidents.filter(own).flatMap((one) => mark(one.t, word(`incident_${one.kind}`)));
  const few = failures.filter(seen);
  return { steps: steps.filter(seen).sort((a, b) => a.time - b.time), failures: few.length <= 3 ? few : [] };
}

function size() {
  return { width: holder.clientWidth, height: Math.max(200, holder.clientHeight - LEGEND_HEIGHT) };
}

/** @param {() => DayJourney} current */
function create(current) {
  /** @type {PlotSettings} */
  const settings = {
    ...size(),
    axis: axis(),
    lines: SPEED_LINES,
    rows: current().lanes.length + 3,
    journey: current,
    painter: (chart) => new DayPainter(chart, current(), settings.axis, word("balises")),
    word,
    clock: (seconds, exact) => clock(seconds * 1000, exact).slice(0, exact ? 11 : 8),
    zoom: (from, to) => void go(within(from * 1000, to * 1000), true),
  };
  const chart = speedPlot(holder, settings);
  const surface = chart.over.parentElement ?? chart.over;
  let pressed = 0;
  surface.onpointerdown = (event) => (pressed = event.clientX);
  surface.onpointerup = (event) => {
    const inside = event.clientX >= chart.over.getBoundingClientRect().left;
    if (inside && Math.abs(event.clientX - pressed) <= 3) void go(atTime(timeUnder(chart, event)));
    else if (event.pointerType === "touch") void pan((pressed - event.clientX) / chart.over.clientWidth);
  };
  surface.ondblclick = () => void go({ from: null, to: null }, true);
  surface.onwheel = (event) => {
    event.preventDefault();
    if (event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) void pan((event.deltaX || event.deltaY) / 800);
    else void zoom(2 ** Math.max(-1, Math.min(1, event.deltaY / 250)), timeUnder(chart, event));
  };
  chart.over.append(line);
  chart.hooks.draw?.push(drawCursor);
  return { chart, settings };
}

export function drawCursor() {
  const { from, to } = span();
  line.hidden = !plot || cursor() < from || cursor() > to;
  line.style.left = `${plot?.chart.valToPos(along(cursor()), "x")}px`;
  line.style.bottom = `${-AXIS_HEIGHT - (plot?.settings.rows ?? 0) * LANE_HEIGHT}px`;
}

export const drawChart = latest(async () => {
  const { from, to } = span();
  const wanted = [app.day.reading, view("train"), from, to, language()].join();
  if (wanted !== loaded) {
    journey = await ask("span", { train: view("train"), from, to });
    loaded = wanted;
  }
  const shown = journey;
  if (!shown || !holder.clientWidth) return;
  [...shown.balises, ...shown.received, ...shown.sent].forEach((mark) => (mark.distance = along(mark.time * 1000)));
  Object.assign(shown, marks());
  const key = [axis(), language(), app.day.zone].join();
  if (plot?.key !== key) {
    plot?.chart.destroy();
    plot = { ...create(() => journey ?? shown), key };
  }
  const { chart, settings } = plot;
  chart.batch(() => {
    chart.setData(plotData(settings), false);
    chart.setScale("x", { min: along(from), max: Math.max(along(from) + (axis() === "time" ? 0 : 1), along(to, true)) });
  });
  holder.dataset.span = `${from}-${to}`;
  placed(shownSpan, train(), from, to);
});

export function drawOverview() {
  const whole = train();
  const strip = part("overview");
  const own = /** @param {{engine: number | null}} item */ ({ engine }) => engine === null || engine === whole.engine;
  fill(
    strip,
    (app.day.attempts ?? []).filter(own).map((one) => one.start !== null && placed(h("div", { className: `block ${one.verdict.id}`, title: one.id }), whole, one.start, one.end ?? one.start)),
    (app.day.incidents ?? []).filter(own).map((one) => placed(h("div", { className: "pin", title: one.summary }), whole, one.t, one.t)),
    shownSpan,
  );
  strip.title = `${clock(whole.start)} – ${clock(whole.end)}`;
  strip.onpointerdown = strip.onpointermove = (event) => {
    if (!event.buttons) return;
    const box = strip.getBoundingClientRect();
    const time = whole.start + ((event.clientX - box.left) / box.width) * (whole.end - whole.start);
    const { from, to } = span();
    void go({ ...atTime(time), ...within(time - (to - from) / 2, time + (to - from) / 2) });
  };
}

new ResizeObserver(() => holder.clientWidth > 0 && plot?.chart.setSize(size())).observe(holder);
