// Fields and dialogues that write to the run sheet.

import { app, clock, view, word, write } from "./app.js";
import { button, choice, fill, h, part } from "./dom.js";
import { cursor } from "./places.js";

/** What was typed and refused, by field. It stays in its field until it is saved or given up with Escape. */
const refused = new Map();

/**
 * Saves when it is left, or on Enter.
 * @param {Edit} edit
 * @param {string} value
 * @param {{label: string, hint?: string, lines?: boolean, id?: string}} look
 */
export function field(edit, value, { label, hint = "", lines = false, id = "" }) {
  const key = id || [edit.kind, edit.key].filter(Boolean).join("-");
  const own = `${edit.attempt}/${key}`;
  const properties = { id: key, defaultValue: value, placeholder: hint, ariaLabel: label };
  const input = lines ? h("textarea", { ...properties, rows: 2 }) : h("input", { ...properties, autocomplete: "off" });
  if (refused.has(own)) input.value = refused.get(own);
  input.classList.toggle("refused", refused.has(own));
  const save = async () => {
    const typed = input.value;
    if (typed === value || typed === input.dataset.sent) return;
    input.dataset.sent = typed;
    refused.delete(own);
    if (!(await write("edit", { ...edit, value: typed }))) {
      refused.set(own, typed);
      delete input.dataset.sent;
      input.classList.add("refused");
    }
  };
  input.onchange = save;
  // A field that was drawn anew while it was typed in has no change of its own to report.
  input.onblur = () => void (input.onchange && save());
  input.onkeydown = (event) => {
    if (event.key === "Enter" && !lines) void save();
    if (event.key === "Escape") {
      refused.delete(own);
      input.value = value;
      input.classList.remove("refused");
    }
  };
  return input;
}

/**
 * @param {string} title
 * @param {import("./dom.js").Child[]} content
 * @param {() => Promise<boolean>} [save] the dialogue stays open unless it succeeds
 */
export function dialogue(title, content, save) {
  const dialog = part("dialog");
  if (!(dialog instanceof HTMLDialogElement)) return;
  const problem = h("p", "nok");
  const form = h(
    "form",
    "",
    h("h2", "", title),
    content,
    problem,
    h("div", "row end", button(word(save ? "cancel" : "close"), () => dialog.close()), save && h("button", { id: "dialog-save", className: "main" }, word("save"))),
  );
  form.onsubmit = async (event) => {
    event.preventDefault();
    if (await save?.()) dialog.close();
    else fill(problem, part("toast").textContent);
  };
  fill(dialog, form);
  if (!dialog.open) dialog.showModal();
}

/**
 * @param {string} words
 * @param {HTMLElement} input
 */
export function labelled(words, input) {
  return h("label", "", h("span", "", words), input);
}

/**
 * @param {AttemptView} attempt
 * @param {"fail" | "contest" | "analysis" | "verdict" | "set_aside"} act
 * @param {CheckpointView} [checkpoint]
 */
export function assess(attempt, act, checkpoint) {
  const name = app.day.attempt?.form.find((own) => own.id === "tester")?.value;
  const by = h("input", { id: "assess-by", required: true, value: localStorage.getItem("engineer") ?? name ?? "" });
  const text = h("textarea", { id: "assess-text", required: true, rows: 4, autofocus: Boolean(by.value) });
  const verdict = choice("assess-verdict", word("verdict"), ["ok", "okmB", "nok"].map((id) => [id, id]), attempt.verdict.id, () => {});
  const content = [
    checkpoint && h("p", "quiet", `${checkpoint.id} ${checkpoint.text}`),
    act === "verdict" && labelled(word("verdict"), verdict),
    labelled(word("engineer"), by),
    labelled(word(act === "analysis" ? "engineers_analysis" : "reason"), text),
  ];
  dialogue(word(`act_${act}`), content, () => {
    localStorage.setItem("engineer", by.value);
    const subject = checkpoint?.id ?? (act === "verdict" ? verdict.value : "");
    const assessment = { [act]: subject || text.value, by: by.value, reason: subject ? text.value : "" };
    return write("edit", { kind: "assessments", attempt: attempt.id, key: checkpoint?.id ?? act, assessment });
  });
}

/** For an attempt that was not found, as nothing recorded its stimulus. */
export function markStimulus(/** @type {string} */ chosen = "") {
  const cases = (app.day.cases ?? []).filter((own) => own.stimuli.length);
  const testCase = cases.find((own) => own.id === (chosen || app.day.attempt?.case)) ?? cases[0];
  if (!testCase) return;
  const steps = choice("mark-step", word("step"), testCase.stimuli.map(({ id, text }) => [id, `${id} ${text}`]), "", () => {});
  const content = [
    h("p", "quiet", word("stimulus_hint", clock(cursor(), true))),
    labelled(word("test_case"), choice("mark-case", word("test_case"), cases.map(({ id, title }) => [id, `${id} ${title}`]), testCase.id, markStimulus)),
    labelled(word("step"), steps),
  ];
  dialogue(word("mark_stimulus"), content, () => write("edit", { kind: "stimuli", case: testCase.id, key: steps.value, value: cursor(), train: Number(view("train")) }));
}
