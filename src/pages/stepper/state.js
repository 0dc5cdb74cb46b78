// The state of the machine at any recorded step. It applies and undoes the recorded changes, and
// knows nothing of what an instruction means.

/**
 * What `data.rs` writes. A number stands for an index into `names`, `values` or `instructions`.
 * @typedef {["GF" | "LF" | "TF", number]} Variable
 * @typedef {[first: [name: number, value: number][], count: number]} Members
 * @typedef {["declare", Variable] | ["set", Variable, number] | ["pop" | "push", number]
 *   | ["createFrame"] | ["pushFrame"] | ["popFrame"] | ["call"] | ["return"] | ["array", number, number]
 *   | ["get" | "put", number, number, number] | ["read" | "write", string]} Change
 * @typedef {object} Recording
 * @property {[number: number, text: string][]} lines
 * @property {[line: number, text: string, reads: Variable[], pops: number, copies: 0 | 1][]} instructions
 * @property {[type: string, text: string][]} values
 * @property {string[]} names
 * @property {[instruction: number, changes: Change[]][]} steps
 * @property {number | null} next
 * @property {{steps: number, global: Members, temporary: Members | null, input: string, output: string,
 *   locals: {hidden: number, items: Members[]}, stack: {hidden: number, items: number[]},
 *   calls: {hidden: number, items: number[]}, arrays: [number, number, number[]][]}} start
 */

/**
 * A value in a place. Steps count from 1, and 0 is any step before the recording.
 * @typedef {object} Cell
 * @property {number | null} value Null before it has one.
 * @property {number} produced The step that computed it; copies keep that.
 * @property {number} stored The step that put it here.
 *
 * @typedef {{cells: Map<number, Cell>, omitted: number, moved: number}} Frame
 * @typedef {{cells: Map<number, Cell>, length: number, created: number}} RecordedArray
 * @typedef {{text: string, step: number}} Piece
 * @typedef {{name: string, cell: Cell}} Operand
 */

/** @type {Recording} */
const recording = JSON.parse(one('script[type="application/json"]').textContent ?? "");

class State {
  /** How many of the recorded steps are done. */
  position = 0;
  /** For each of them, what it read and how to undo it. @type {{operands: Operand[], undo: (() => void)[]}[]} */
  done = [];

  /** @param {Recording["start"]} start */
  constructor(start) {
    /** @type {(value: number) => Cell} */
    const cell = (value) => ({ value, produced: 0, stored: 0 });
    /** @type {(members: Members) => Frame} */
    const frame = ([first, count]) => ({
      cells: new Map(first.map(([name, value]) => [name, cell(value)])),
      omitted: count - first.length,
      moved: 0,
    });
    this.global = frame(start.global);
    this.locals = start.locals.items.map(frame);
    /** TF, if there is one. As a stack it is undone like the others. */
    this.temporary = start.temporary ? [frame(start.temporary)] : [];
    /** The top of the data stack, which has `stackBase` values more. */
    this.stack = start.stack.items.map(cell);
    this.stackBase = start.stack.hidden;
    this.calls = start.calls.items.map((instruction) => ({ instruction, step: 0 }));
    /** @type {Map<number, RecordedArray>} */
    this.arrays = new Map(
      start.arrays.map(([id, length, first]) => [id, { cells: new Map(first.map(cell).entries()), length, created: 0 }]),
    );
    /** @type {Piece[]} */
    this.input = start.input ? [{ text: start.input, step: 0 }] : [];
    /** @type {Piece[]} */
    this.output = start.output ? [{ text: start.output, step: 0 }] : [];
  }

  /** @param {number} position */
  goTo(position) {
    while (this.position < position) this.forwards();
    for (; this.position > position; this.position--) {
      this.done.pop()?.undo.reverse().forEach((undo) => undo());
    }
  }

  forwards() {
    const [instruction, changes] = recording.steps[this.position++];
    const [, , reads, pops] = recording.instructions[instruction];
    /** @type {{name: string, cell: Cell | undefined}[]} */
    const found = [
      ...reads.map(([frame, name]) => ({ name: `${frame}@${recording.names[name]}`, cell: this.frame(frame)?.cells.get(name) })),
      ...(pops ? this.stack.slice(-pops) : []).map((cell) => ({ name: "", cell })),
    ];
    const operands = found.flatMap(({ name, cell }) => (cell ? [{ name, cell }] : []));
    this.done.push({ operands, undo: [] });
    this.source = found.at(-1)?.cell;
    changes.forEach((change) => this.apply(change, instruction));
  }

