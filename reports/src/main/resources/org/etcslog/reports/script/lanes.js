// Draws what surrounds a speed chart: step marks above it, and mode, level, brake and balises below.

/**
 * @typedef {"time" | "distance"} Axis
 * @typedef {{time: number, distance: number, label: string}} Mark
 * @typedef {{from: number, to: number, label: string, brief: string, colour: string}} Band
 * @typedef {{name: string, bands: Band[]}} Lane
 * @typedef {object} Journey
 * @property {number[]} time seconds from local midnight
 * @property {number[]} distance metres
 * @property {(number | null)[]} speed
 * @property {(number | null)[]} permitted
 * @property {(number | null)[]} target
 * @property {(number | null)[]} [restrictive]
 * @property {Lane[]} lanes
 * @property {Mark[]} balises
 * @property {Mark[]} steps
 * @property {Mark[]} failures
 * @property {Band[]} gaps
 */

const INK = "#1b2430";
const MUTED = "#56616e";
const FAILED = "#b3261e";
const LANE_HEIGHT = 18;
const AXIS_HEIGHT = 26;
const CHART_FONT = `12px ${getComputedStyle(document.body).fontFamily}`;

class LanePainter {
  /**
   * @param {uPlot} chart
   * @param {Journey} journey
   * @param {Axis} axis
   * @param {string} balisesName
   */
  constructor(chart, journey, axis, balisesName) {
    this.balisesName = balisesName;
    this.chart = chart;
    this.journey = journey;
    this.axis = axis;
    this.pen = chart.ctx;
    this.left = chart.bbox.left / devicePixelRatio;
    this.top = chart.bbox.top / devicePixelRatio;
    this.right = this.left + chart.bbox.width / devicePixelRatio;
    this.bottom = this.top + chart.bbox.height / devicePixelRatio;
  }

  paint() {
    const { pen, journey } = this;
    pen.save();
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.textBaseline = "middle";
    pen.textAlign = "left";
    pen.font = CHART_FONT;
    journey.lanes.forEach((lane, row) => this.lane(lane, this.row(row, lane.name)));
    this.balises(this.row(journey.lanes.length, this.balisesName));
    pen.font = `600 ${CHART_FONT}`;
    this.steps();
    this.failures();
    pen.restore();
  }

  /** @param {number} value */
  x(value) {
    return this.left + this.chart.valToPos(value, "x");
  }

  /** @param {string} text */
  width(text) {
    return this.pen.measureText(text).width;
  }

  /** @param {Mark[]} marks */
  visible(marks) {
    return marks
      .map((mark) => ({ ...mark, x: this.x(mark[this.axis]) }))
      .filter((mark) => mark.x >= this.left - 1 && mark.x <= this.right + 1);
  }

  /**
   * Names a row, and gives its top.
   * @param {number} row
   * @param {string} name
   */
  row(row, name) {
    const top = this.bottom + AXIS_HEIGHT + row * LANE_HEIGHT;
    this.pen.fillStyle = MUTED;
    this.pen.fillText(name, this.left - 8 - this.width(name), top + 8.5);
    return top;
  }

  /**
   * @param {Lane} lane
   * @param {number} top
   */
  lane(lane, top) {
    const { pen } = this;
    const values = this.journey[this.axis];
    pen.fillStyle = "#f6f7f9";
    pen.fillRect(this.left, top, this.right - this.left, LANE_HEIGHT - 2);
    for (const band of lane.bands) {
      const from = Math.max(this.left, this.x(values[band.from]));
      const width = Math.min(this.right, this.x(values[band.to])) - from;
      if (width < 0) continue;
      pen.fillStyle = band.colour;
      pen.fillRect(from, top, Math.max(1, width - 1), LANE_HEIGHT - 2);
      pen.fillStyle = INK;
      pen.fillText([band.label, band.brief].find((label) => this.width(label) + 5 <= width) ?? "", from + 3, top + 8.5);
    }
  }

  /** @param {number} top */
  balises(top) {
    const { pen } = this;
    this.visible(this.journey.balises).forEach(({ x, label }, i, marks) => {
      pen.fillStyle = INK;
      pen.fill(new Path2D(`M${x} ${top + 3}l5 9h-10z`));
      pen.fillStyle = MUTED;
      if ((marks[i + 1]?.x ?? this.chart.width) - x > this.width(label) + 13) pen.fillText(label, x + 7, top + 8.5);
    });
  }

  /** Beneath the curves, which break off there. */
  gaps() {
    const { pen } = this;
    const values = this.journey[this.axis];
    pen.save();
    pen.scale(devicePixelRatio, devicePixelRatio);
    for (const gap of this.journey.gaps) {
      const from = Math.max(this.left, this.x(values[gap.from]));
      const width = Math.min(this.right, this.x(values[gap.to])) - from;
      pen.fillStyle = gap.colour;
      if (width >= 0) pen.fillRect(from, this.top, Math.max(2, width), this.bottom - this.top);
    }
    pen.restore();
  }

  failures() {
    const { pen } = this;
    for (const { x, label } of this.visible(this.journey.failures)) {
      const width = this.width(label) + 10;
      const left = x + width > this.right ? x - width : x;
      pen.fillStyle = FAILED;
      pen.fillRect(Math.round(x) - 1, this.top, 2, this.bottom - this.top);
      pen.fillRect(left, this.top, width, 17);
      pen.fillStyle = "#fff";
      pen.fillText(label, left + 5, this.top + 9);
    }
  }

  /** Steps too close for a label each share one, such as "3–5". */
  steps() {
    const { pen } = this;
    /** @type {{x: number, first: string, label: string}[]} */
    const groups = [];
    for (const step of this.visible(this.journey.steps)) {
      pen.fillStyle = "#8791a099";
      pen.fillRect(Math.round(step.x), this.top - 6, 1, this.bottom - this.top + 6);
      const last = groups[groups.length - 1];
      if (last && step.x <= last.x + this.width(last.label) + 4) {
        last.label = `${last.first}–${step.label}`;
      } else {
        groups.push({ x: step.x, first: step.label, label: step.label });
      }
    }
    for (const group of groups) {
      pen.fillStyle = INK;
      pen.fillText(group.label, Math.min(group.x - 3, this.chart.width - this.width(group.label)), this.top - 14);
    }
  }
}
