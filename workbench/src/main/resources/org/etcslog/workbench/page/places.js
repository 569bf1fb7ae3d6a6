// The places that one can jump to, each as a change of the view.

import { app, go, train, trainAt, view } from "./app.js";

const LEAST_MILLIS = 500;
const NO_RECORD = { n: null, place: null, field: null };

/** The span in view. */
export function span() {
  const { start, end } = train();
  const from = view("from") ? Number(view("from")) : start;
  return { from, to: Math.max(from + LEAST_MILLIS, view("to") ? Number(view("to")) : end) };
}

export function cursor() {
  return view("t") ? Number(view("t")) : span().from;
}

/**
 * The span of this length that is nearest to the wanted one and lies in the recording.
 * @param {number} from
 * @param {number} to
 */
export function within(from, to) {
  const { start, end } = train();
  const length = Math.max(LEAST_MILLIS, to - from);
  if (length >= end - start) return { from: null, to: null };
  const first = Math.min(Math.max(from, start), end - length);
  return { from: first, to: first + length };
}

/**
 * Moves the span only if the time is out of view.
 * @param {number} time
 */
export function showing(time) {
  const { from, to } = span();
  return time >= from && time <= to ? {} : within(time - (to - from) / 2, time + (to - from) / 2);
}

/** @param {number} time */
export function atTime(time) {
  return { ...NO_RECORD, t: time, ...showing(time) };
}

/** @param {RecordLink & {field?: number}} link */
export function atRecord(link) {
  return { ...atTime(link.t), place: link.place, field: link.field === undefined || link.field < 0 ? null : link.field };
}

/**
 * @param {number} from
 * @param {number} to
 * @param {number | null} engine
 */
export function around(from, to, engine) {
  const number = trainAt((from + to) / 2, engine);
  const { start, end } = app.day.trains[number];
  const margin = Math.max(10_000, (to - from) / 10);
  return { ...NO_RECORD, page: "timeline", train: number, from: Math.max(start, from - margin), to: Math.min(end, to + margin), t: from };
}

/** @param {AttemptBrief} attempt */
export function atAttempt({ id, start, end, engine, failure }) {
  const where = start === null || end === null ? { page: "timeline" } : { ...around(start, end, engine), t: failure ?? start };
  return { ...where, attempt: id, incident: null };
}

/** @param {IncidentView} incident */
export function atIncident({ id, t, engine }) {
  return { ...around(t - 30_000, t + 20_000, engine), t, attempt: null, incident: id };
}

/**
 * @param {number} factor of the span's length
 * @param {number} fixed the time that stays in its place
 */
export function zoom(factor, fixed = cursor()) {
  const { from, to } = span();
  const pivot = fixed < from || fixed > to ? (from + to) / 2 : fixed;
  return go(within(pivot - (pivot - from) * factor, pivot + (to - pivot) * factor));
}

/** @param {number} share of the span's length */
export function pan(share) {
  const { from, to } = span();
  return go(within(from + (to - from) * share, to + (to - from) * share));
}