  /**
   * @param {Change} change
   * @param {number} instruction
   */
  apply(change, instruction) {
    const step = this.position;
    const copies = recording.instructions[instruction][4];
    /** @type {(value: number) => Cell} */
    const cell = (value) => ({ value, produced: copies ? (this.source?.produced ?? 0) : step, stored: step });
    switch (change[0]) {
      case "declare": return this.store(change[1], { value: null, produced: step, stored: step });
      case "set": return this.store(change[1], cell(change[2]));
      case "push": return this.push(this.stack, cell(change[1]));
      case "pop": return this.popValues(change[1]);
      case "createFrame": return this.replaceTemporary({ cells: new Map(), omitted: 0, moved: step });
      case "pushFrame": return this.push(this.locals, { ...this.pop(this.temporary), moved: step });
      case "popFrame": return this.replaceTemporary({ ...this.pop(this.locals), moved: step });
      case "call": return this.push(this.calls, { instruction, step });
      case "return": return void this.pop(this.calls);
      case "array": return this.set(this.arrays, change[1], { cells: new Map(), length: change[2], created: step });
      case "put": return this.set(this.array(change[1]).cells, change[2], cell(change[3]));
      case "get": return this.takeElement(change[1], change[2], change[3]);
      case "read": return this.push(this.input, { text: change[1], step });
      case "write": return this.push(this.output, { text: change[1], step });
    }
  }

  /** @param {Variable[0]} name */
  frame(name) {
    return { GF: this.global, LF: this.locals.at(-1), TF: this.temporary.at(-1) }[name];
  }

  /**
   * An array that the start of the recording lacks has an unknown length.
   * @param {number} id
   */
  array(id) {
    const array = this.arrays.get(id) ?? { cells: new Map(), length: NaN, created: 0 };
    if (!this.arrays.has(id)) this.set(this.arrays, id, array);
    return array;
  }

  /**
   * @param {number} id
   * @param {number} index
   * @param {number} value
   */
  takeElement(id, index, value) {
    const cells = this.array(id).cells;
    const cell = cells.get(index) ?? { value, produced: 0, stored: 0 };
    this.set(cells, index, cell);
    this.done.at(-1)?.operands.push({ name: `[${index}]`, cell });
    this.source = cell;
  }

  /**
   * @param {Variable} variable
   * @param {Cell} cell
   */
  store([frame, name], cell) {
    this.set(this.frame(frame)?.cells ?? new Map(), name, cell);
  }

  /** @param {Frame} frame */
  replaceTemporary(frame) {
    if (this.temporary.length > 0) this.pop(this.temporary);
    this.push(this.temporary, frame);
  }

  /**
   * Only `CLEARS` reaches under the recorded part of the stack.
   * @param {number} count
   */
  popValues(count) {
    const base = this.stackBase;
    const popped = this.stack.splice(Math.max(0, this.stack.length - count));
    this.stackBase -= count - popped.length;
    this.onUndo(() => {
      popped.forEach((cell) => this.stack.push(cell));
      this.stackBase = base;
    });
  }

  /** @type {<T>(stack: T[], item: T) => void} */
  push(stack, item) {
    stack.push(item);
    this.onUndo(() => stack.pop());
  }

  /**
   * @template T
   * @param {T[]} stack
   */
  pop(stack) {
    const item = /** @type {T} */ (stack.pop());
    this.onUndo(() => stack.push(item));
    return item;
  }

  /** @type {<T>(map: Map<number, T>, key: number, item: T) => void} */
  set(map, key, item) {
    const old = map.get(key);
    map.set(key, item);
    this.onUndo(() => (old === undefined ? map.delete(key) : map.set(key, old)));
  }

  /** @param {() => void} undo */
  onUndo(undo) {
    this.done.at(-1)?.undo.push(undo);
  }
}

const state = new State(recording.start);
