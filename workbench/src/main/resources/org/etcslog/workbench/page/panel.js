// The attempt or incident beside the timeline. An attempt is settled here.

import { app, clock, go, number, view, word, write } from "./app.js";
import { badge, button, fill, h, part } from "./dom.js";
import { filmAt, frameAddress } from "./film.js";
import { assess, field, labelled } from "./forms.js";
import { atAttempt, atRecord, atTime, cursor } from "./places.js";

const TABS = /** @type {const} */ (["to_settle", "checkpoints", "nav_form", "assess"]);

/** @type {(typeof TABS)[number]} */
let tab = "to_settle";
let drawn = "";

export function drawPanel() {
  const { attempt } = app.day;
  const incident = app.day.incidents?.find((own) => own.id === view("incident"));
  const panel = part("panel");
  const subject = attempt?.id ?? incident?.id ?? "";
  const settled = attempt?.verdict.id.startsWith("ok") && !attempt.steps.some((step) => step.checkpoints.some((own) => own.status.id === "confirmed"));
  if (subject !== drawn) [tab, panel.scrollTop] = [settled ? "checkpoints" : "to_settle", 0];
  drawn = subject;
  panel.hidden = !subject;
  fill(panel, attempt ? ofAttempt(attempt) : incident && ofIncident(incident));
}

/** @param {number} by */
export function nextAttempt(by) {
  const attempts = app.day.attempts ?? [];
  const next = attempts[attempts.findIndex((own) => own.id === view("attempt")) + by];
  return next && go(atAttempt(next), true);
}

function closer() {
  return button("✕", () => go({ attempt: null, incident: null }, true), { id: "close-panel", title: word("close") });
}

/** @param {AttemptView} attempt */
function ofAttempt(attempt) {
  const attempts = app.day.attempts ?? [];
  const index = attempts.findIndex((own) => own.id === attempt.id);
  const content = { to_settle: toSettle, checkpoints: allSteps, nav_form: form, assess: assessments }[tab](attempt);
  return [
    h(
      "div",
      "panel-head",
      h(
        "div",
        "row",
        h("span", { id: "verdict" }, badge(attempt.verdict)),
        h("h2", "clip", attempt.case),
        button("‹", () => nextAttempt(-1), { id: "previous-attempt", title: word("previous_attempt"), disabled: index <= 0 }),
        button("›", () => nextAttempt(1), { id: "next-attempt", title: word("next_attempt"), disabled: index + 1 >= attempts.length }),
        closer(),
      ),
      h("p", { className: "quiet clip", title: attempt.title }, attempt.title),
      h("nav", "tabs", TABS.map((own) => button(word(`tab_${own}`), () => ((tab = own), (part("panel").scrollTop = 0), drawPanel()), { id: `tab-${own}`, ariaCurrent: own === tab ? "true" : null }))),
    ),
    ...content,
  ];
}

/** @param {AttemptView} attempt */
function toSettle(attempt) {
  const waiting = /** @param {CheckpointView} own */ (own) => ["unobserved", "confirmed", "failed"].includes(own.status.id);
  const steps = attempt.steps.filter((step) => step.checkpoints.some(waiting) || attempt.marks.some((mark) => mark.step === step.id));
  const asked = attempt.parameters.filter((own) => own.origin === "sheet" || steps.some((step) => step.checkpoints.some((point) => point.parameter === own.name)));
  const next = app.day.attempts?.find((own) => own.verdict.id === "open" && !own.setAside && own.id !== attempt.id);
  return [
    h("p", "lead", attempt.reason),
    attempt.verdict.id !== "open" && next && button(word("next_open", next.case), () => go(atAttempt(next), true), { id: "next-open", className: "main" }),
    ...attempt.causes.slice(0, 1).map(cause),
    ...asked.map((own) => parameter(attempt, own)),
    ...steps.map((step) => ofStep(attempt, step, step.checkpoints.filter(waiting))),
  ];
}

/** @param {AttemptView} attempt */
function allSteps(attempt) {
  return [...attempt.steps.map((step) => ofStep(attempt, step, step.checkpoints)), ...attempt.causes.slice(1).map(cause)];
}

/**
 * @param {AttemptView} attempt
 * @param {StepView} step
 * @param {CheckpointView[]} checkpoints
 */
function ofStep(attempt, step, checkpoints) {
  const { t } = step;
  const stimulated = app.day.cases?.find((own) => own.id === attempt.case)?.stimuli.some((own) => own.id === step.id);
  const mark = attempt.marks.find((own) => own.step === step.id);
  const edit = { kind: "stimuli", attempt: mark?.key ?? attempt.id, key: step.id };
  return h(
    "section",
    "step",
    h("div", "row", h("h3", "", /^\d/.test(step.id) ? `${word("step")} ${step.id}` : word(step.id)), t !== null && button(clock(t, true), () => go(atTime(t), true), { className: "link" })),
    h("p", "quiet", step.text),
    stimulated &&
      h(
        "div",
        "row wrap",
        mark && button(word("stimulus_at", clock(mark.t, true)), () => go(atTime(mark.t), true), { className: "link" }),
        button(word("stimulus_here"), () => write("edit", { ...edit, value: cursor(), train: Number(view("train")) }), { id: `stimulus-${step.id}` }),
        mark && button(word("take_back"), () => write("edit", edit), { id: `unmark-${step.id}` }),
      ),
    checkpoints.map((checkpoint, i) => ofCheckpoint(attempt, step, checkpoint, checkpoints[i - 1])),
  );
}

/**
 * @param {AttemptView} attempt
 * @param {StepView} step
 * @param {CheckpointView} checkpoint
 * @param {CheckpointView | undefined} above it may already show the same frame
 */
