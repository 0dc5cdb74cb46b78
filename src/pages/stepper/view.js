// Draws the state. Whatever has a `data-step` leads to that step when it is chosen.

/** The most items that a pane shows of each kind. */
const MOST = { values: 100, frames: 20, calls: 50, arrays: 20, members: 200, pieces: 1000 };

/** @param {string} title */
function paneBody(title) {
  return all(`[data-pane="${title}"] .body`).at(0);
}

/** @type {(title: string, rows: ConstructorParameters<typeof Listing>[1], breakpoints: Set<number>) => Listing | undefined} */
const listingIn = (title, rows, breakpoints) => {
  const body = paneBody(title);
  return body && new Listing(body, rows, breakpoints);
};
const listings = [
  listingIn("Source", recording.lines.map(([key, text]) => ({ key, number: String(key), text })), breakpoints.lines),
  listingIn(
    "Instructions",
    recording.instructions.map(([line, text], key) => ({ key, number: String(line || ""), text })),
    breakpoints.instructions,
  ),
];

/**
 * Something that leads to a step, if that was recorded.
 * @param {number} step
 * @param {string} classes
 * @param {string} text
 */
function link(step, classes, text) {
  if (step === 0) return element("span", { class: classes, title: "From before the recording" }, text);
  const title = `Go to step ${recording.start.steps + step}`;
  return element("span", { class: classes, title, role: "button", tabindex: -1, "data-step": step }, text);
}

/** @param {Cell} cell */
function drawValue(cell) {
  const [type, text] = cell.value === null ? ["", ""] : recording.values[cell.value];
  const shown = link(cell.produced, `value ${type || "unset"}`, { "": "no value", array: `array#${text}` }[type] ?? text);
  shown.title = `${type || "Declared"}. ${shown.title}`;
  return shown;
}

/** @type {(step: number) => string} */
const freshness = (step) => (step > freshAfter ? "fresh" : "");

/** @type {(count: number, noun: string) => HTMLElement[]} */
const more = (count, noun) => (count > 0 ? [element("p", { class: "more" }, `${count} more ${noun}`)] : []);

/**
 * A frame or an array. Of many members, those that were stored last are shown.
 * @param {string} title
 * @param {number} changed
 * @param {[string, Cell][]} members
 * @param {number} omitted
 */
function box(title, changed, members, omitted) {
  const recent = new Set([...members].sort((a, b) => b[1].stored - a[1].stored).slice(0, MOST.members));
  const rows = members.filter((member) => recent.has(member)).map(([name, cell]) =>
    element("li", { class: freshness(cell.stored) }, element("span", {}, name), drawValue(cell)));
  const head = element("h3", { class: freshness(changed) }, title);
  return element("div", { class: "box" }, head, element("ul", {}, ...rows), ...more(omitted + members.length - rows.length, "not shown"));
}

/** @type {(title: string, frame: Frame | undefined) => HTMLElement} */
const frameBox = (title, frame) => {
  if (!frame) return element("div", { class: "box absent" }, element("h3", {}, `${title}: none`));
  return box(title, frame.moved, [...frame.cells].map(([name, cell]) => [recording.names[name], cell]), frame.omitted);
};

function drawFrames() {
  const under = state.locals.slice(-MOST.frames, -1).reverse();
  const hidden = recording.start.locals.hidden + state.locals.length - under.length - 1;
  return [
    frameBox("GF", state.global),
    frameBox("TF", state.temporary.at(0)),
    frameBox("LF", state.locals.at(-1)),
    ...under.map((frame, index) => frameBox(`${index + 1} under LF`, frame)),
    ...more(hidden, "frames"),
  ];
}

function drawStack() {
  const top = state.stack.slice(-MOST.values).reverse();
  const items = top.map((cell) => element("li", { class: freshness(cell.stored) }, drawValue(cell)));
  const hidden = state.stackBase + state.stack.length - top.length;
  return [element("div", { class: "pile" }, element("ol", {}, ...items), ...more(hidden, "values"))];
}

