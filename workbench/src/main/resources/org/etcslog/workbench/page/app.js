// What all parts share: the view, which the URL holds; the day; the words; and the way to the server.

import { toast } from "./dom.js";

/** @typedef {"page" | "attempt" | "incident" | "train" | "from" | "to" | "t" | "n" | "place" | "field" | "axis" | "kinds" | "q" | "lang"} ViewKey */
/** @typedef {Partial<Record<ViewKey, string | number | null>>} ViewChange */

export const app = {
  /** @type {Day} */
  day: { name: "", zone: "UTC", trains: [], files: [] },
  /** @type {Moment | null} */
  moment: null,
  /** @type {Record<string, string>} */
  words: {},
  /** Draws whatever the view or the day has changed. */
  draw: async () => {},
};

let parameters = new URLSearchParams(location.hash.slice(1));
let writing = 0;

addEventListener("popstate", () => {
  parameters = new URLSearchParams(location.hash.slice(1));
  void app.draw();
});

/** @param {ViewKey} key */
export function view(key) {
  return parameters.get(key) ?? "";
}

/** @param {ViewChange} change */
function changed(change) {
  const next = new URLSearchParams(parameters);
  for (const [key, value] of Object.entries(change)) {
    if (value === null || value === "") next.delete(key);
    else next.set(key, String(typeof value === "number" ? Math.round(value) : value));
  }
  return next;
}

/** @param {ViewChange} change */
export function href(change) {
  return `#${changed(change)}`;
}

/**
 * Changes the view without drawing. Browsers limit how often the URL may change, so it follows a moment later.
 * @param {ViewChange} change
 */
export function note(change) {
  parameters = changed(change);
  clearTimeout(writing);
  writing = setTimeout(() => history.replaceState(null, "", `#${parameters}`), 120);
}

/**
 * @param {ViewChange} change
 * @param {boolean} jump whether the browser's Back undoes it
 */
export function go(change, jump = false) {
  if (jump) {
    history.replaceState(null, "", `#${parameters}`);
    history.pushState(null, "", href(change));
  }
  note(change);
  return app.draw();
}

export function language() {
  return [view("lang"), ...navigator.languages.map((name) => name.slice(0, 2))].find((id) => ["de", "pl", "en"].includes(id)) ?? "en";
}

/**
 * @param {string} key
 * @param {...(string | number)} values
 */
export function word(key, ...values) {
  return (app.words[key] ?? key).replace(/\{(\d)\}/g, (_, slot) => String(values[Number(slot)]));
}

/** @type {Map<string, Intl.DateTimeFormat>} */
const formats = new Map();

/**
 * In the day's zone, as year-month-day and time of day.
 * @param {number} time
 */
function local(time) {
  const timeZone = app.day.zone.replace(/^(Z|(UTC|GMT|UT)(?=[+-]))/, "") || "UTC";
  const format = formats.get(timeZone) ?? new Intl.DateTimeFormat("sv", { timeZone, dateStyle: "short", timeStyle: "medium" });
  formats.set(timeZone, format);
  return format.format(time).split(" ");
}

/**
 * @param {number | null} time
 * @param {boolean} exact
 */
export function clock(time, exact = false) {
  if (time === null) return "";
  const millis = Math.round(time);
  return local(millis)[1] + (exact ? `.${String(millis % 1000).padStart(3, "0")}` : "");
}

/** @param {number} time */
export function date(time) {
  return local(time)[0];
}

/** @param {number} value */
export function number(value) {
  return value.toLocaleString(language(), { maximumFractionDigits: 1 });
}

export function train() {
  return app.day.trains[Number(view("train"))] ?? app.day.trains[0];
}

/**
 * The number of the train that was recorded at a time.
 * @param {number} time
 * @param {number | null} engine
 */
export function trainAt(time, engine) {
  /** @param {Train} own */
  const distance = (own) => Math.max(0, own.start - time, time - own.end) + (engine === null || own.engine === engine ? 0 : 1e12);
  return app.day.trains.reduce((best, own, i, all) => (distance(own) < distance(all[best]) ? i : best), 0);
}

/**
 * @param {string} path
 * @param {Record<string, string | number>} query
 * @param {unknown} [body] makes it a write
 */
export async function ask(path, query = {}, body) {
  const search = new URLSearchParams({ lang: language() });
  Object.entries(query).forEach(([key, value]) => search.set(key, String(value)));
  const reply = await fetch(`api/${path}?${search}`, body === undefined ? {} : { method: "POST", body: JSON.stringify(body) }).catch(() => {
    throw new Error(word(body === undefined ? "no_server" : "not_saved"));
  });
  if (reply.ok) return reply.json();
  const text = await reply.text();
  const isPage = reply.headers.get("Content-Type")?.includes("html");
  throw new Error(isPage ? (new DOMParser().parseFromString(text, "text/html").querySelector("main")?.textContent ?? "").trim() : word(text));
}

/** Writes go one after the other, and nothing older is drawn over their answers. */
export const writes = { queue: Promise.resolve(true), pending: 0, done: 0 };

/**
 * Tells whether it was done. If not, the user is told why.
 * @param {"edit" | "undo" | "redo" | "protocols" | "handover"} action
 * @param {Partial<Edit>} edit
 */
export function write(action, edit = {}) {
  const seen = app.day.sheet?.revision;
  const waited = writes.pending++ > 0;
  writes.queue = writes.queue.then(async () => {
    try {
      const before = app.day.attempt;
      app.day = await ask(action, { attempt: view("attempt") }, { ...edit, seen: waited ? app.day.sheet?.revision : seen });
      // A stimulus or a clock can give an attempt another id.
      if (before && !app.day.attempt) note({ attempt: successor(before)?.id ?? null });
      if (action !== "protocols" && action !== "handover") toast(word("saved", app.day.sheet?.name ?? ""));
      return true;
    } catch (error) {
      toast(error instanceof Error ? error.message : String(error), true);
      return false;
    } finally {
      writes.pending--;
      writes.done++;
    }
  });
  return writes.queue.then(async (done) => {
    if (done) await app.draw();
    return done;
  });
}

/** @param {AttemptBrief} gone */
function successor(gone) {
  /** @param {AttemptBrief} attempt */
  const distance = (attempt) => Math.abs((attempt.start ?? 0) - (gone.start ?? 0));
  return app.day.attempts?.filter((attempt) => attempt.case === gone.case).sort((a, b) => distance(a) - distance(b))[0];
}

/**
 * Runs a task, and once more afterwards if it was asked for meanwhile. A held key so never queues requests.
 * @param {() => Promise<void>} task
 */
export function latest(task) {
  /** @type {Promise<void> | null} */
  let running = null;
  let again = false;
  const loop = async () => {
    try {
      while (again) {
        again = false;
        await task();
      }
    } catch (error) {
      toast(error instanceof Error ? error.message : String(error), true);
    }
  };
  return () => {
    again = true;
    return (running ??= loop().finally(() => (running = null)));
  };
}
