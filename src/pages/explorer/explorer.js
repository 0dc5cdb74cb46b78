// Lights up all that shares a source line with the row under the pointer or the focus.

/** A row of a listing, or of a block in the flow graph. */
const ROW = "li, .step";
const lists = all(".rows");

/** @type {Map<string | undefined, HTMLElement[]>} */
const rowsOfLine = new Map();
for (const row of all("[data-line]")) {
  const rows = rowsOfLine.get(row.dataset.line) ?? [];
  rows.push(row);
  rowsOfLine.set(row.dataset.line, rows);
}

/** @type {HTMLElement[]} */
let lit = [];

/** @param {HTMLElement} row */
function light(row) {
  const related = rowsOfLine.get(row.dataset.line) ?? [];
  if (related === lit) return;
  lit.forEach((other) => other.classList.remove("lit"));
  lit = related;
  lit.forEach((other) => other.classList.add("lit"));
  shownLists().filter((list) => !list.contains(row)).forEach(reveal);
}

/**
 * Scrolls to the first lit row, unless it is well in view.
 * @param {HTMLElement} list
 */
function reveal(list) {
  const row = litIn(list);
  if (!row) return;
  const top = row.getBoundingClientRect().top - list.getBoundingClientRect().top;
  if (top < 0 || top > list.clientHeight * 0.7) list.scrollTop += top - list.clientHeight / 4;
}

function shownLists() {
  return lists.filter((list) => !list.closest("[hidden]"));
}

/** @param {HTMLElement} list */
function litIn(list) {
  return lit.find((row) => list.contains(row));
}

/**
 * Each list has one stop for the Tab key: the row that had the focus last.
 * @param {HTMLElement} list
 * @returns {HTMLElement | null}
 */
function stopOf(list) {
  return list.querySelector('[tabindex="0"]');
}

/** @param {HTMLElement} row */
function focusRow(row) {
  const list = lists.find((list) => list.contains(row));
  if (list) stopOf(list)?.removeAttribute("tabindex");
  row.tabIndex = 0;
  row.focus();
  light(row);
}

/**
 * @param {HTMLElement} list
 * @param {HTMLElement} row
 * @param {string} key
 * @returns {HTMLElement | null | undefined}
 */
function neighbour(list, row, key) {
  const [rows, shown] = [all(ROW, list), shownLists()];
  const beside = (/** @type {number} */ step) => {
    const other = shown[shown.indexOf(list) + step];
    return other && (litIn(other) ?? stopOf(other));
  };
  switch (key) {
    case "ArrowUp": return rows[rows.indexOf(row) - 1];
    case "ArrowDown": return rows[rows.indexOf(row) + 1];
    case "ArrowLeft": return beside(-1);
    case "ArrowRight": return beside(1);
    case "Home": return rows[0];
    case "End": return rows.at(-1);
  }
}

/**
 * @param {Event} event
 * @param {string} selector
 * @returns {HTMLElement | null}
 */
function around(event, selector) {
  return /** @type {Element} */ (event.target).closest(selector);
}

/** Hides the less needed columns of a narrow window. A column's weight is its wish in characters. */
function fitWindow() {
  // Less than a character takes, since some wrapping is better than a missing pane.
  const LEAST_CHARACTER_PIXELS = 6.5;
  const wanted = () => all(".column:not([hidden])").reduce((sum, column) => sum + weightOf(column), 0);
  for (const titles of [["Tokens", "Tree"], ["Flow graph"], ["Stack code", "Optimised code"]]) {
    if (wanted() * LEAST_CHARACTER_PIXELS <= innerWidth) return;
    titles.flatMap((title) => all(`[data-pane="${title}"]`)).forEach((pane) => showPane(pane, false));
  }
}

fitWindow();
addEventListener("resize", () => shownLists().forEach(reveal));
for (const list of lists) {
  list.querySelector(ROW)?.setAttribute("tabindex", "0");
  for (const type of ["mouseover", "focusin"]) {
    list.addEventListener(type, (event) => {
      const row = around(event, ROW);
      if (row) light(row);
    });
  }
  list.addEventListener("click", (event) => {
    const row = around(event, ROW);
    if (row && !around(event, "aside")) focusRow(row);
  });
  list.addEventListener("keydown", (event) => {
    const row = around(event, ROW);
    const next = row && neighbour(list, row, event.key);
    if (!next || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    focusRow(next);
  });
}