function drawCalls() {
  const top = state.calls.slice(-MOST.calls).reverse();
  const items = top.map(({ instruction, step }) => {
    const [line, text] = recording.instructions[instruction];
    const call = link(step, "call", text.replace(/^CALL /, "") + (line ? `, from line ${line}` : ""));
    return element("p", { class: freshness(step) }, call);
  });
  return [...items, ...more(recording.start.calls.hidden + state.calls.length - top.length, "calls")];
}

/** The arrays that the step, the variables and the stack lead to, the nearest first. */
function drawArrays() {
  /** @type {Set<number>} */
  const ids = new Set();
  const follow = (/** @type {Cell} */ { value }) => {
    if (value !== null && recording.values[value][0] === "array") ids.add(Number(recording.values[value][1]));
  };
  state.done.at(-1)?.operands.forEach(({ cell }) => follow(cell));
  [state.global, ...state.temporary, ...state.locals.slice(-MOST.frames).reverse()].forEach((frame) => frame.cells.forEach(follow));
  state.stack.slice(-MOST.values).forEach(follow);
  const boxes = [];
  for (const id of ids) {
    const array = state.arrays.get(id);
    if (boxes.length === MOST.arrays) return [...boxes, element("p", { class: "more" }, "more arrays")];
    array?.cells.forEach(follow);
    boxes.push(array ? arrayBox(id, array) : box(`array#${id}, not recorded`, 0, [], 0));
  }
  return boxes;
}

/**
 * @param {number} id
 * @param {RecordedArray} array
 */
function arrayBox(id, { cells, length, created }) {
  const members = new Map(cells);
  // The elements of a new array are recorded only once they have a value.
  for (let index = 0; created > 0 && index < Math.min(length, MOST.values); index++) {
    if (!members.has(index)) members.set(index, { value: null, produced: created, stored: created });
  }
  const sorted = [...members].sort(([a], [b]) => a - b);
  return box(`array#${id}`, created, sorted.map(([index, cell]) => [`[${index}]`, cell]), length - members.size || 0);
}

/** @param {Piece[]} pieces */
function drawText(pieces) {
  const shown = pieces.slice(-MOST.pieces).map(({ text, step }) => link(step, freshness(step), text));
  return [...more(pieces.length - shown.length, "pieces before"), element("pre", {}, ...shown)];
}

/** The step that was done last, with what it read. */
function drawStep() {
  const count = element("b", {}, `Step ${recording.start.steps + state.position} of ${recording.start.steps + LAST}`);
  const operands = state.done.at(-1)?.operands;
  if (!operands) return [count, recording.start.steps ? "The recording starts here." : "Nothing has run yet."];
  const text = recording.instructions[recording.steps[state.position - 1][0]][1];
  const read = operands.map(({ name, cell }) => element("span", {}, name && `${name} = `, drawValue(cell)));
  return [count, element("code", { class: "done" }, text), ...(read.length ? ["read", ...read] : [])];
}

/** @type {[HTMLElement | undefined, () => (Node | string)[]][]} */
const views = [
  [one("#step"), drawStep],
  [paneBody("Data stack"), drawStack],
  [paneBody("Calls"), drawCalls],
  [paneBody("Frames"), drawFrames],
  [paneBody("Arrays"), drawArrays],
  [paneBody("Input"), () => drawText(state.input)],
  [paneBody("Output"), () => drawText(state.output)],
];

function draw() {
  for (const [body, content] of views) {
    if (!body) continue;
    body.replaceChildren(...content());
    const text = body.querySelector("pre");
    // Each pane is one stop for the Tab key, and the arrows go on from there.
    all("[data-step]", body).at(text ? -1 : 0)?.setAttribute("tabindex", "0");
    if (text) body.scrollTop = body.scrollHeight;
    else body.querySelector(".fresh")?.scrollIntoView({ block: "nearest" });
  }
  const done = state.position > 0 ? recording.steps[state.position - 1][0] : null;
  const next = nextAt(state.position);
  // A built-in has no line, so the line of its call stands for it.
  const caller = state.calls.slice(-MOST.calls).map((call) => lineOf(call.instruction)).findLast(Boolean) ?? null;
  listings[0]?.mark(done === null ? null : lineOf(done) || caller, lineOf(next) || null);
  listings[1]?.mark(done, next);
  document.body.classList.toggle("failed", state.position === LAST && paneBody("Report") !== undefined);
}
