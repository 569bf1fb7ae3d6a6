// Lets the tester tick checkpoints and fill in the form, and saves both as a run sheet. The page decides nothing:
// only evaluating again with the sheet changes the verdict.

/**
 * A YAML scalar in double quotes. JSON's escapes are YAML's too, but YAML forbids or folds some more characters.
 * @param {string} text
 */
function quoted(text) {
  return JSON.stringify(text).replace(
    /[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g,
    (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/**
 * What follows a key's colon.
 * @param {SheetValue} value
 * @param {string} indent of the key
 * @returns {string}
 */
function yamlValue(value, indent) {
  if (typeof value === "string") return ` ${quoted(value)}\n`;
  if (Array.isArray(value)) {
    return value.length ? `\n${value.map((item) => `${indent}  -${yamlValue(item, `${indent}  `)}`).join("")}` : " []\n";
  }
  return Object.keys(value).length ? `\n${yamlMap(value, `${indent}  `)}` : " {}\n";
}

/**
 * @param {SheetMap} map
 * @param {string} indent
 */
function yamlMap(map, indent) {
  return Object.entries(map)
    .map(([key, value]) => `${indent}${/^[a-z][a-z_]*$/.test(key) ? key : quoted(key)}:${yamlValue(value, indent)}`)
    .join("");
}

/**
 * The map under a key, which is made if it is missing.
 * @param {SheetMap} map
 * @param {string} key
 * @returns {SheetMap}
 */
function section(map, key) {
  const present = map[key];
  return typeof present === "object" && !Array.isArray(present) ? present : (map[key] = {});
}

/**
 * All that the attempt was evaluated with, and the tester's changes. What is unticked or cleared is withdrawn, since
 * an earlier sheet may still say it.
 * @param {HTMLInputElement[]} ticks
 * @param {HTMLTextAreaElement[]} fields
 */
function completedSheet(ticks, fields) {
  const sheet = structuredClone(pageData.sheet ?? {});
  delete sheet.format;
  const attempt = section(section(sheet, "attempts"), pageData.attempt);
  const withdrawn = new Set([attempt.withdraw ?? []].flat());
  ticks.filter((tick) => tick.defaultChecked && !tick.checked).forEach((tick) => withdrawn.add(tick.value));
  const offered = ticks.map((tick) => tick.value);
  attempt.confirm = [
    ...[attempt.confirm ?? []].flat().filter((id) => !offered.includes(String(id))),
    ...ticks.filter((tick) => tick.checked).map((tick) => tick.value),
  ];
  for (const input of fields.filter((field) => field.value !== field.defaultValue)) {
    const { field, parameter } = input.dataset;
    const map = field === "remarks" ? attempt : section(attempt, field ? "form" : "parameters");
    const key = field ?? parameter ?? "";
    if (input.value.trim()) {
      map[key] = input.value.trim();
    } else {
      delete map[key];
      withdrawn.add(key);
    }
  }
  if (withdrawn.size) attempt.withdraw = [...withdrawn];
  return `format: 1\n${yamlMap(sheet, "")}`;
}

/** @param {HTMLTextAreaElement} input */
function fitHeight(input) {
  input.style.height = "auto";
  input.style.height = `${input.scrollHeight + 1}px`;
}

/** @param {HTMLElement} blank */
function editable(blank) {
  const input = document.createElement("textarea");
  Object.assign(input.dataset, blank.dataset);
  input.className = blank.className;
  input.rows = 1;
  input.placeholder = blank.dataset.example ? word("for_example", blank.dataset.example) : "";
  input.defaultValue = (blank.textContent ?? "").replace(/\r\n?/g, "\n");
  input.setAttribute("aria-label", blank.dataset.label ?? "");
  // A text area prints only the lines that it had room for on the screen.
  const printed = document.createElement("span");
  printed.className = `${blank.className} printed`;
  printed.textContent = input.value;
  input.addEventListener("input", () => (printed.textContent = input.value));
  blank.replaceWith(input, printed);
  return input;
}

function setUpSheet() {
  const ticks = selectAll(".tick input", HTMLInputElement);
  const fields = selectAll("[data-field], [data-parameter]", HTMLElement).map(editable);
  const state = byId("sheet-state", HTMLElement);
  let unsaved = false;

  const show = () => {
    fields.forEach((field) => field.classList.toggle("changed", field.value !== field.defaultValue));
    const open = ticks.filter((tick) => !tick.defaultChecked);
    const changed = ticks.some((tick) => tick.checked !== tick.defaultChecked) || fields.some((field) => field.value !== field.defaultValue);
    state.textContent = open.length ? word("sheet_state", open.filter((tick) => tick.checked).length, open.length) : "";
    byId("draft", HTMLElement).hidden = !changed;
    byId("sheet", HTMLElement).hidden = !changed && !byId("verdict", HTMLElement).classList.contains("open");
    return changed;
  };
  for (const input of [...ticks, ...fields]) {
    input.addEventListener("input", () => {
      if (input instanceof HTMLTextAreaElement) fitHeight(input);
      unsaved = show();
    });
  }
  byId("save-sheet", HTMLButtonElement).onclick = () => {
    const link = document.createElement("a");
    link.download = `${pageData.attempt}.sheet.yaml`;
    link.href = URL.createObjectURL(new Blob([completedSheet(ticks, fields)], { type: "application/yaml" }));
    link.click();
    unsaved = false;
    state.textContent = word("sheet_saved", link.download);
  };
  addEventListener("beforeunload", (event) => unsaved && event.preventDefault());
  addEventListener("resize", () => fields.forEach(fitHeight));
  selectAll(".tick", HTMLElement).forEach((label) => (label.hidden = false));
  fields.forEach(fitHeight);
  show();
}

if (document.getElementById("sheet")) setUpSheet();