function ofCheckpoint(attempt, step, checkpoint, above) {
  const { id, status, evidence } = checkpoint;
  const open = isTickable(checkpoint);
  const assessed = attempt.assessments.some((own) => own.subject === id);
  // A step's first checkpoint is its stimulus, which a mark confirms.
  const marked = checkpoint === step.checkpoints[0] && attempt.marks.some((own) => own.step === step.id);
  const time = evidence[0]?.t ?? step.near;
  const jump = () => time !== null && go(evidence[0] ? atRecord(evidence[0]) : atTime(time), true);
  const repeated = above && isTickable(above) && (above.evidence[0]?.t ?? step.near) === time;
  const film = open && !repeated && time !== null && filmAt(time);
  const tick = h("input", { type: "checkbox", id: `tick-${id}`, checked: status.id === "confirmed" });
  tick.onchange = async () => {
    const done = await write("edit", { kind: "confirm", attempt: attempt.id, key: id, value: tick.checked ? "yes" : "" });
    if (!done) tick.checked = !tick.checked;
  };
  const act = status.id === "failed" ? "contest" : "fail";
  return h(
    "div",
    `checkpoint is-${status.id}`,
    h("span", { className: `sign ${status.id}`, title: status.label }, status.sign),
    h(
      "div",
      "",
      h("button", { type: "button", id: `jump-${id}`, className: "plain", onclick: jump }, h("span", "quiet", `${id} ${word(`interface_${checkpoint.at}`)} `), checkpoint.text),
      checkpoint.remark && h("small", "", checkpoint.remark),
      status.id === "failed" && evidence.map(cited),
      film && h("img", { className: "frame", loading: "lazy", alt: word("video_frame"), src: frameAddress(film, time + 1000), onclick: jump }),
      h(
        "div",
        "row acts",
        open && !assessed && !marked && h("label", "tick", tick, word("tick")),
        assessed && button(word("take_back"), () => write("edit", { kind: "assessments", attempt: attempt.id, key: id }), { id: `withdraw-${id}`, className: "link" }),
        !assessed && status.id !== "not-reached" && button(`${word(`act_${act}`)}…`, () => assess(attempt, act, checkpoint), { id: `assess-${id}`, className: "link" }),
      ),
    ),
  );
}

/** @param {CheckpointView} checkpoint */
function isTickable({ status }) {
  return status.id === "unobserved" || status.id === "confirmed";
}

/** @param {EvidenceLink} link */
function cited(link) {
  return h("button", { type: "button", className: "plain cites", onclick: () => void go(atRecord(link), true) }, h("span", "recorded", `${clock(link.t, true)} `), link.text);
}

/** @param {CauseView} own */
function cause(own) {
  return h("section", `cause by-${own.party}`, h("h3", "", `${word("cause")}: ${word(`party_${own.party}`)}`), h("p", "", own.summary), own.evidence.map(cited), h("small", "", `${word("next")}: ${own.next}`));
}

/**
 * @param {AttemptView} attempt
 * @param {ParameterView} own
 */
function parameter(attempt, own) {
  const given = own.origin === "sheet";
  const hint = own.value === null ? word("for_example", own.example) : `${own.value} (${word(`origin_${own.origin}`)})`;
  return labelled(own.text, field({ kind: "parameters", attempt: attempt.id, key: own.name }, given ? (own.value ?? "") : "", { label: own.text, hint }));
}

/** @param {AttemptView} attempt */
function form(attempt) {
  const fields = attempt.form.map(({ id, value, recorded }) => {
    const label = id.endsWith("_speed") ? `${word("field_end_speed")}: ${word(id.replace("_speed", ""))}` : word(`field_${id}`);
    const input = field({ kind: "form", attempt: attempt.id, key: id }, recorded ? "" : value, { label, hint: recorded ? value : "", lines: id === "conclusions" });
    input.classList.toggle("recorded", recorded);
    return labelled(recorded ? `${label} (${word("short_recorded")})` : label, input);
  });
  return [
    labelled(word("remarks"), field({ kind: "remarks", attempt: attempt.id }, attempt.remarks ?? "", { label: word("remarks"), lines: true })),
    h("div", "fields", fields),
    attempt.parameters.length > 0 && h("h3", "gap", word("parameters")),
    ...attempt.parameters.map((own) => parameter(attempt, own)),
  ];
}

/** @param {AttemptView} attempt */
function assessments(attempt) {
  return [
    h("p", "lead", `${word("own_verdict")}: `, badge(attempt.own)),
    ...attempt.assessments.map(({ subject, text }) =>
      h("div", "cause said", h("p", "text", text), button(word("take_back"), () => write("edit", { kind: "assessments", attempt: attempt.id, key: subject }), { id: `withdraw-${subject}`, className: "link" })),
    ),
    h("div", "row wrap", /** @type {const} */ (["analysis", "verdict", "set_aside"]).map((act) => button(`${word(`act_${act}`)}…`, () => assess(attempt, act), { id: `assess-${act}` }))),
    labelled(word("aborted"), field({ kind: "aborted", attempt: attempt.id }, attempt.aborted ?? "", { label: word("aborted") })),
  ];
}

/** @param {IncidentView} incident */
function ofIncident(incident) {
  const attempt = app.day.attempts?.find((own) => own.id === incident.attempt);
  const facts = [clock(incident.t, true), incident.place, incident.speed !== null && `${number(incident.speed)} km/h`];
  return [
    h("div", "panel-head", h("div", "row", h("h2", "clip nok", word(`incident_${incident.kind}`)), closer()), h("p", "quiet", facts.filter(Boolean).join(" · "))),
    h("p", "lead", incident.summary),
    cause(incident.cause),
    attempt && button(`${word("attempt")}: ${attempt.case}`, () => go(atAttempt(attempt), true)),
  ];
}
