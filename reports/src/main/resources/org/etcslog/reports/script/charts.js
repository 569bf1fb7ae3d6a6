// Replaces the still speed charts by two that share their zoom and their cursor.

const CHART_HEIGHT = 262;
const LEAST_SPAN = 0.5;

/**
 * @param {number} seconds from midnight
 * @param {boolean} exact
 */
function clockTime(seconds, exact) {
  return new Date(Math.round(seconds * 1000)).toISOString().slice(11, exact ? 22 : 19);
}

/**
 * The value on one rising axis that goes with a value on the other. While the train stands, one distance has many
 * times: `latest` picks the last of them.
 * @param {number} value
 * @param {number[]} from
 * @param {number[]} to
 * @param {boolean} latest
 */
function convert(value, from, to, latest = false) {
  const next = from.findIndex((known) => (latest ? known > value : known >= value));
  if (next <= 0) return to[next === 0 ? 0 : to.length - 1];
  return to[next - 1] + ((value - from[next - 1]) / (from[next] - from[next - 1])) * (to[next] - to[next - 1]);
}

class SpeedCharts {
  /** @param {Journey} journey */
  constructor(journey) {
    this.journey = journey;
    /** @type {Map<Axis, uPlot>} */
    this.charts = new Map();
    this.first = journey.time[0];
    this.last = Math.max(this.first + 1, journey.time[journey.time.length - 1]);
    this.from = this.first;
    this.to = this.last;
    this.readout = byId("readout", HTMLOutputElement);
    this.hint = this.readout.value;
    for (const axis of /** @type {Axis[]} */ (["time", "distance"])) {
      const holder = document.getElementById(`chart-${axis}`);
      if (holder) this.add(axis, holder);
    }
    // Buttons do for a finger or a keyboard what dragging does for a mouse.
    this.button("zoom-in", 0.25, -0.25);
    this.button("zoom-left", -0.5, -0.5);
    this.button("zoom-right", 0.5, 0.5);
    byId("zoom-reset", HTMLButtonElement).onclick = () => this.zoom(this.first, this.last);
    byId("chart-tools", HTMLElement).hidden = false;
    this.zoom(this.first, this.last);
  }

  /**
   * A button that moves both ends of the view, each by a part of its span.
   * @param {string} id
   * @param {number} start
   * @param {number} end
   */
  button(id, start, end) {
    byId(id, HTMLButtonElement).onclick = () => {
      const span = this.to - this.from;
      const [from, to] = [this.from + start * span, this.to + end * span];
      const back = Math.max(0, this.first - from) - Math.max(0, to - this.last);
      this.zoom(from + back, to + back);
    };
  }

  /**
   * @param {Axis} axis
   * @param {HTMLElement} holder
   */
  add(axis, holder) {
    const { journey } = this;
    const stepped = uPlot.paths.stepped?.({ align: 1 });
    /** @type {[(number | null)[], uPlot.Series][]} */
    const all = [
      [journey.target, { label: word("target_speed"), stroke: MUTED, dash: [2, 3], paths: stepped }],
      [journey.permitted, { label: word("permitted_speed"), stroke: "#8a5a00", width: 1.5, dash: [6, 4], paths: stepped }],
      [journey.speed, { label: word("train_speed"), stroke: "#17508f", width: 2 }],
    ];
    const lines = all.filter(([values]) => values.some((value) => value !== null));
    const size = () => ({ width: holder.clientWidth, height: CHART_HEIGHT });
    /** @type {uPlot.Options} */
    const options = {
      ...size(),
      title: `${word(`over_${axis}`)} (km/h)`,
      padding: [26, 28, (journey.lanes.length + 1) * LANE_HEIGHT, 0],
      legend: { live: false, markers: { dash: (chart, i) => (chart.series[i].dash ? "dashed" : "solid") } },
      cursor: { y: false, points: { show: false }, drag: { setScale: false }, bind: { dblclick: () => null } },
      scales: { x: { time: false }, y: { range: (_chart, _least, most) => [0, Math.max(10, (most ?? 0) * 1.1)] } },
      series: [{}, ...lines.map(([, series]) => ({ ...series, points: { show: false } }))],
      axes: this.axes(axis),
      hooks: {
        drawClear: [(chart) => new LanePainter(chart, journey, axis).gaps()],
        draw: [(chart) => new LanePainter(chart, journey, axis).paint()],
        setSelect: [(chart) => this.select(chart, axis)],
      },
    };
    const chart = new uPlot(options, [journey[axis], ...lines.map(([values]) => values)], holder);
    chart.over.ondblclick = () => this.zoom(this.first, this.last);
    chart.over.onpointermove = chart.over.onpointerdown = (event) => {
      const left = event.clientX - chart.over.getBoundingClientRect().left;
      this.point(convert(chart.posToVal(left, "x"), journey[axis], journey.time), chart);
    };
    chart.over.onmouseleave = () => this.point(null, chart);
    new ResizeObserver(() => holder.clientWidth > 0 && chart.setSize(size())).observe(holder);
    holder.classList.add("live");
    this.charts.set(axis, chart);
  }

