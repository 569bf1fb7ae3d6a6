// Starts the page, draws what has changed, and follows the server.

import { app, ask, go, language, latest, note, trainAt, view, word, writes } from "./app.js";
import { drawChart, drawOverview } from "./chart.js";
import { drawBar, drawTools } from "./controls.js";
import { drawDay } from "./day.js";
import { fill, h, part } from "./dom.js";
import { drawMoment } from "./moment.js";
import { drawPanel } from "./panel.js";

const SOON = 150;
const NOW_AND_THEN = 1000;

/** The archive shows a timeline below a path of its own, and nothing changes there. */
const followsFolder = location.pathname === "/";

/** By part, what it was last drawn from. @type {Map<string, unknown[]>} */
const drawn = new Map();
/** Counts the changes that the server has told of. */
let announced = 0;

/**
 * @param {string} name
 * @param {...unknown} grounds
 */
function isStale(name, ...grounds) {
  const before = drawn.get(name);
  drawn.set(name, grounds);
  return grounds.some((ground, i) => ground !== before?.[i]);
}

async function loadWords() {
  if (document.documentElement.lang === language() && app.words.day) return;
  app.words = await ask("words");
  document.documentElement.lang = language();
}

/** @returns {Promise<void>} */
async function loadDay() {
  const [done, asked] = [writes.done, view("attempt")];
  if (!isStale("day", language(), announced) && (app.day.attempt?.id ?? "") === asked) return;
  const day = await ask("day", { attempt: asked });
  // A write that ended meanwhile has brought a newer day.
  if (done !== writes.done) return loadDay();
  app.day = day;
  if (!day.attempt && asked === view("attempt")) note({ attempt: null });
}

const drawParts = latest(async () => {
  await loadWords();
  await loadDay();
  if (!app.day.trains.length) throw new Error(word("no_train"));
  if (!followsFolder) note({ page: "timeline" });
  // A download also holds the weeks before the test.
  const first = view("t") ? Number(view("t")) : app.day.attempts?.[0]?.start;
  if (view("page") === "timeline" && !view("train") && first) note({ train: trainAt(first, null) });
  const { day } = app;
  const onTimeline = view("page") === "timeline";
  document.title = `${day.name} · etcslog`;
  part("day").hidden = onTimeline;
  part("timeline").hidden = !onTimeline;
  if (isStale("bar", day, onTimeline)) drawBar();
  if (isStale("glance", day, onTimeline) && !onTimeline) drawDay();
  if (!onTimeline) return;
  if (isStale("panel", day, view("incident"))) drawPanel();
  if (isStale("tools", day, view("train"), view("axis"), view("kinds"))) drawTools();
  if (isStale("overview", day, view("train"))) drawOverview();
  await Promise.all([drawChart(), drawMoment()]);
});

/** @param {import("./dom.js").Child[]} content */
function banner(...content) {
  fill(part("banner"), content);
}

async function follow() {
  let again = NOW_AND_THEN;
  try {
    await loadWords();
    const done = writes.done;
    /** @type {ServerStatus} */
    const status = await ask("status");
    const { progress, problem } = status;
    again = progress !== null ? SOON : again;
    banner(
      progress !== null && h("div", "row", word(progress < 1 ? "reading" : "judging"), h("progress", progress > 0 && progress < 1 ? { value: progress } : "")),
      problem && h("div", "nok", h("pre", "", problem), status.ready && word("last_sound")),
    );
    if (status.ready && status.version !== app.day.version && !writes.pending && done === writes.done) {
      announced++;
      app.draw = drawParts;
      await drawParts();
    }
  } catch {
    banner(h("div", "nok", word("no_server")));
  }
  setTimeout(follow, again);
}

if (followsFolder) {
  void follow();
} else {
  app.draw = drawParts;
  banner(h("progress", ""));
  void go({}).then(() => banner());
}
