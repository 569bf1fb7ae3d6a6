// Builds the page from elements and text nodes. Nothing is ever read as markup, so users' text stays text.

/** @typedef {Node | string | number | false | null | undefined} Child */

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {string | Partial<Omit<HTMLElementTagNameMap[K], "style">>} properties or only its classes
 * @param {...(Child | Child[])} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function h(tag, properties, ...children) {
  const element = document.createElement(tag);
  element.append(...nodes(children));
  return Object.assign(element, typeof properties === "string" ? properties && { className: properties } : properties);
}

/**
 * @param {(Child | Child[])[]} children
 * @returns {(Node | string)[]}
 */
function nodes(children) {
  return children.flat().filter((child) => child || child === 0).map((child) => (child instanceof Node ? child : String(child)));
}

/** @param {string} id */
export function part(id) {
  const element = document.getElementById(id);
  if (!element) throw new Error(`the page lacks #${id}`);
  return element;
}

/**
 * Draws a part anew. The element with the focus is found again by its id, and keeps what is being typed.
 * @param {HTMLElement} holder
 * @param {...(Child | Child[])} children
 */
export function fill(holder, ...children) {
  const focused = holder.contains(document.activeElement) ? document.activeElement : null;
  const typing = isField(focused) && focused.value !== focused.defaultValue ? focused : null;
  // Taking a field out of the page would count as leaving it, and save half a word.
  if (typing) typing.onchange = null;
  const { scrollTop } = holder;
  holder.replaceChildren(...nodes(children));
  holder.scrollTop = scrollTop;
  const again = focused?.id ? document.getElementById(focused.id) : null;
  again?.focus({ preventScroll: true });
  if (typing && isField(again) && typing.dataset.sent !== typing.value) {
    again.value = typing.value;
    again.setSelectionRange(typing.selectionStart, typing.selectionEnd);
  }
}

/**
 * @param {unknown} element
 * @returns {element is HTMLInputElement | HTMLTextAreaElement}
 */
export function isField(element) {
  return element instanceof HTMLTextAreaElement || (element instanceof HTMLInputElement && element.type !== "checkbox");
}

/**
 * @param {string} label
 * @param {() => unknown} action
 * @param {Partial<Omit<HTMLButtonElement, "style">>} more
 */
export function button(label, action, more = {}) {
  return h("button", { type: "button", onclick: () => void action(), ariaLabel: label.length < 3 ? more.title : null, ...more }, label);
}

/**
 * @param {string} id
 * @param {string} label
 * @param {[string, string][]} options each a value and its words
 * @param {string} value
 * @param {(value: string) => unknown} choose
 */
export function choice(id, label, options, value, choose) {
  const select = h("select", { id, ariaLabel: label, title: label }, options.map(([own, words]) => h("option", { value: own, selected: own === value }, words)));
  select.onchange = () => void choose(select.value);
  return select;
}

/** @param {Badge} mark */
export function badge(mark) {
  return h("span", { className: `badge tint ${mark.id}`, title: mark.meaning }, `${mark.sign} ${mark.label}`);
}

/** @type {number | undefined} */
let toastTimer;

/**
 * @param {string} text
 * @param {boolean} failed it then stays until it is clicked
 */
export function toast(text, failed = false) {
  const box = part("toast");
  fill(box, text);
  box.className = failed ? "bad" : "";
  box.hidden = false;
  box.onclick = () => (box.hidden = true);
  clearTimeout(toastTimer);
  if (!failed) toastTimer = setTimeout(() => (box.hidden = true), 2500);
}

/**
 * Puts a block on a strip that runs from one time to another.
 * @param {HTMLElement} block
 * @param {{start: number, end: number}} whole
 * @param {number} from
 * @param {number} to
 */
export function placed(block, whole, from, to) {
  /** @param {number} time */
  const percent = (time) => Math.min(100, Math.max(0, (100 * (time - whole.start)) / Math.max(1, whole.end - whole.start)));
  block.hidden = to < whole.start || from > whole.end;
  block.style.left = `${percent(from)}%`;
  block.style.width = `${percent(to) - percent(from)}%`;
  return block;
}