  /**
   * @param {Axis} axis
   * @returns {uPlot.Axis[]}
   */
  axes(axis) {
    const common = { font: CHART_FONT, stroke: MUTED, ticks: { size: 4, width: 1, stroke: "#c3c9d1" } };
    /** @type {uPlot.Axis} */
    const along =
      axis === "time"
        ? {
            incrs: [0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 21600, 86400],
            values: (_chart, ticks, _axis, _space, step) => ticks.map((tick) => clockTime(tick, step < 1)),
          }
        : { values: (_chart, ticks) => ticks.map((tick) => `${tick} m`) };
    return [
      { ...common, ...along, size: AXIS_HEIGHT, gap: 3, space: 90, grid: { show: false } },
      { ...common, size: 78, space: 24, grid: { width: 1, stroke: "#e6e9ed" } },
    ];
  }

  /**
   * @param {uPlot} chart
   * @param {Axis} axis
   */
  select(chart, axis) {
    const { left, width } = chart.select;
    chart.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
    if (width > 3) {
      const { time, [axis]: values } = this.journey;
      this.zoom(convert(chart.posToVal(left, "x"), values, time), convert(chart.posToVal(left + width, "x"), values, time, true));
    }
  }

  /**
   * @param {number} from in seconds, as is the other end
   * @param {number} to
   */
  zoom(from, to) {
    this.from = from;
    this.to = Math.max(to, from + LEAST_SPAN);
    const { time, distance } = this.journey;
    const least = convert(this.from, time, distance);
    this.charts.get("time")?.setScale("x", { min: this.from, max: this.to });
    this.charts.get("distance")?.setScale("x", { min: least, max: Math.max(least + 1, convert(this.to, time, distance, true)) });
    byId("zoom-left", HTMLButtonElement).disabled = this.from <= this.first;
    byId("zoom-right", HTMLButtonElement).disabled = this.to >= this.last;
    byId("zoom-reset", HTMLButtonElement).disabled = this.from <= this.first && this.to >= this.last;
    this.point(null, null);
  }

  /**
   * Shows one moment in the other chart and in words. The values are those last recorded, never interpolated.
   * @param {number | null} seconds
   * @param {uPlot | null} origin the chart under the pointer, which moves its own cursor
   */
  point(seconds, origin) {
    const { journey } = this;
    for (const [axis, chart] of this.charts) {
      const left = seconds === null ? -10 : chart.valToPos(convert(seconds, journey.time, journey[axis]), "x");
      if (chart !== origin) chart.setCursor({ left, top: 10 });
    }
    if (seconds === null) {
      this.readout.value = `${clockTime(this.from, false)} – ${clockTime(this.to, false)} · ${this.hint}`;
      return;
    }
    const after = journey.time.findIndex((time) => time > seconds);
    const at = Math.max(0, (after < 0 ? journey.time.length : after) - 1);
    /** @type {(key: string, values: (number | null)[]) => string} */
    const speed = (key, values) => (values[at] === null ? "" : `${word(key)} ${values[at]} km/h`);
    this.readout.value = [
      clockTime(seconds, true),
      `${Math.round(convert(seconds, journey.time, journey.distance))} m`,
      speed("train_speed", journey.speed),
      speed("permitted_speed", journey.permitted),
      speed("target_speed", journey.target),
      ...journey.lanes.map((lane) => lane.bands.find((band) => band.from <= at && at < band.to)?.label),
    ]
      .filter(Boolean)
      .join(" · ");
  }
}

if (pageData.journey) new SpeedCharts(pageData.journey);
