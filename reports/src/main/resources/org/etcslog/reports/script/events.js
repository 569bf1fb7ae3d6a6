// Opens the records behind a piece of evidence in place, and filters the event list.

/**
 * Each record is decoded once, in the event list. Without scripts, the link leads there.
 * @param {HTMLAnchorElement} link
 */
function toggleRecord(link) {
  const shown = link.parentElement?.querySelector("pre");
  if (shown) {
    shown.remove();
    return;
  }
  const record = byId(link.hash.slice(1), HTMLPreElement);
  const copy = document.createElement("pre");
  const summary = record.previousElementSibling?.children[4]?.textContent;
  copy.textContent = `${summary}\n\n${record.textContent}`;
  copy.tabIndex = 0;
  link.after(copy);
  // A record's text has a line per field, unless the page had no room for them.
  const lines = (record.textContent ?? "").split("\n");
  const deciding = Number(link.dataset.line ?? lines.length);
  if (lines.length > 1 && deciding < lines.length) {
    const mark = document.createElement("mark");
    mark.textContent = lines[deciding];
    copy.replaceChildren([summary, "", ...lines.slice(0, deciding), ""].join("\n"), mark, ["", ...lines.slice(deciding + 1)].join("\n"));
    copy.scrollTop = mark.offsetTop - copy.clientHeight / 3;
  }
}

function setUpEvidence() {
  for (const link of selectAll("a.place", HTMLAnchorElement)) {
    link.onclick = (event) => {
      event.preventDefault();
      toggleRecord(link);
    };
  }
  for (const evidence of selectAll("details.evidence", HTMLDetailsElement)) {
    const open = () => selectAll("a.place", HTMLAnchorElement, evidence).forEach(toggleRecord);
    evidence.addEventListener("toggle", open, { once: true });
  }
  for (const frame of selectAll(".filmed img", HTMLImageElement)) {
    frame.onclick = () => frame.classList.toggle("large");
  }
}

function setUpFilters() {
  const rows = selectAll(".records details", HTMLDetailsElement);
  const step = byId("filter-step", HTMLSelectElement);
  const kind = byId("filter-kind", HTMLSelectElement);
  const text = byId("filter-text", HTMLInputElement);
  const cited = byId("filter-cited", HTMLInputElement);
  const apply = () => {
    const sought = text.value.trim().toLowerCase();
    for (const row of rows) {
      row.hidden = !(
        (!step.value || (row.dataset.steps ?? "").split(" ").includes(step.value)) &&
        (!kind.value || row.dataset.kind === kind.value) &&
        (!cited.checked || row.classList.contains("is-cited")) &&
        (!sought || (row.textContent ?? "").toLowerCase().includes(sought))
      );
    }
    const shown = rows.filter((row) => !row.hidden).length;
    byId("events-shown", HTMLOutputElement).value = word("events_shown", shown, rows.length);
  };
  const filters = byId("filters", HTMLElement);
  filters.oninput = apply;
  filters.hidden = false;
  apply();

  // A link from the sequence chart must reach its record even when a filter hides it.
  for (const link of selectAll('a[href^="#record-"]:not(.place)', Element)) {
    link.addEventListener("click", () => {
      const row = document.querySelector(link.getAttribute("href") ?? "")?.closest("details");
      if (!row) return;
      step.value = kind.value = text.value = "";
      cited.checked = false;
      row.open = true;
      apply();
    });
  }
}

setUpEvidence();
if (document.getElementById("filters")) setUpFilters();
