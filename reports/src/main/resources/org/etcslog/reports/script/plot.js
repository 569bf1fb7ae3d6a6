// One speed chart, over time or distance, for the protocol and the workbench.

/**
 * @typedef {{key: "speed" | "permitted" | "target" | "restrictive", word: string, look: uPlot.Series}} SpeedLine
 * @typedef {object} PlotSettings
 * @property {Axis} axis
 * @property {number} width
 * @property {number} height
 * @property {string} [title]
 * @property {SpeedLine[]} lines
 * @property {number} rows of lanes and marks below it
 * @property {() => Journey} journey
 * @property {(chart: uPlot) => LanePainter} painter
 * @property {(key: string) => string} word
 * @property {(seconds: number, exact: boolean) => string} clock
 * @property {(from: number, to: number) => void} zoom is given the seconds that were dragged over
 */

const STEPPED = uPlot.paths.stepped?.({ align: 1 });

/** @type {SpeedLine[]} */
const SPEED_LINES = [
  { key: "restrictive", word: "restrictive_speed", look: { stroke: "#d9cdf0", width: 5, paths: STEPPED } },
  { key: "target", word: "target_speed", look: { stroke: MUTED, dash: [2, 3], paths: STEPPED } },
  { key: "permitted", word: "permitted_speed", look: { stroke: "#8a5a00", width: 1.5, dash: [6, 4], paths: STEPPED } },
  { key: "speed", word: "train_speed", look: { stroke: "#17508f", width: 2 } },
];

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

/**
 * @param {PlotSettings} settings
 * @returns {uPlot.AlignedData}
 */
function plotData({ journey, axis, lines }) {
  return [journey()[axis], ...lines.map(({ key }) => journey()[key] ?? [])];
}

/**
 * @param {PlotSettings} settings
 * @returns {uPlot.Axis[]}
 */
function plotAxes({ axis, clock }) {
  const common = { font: CHART_FONT, stroke: MUTED, ticks: { size: 4, width: 1, stroke: "#c3c9d1" } };
  /** @type {uPlot.Axis} */
  const along =
    axis === "time"
      ? {
          incrs: [0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 21600, 86400, 604800],
          values: (_chart, ticks, _axis, _space, step) => ticks.map((tick) => clock(tick, step < 1)),
        }
      : { values: (_chart, ticks, _axis, _space, step) => ticks.map((tick) => (step < 1000 ? `${tick} m` : `${tick / 1000} km`)) };
  return [
    { ...common, ...along, size: AXIS_HEIGHT, gap: 3, space: 90, grid: { show: false } },
    { ...common, size: 78, space: 24, grid: { width: 1, stroke: "#e6e9ed" } },
  ];
}

/**
 * @param {HTMLElement} holder
 * @param {PlotSettings} settings
 */
function speedPlot(holder, settings) {
  const { width, height, title, axis, painter } = settings;
  /** @param {uPlot} chart */
  const select = (chart) => {
    const { left, width: dragged } = chart.select;
    chart.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
    if (dragged > 3) {
      const { time, [axis]: values } = settings.journey();
      settings.zoom(convert(chart.posToVal(left, "x"), values, time), convert(chart.posToVal(left + dragged, "x"), values, time, true));
    }
  };
  /** @type {uPlot.Options} */
  const options = {
    width,
    height,
    title,
    padding: [26, 28, settings.rows * LANE_HEIGHT, 0],
    legend: { live: false, markers: { dash: (chart, i) => (chart.series[i].dash ? "dashed" : "solid") } },
    cursor: { y: false, points: { show: false }, drag: { setScale: false }, bind: { dblclick: () => null } },
    scales: { x: { time: false }, y: { range: (_chart, _least, most) => [0, Math.max(10, (most ?? 0) * 1.1)] } },
    series: [{}, ...settings.lines.map((line) => ({ ...line.look, label: settings.word(line.word), points: { show: false } }))],
    axes: plotAxes(settings),
    hooks: { drawClear: [(chart) => painter(chart).gaps()], draw: [(chart) => painter(chart).paint()], setSelect: [select] },
  };
  return new uPlot(options, plotData(settings), holder);
}
