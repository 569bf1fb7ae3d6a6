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
    const size = () => ({ width: holder.clientWidth, height: CHART_HEIGHT });
    const chart = speedPlot(holder, {
      ...size(),
      axis,
      title: `${word(`over_${axis}`)} (km/h)`,
      lines: SPEED_LINES.filter(({ key }) => journey[key]?.some((value) => value !== null)),
      rows: journey.lanes.length + 1,
      journey: () => journey,
      painter: (own) => new LanePainter(own, journey, axis, word("balises")),
      word,
      clock: clockTime,
      zoom: (from, to) => this.zoom(from, to),
    });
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
