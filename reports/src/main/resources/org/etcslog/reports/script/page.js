// What the protocol's scripts share. They are joined into one script element, after lanes.js and plot.js.

/**
 * @typedef {string | SheetValue[] | SheetMap} SheetValue
 * @typedef {{[key: string]: SheetValue}} SheetMap
 * @typedef {{attempt: string, words: Record<string, string>, journey: Journey | null, sheet: SheetMap | null}} PageData
 */

/**
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
function byId(id, type) {
  const element = document.getElementById(id);
  if (!(element instanceof type)) throw new Error(`the page lacks #${id}`);
  return element;
}

/**
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @param {ParentNode} within
 * @returns {T[]}
 */
function selectAll(selector, type, within = document) {
  return [...within.querySelectorAll(selector)].flatMap((element) => (element instanceof type ? [element] : []));
}

/** @type {PageData} */
const pageData = JSON.parse(byId("data", HTMLScriptElement).text);

/**
 * @param {string} key
 * @param {...(string | number)} values
 */
function word(key, ...values) {
  return pageData.words[key].replace(/\{(\d)\}/g, (_, slot) => String(values[Number(slot)]));
}
