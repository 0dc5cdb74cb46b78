// Where each way of moving through the run stops. A position is the number of steps that are done.

const LAST = recording.steps.length;

/** Lines and instructions at which running stops, before they are executed. */
const breakpoints = { lines: new Set(), instructions: new Set() };

/**
 * The instruction that is next at a position.
 * @param {number} position
 * @returns {number | null}
 */
function nextAt(position) {
  return position < LAST ? recording.steps[position][0] : recording.next;
}

/**
 * The line of an instruction; 0 for one that the compiler added on its own.
 * @param {number | null} instruction
 */
function lineOf(instruction) {
  return instruction === null ? 0 : recording.instructions[instruction][0];
}

/** For each position the depth of calls, and whether a line starts there. */
const { depths, startsLine } = (() => {
  const depths = new Int32Array(LAST + 1);
  const startsLine = new Uint8Array(LAST + 1);
  // A line goes on after a call returns into it, and starts anew when a loop jumps back in it.
  /** @type {Map<number, number>} */
  const latest = new Map();
  for (let position = 0; position < LAST; position++) {
    const [instruction, changes] = recording.steps[position];
    const depth = depths[position];
    const previous = latest.get(depth) ?? null;
    if (lineOf(instruction) > 0) {
      startsLine[position] = Number(lineOf(previous) !== lineOf(instruction) || instruction <= (previous ?? -1));
      latest.set(depth, instruction);
    }
    const has = (/** @type {string} */ kind) => Number(changes.some((change) => change[0] === kind));
    depths[position + 1] = depth + has("call") - has("return");
    if (has("call")) latest.delete(depth + 1);
  }
  return { depths, startsLine };
})();

/** @type {Record<string, (position: number, from: number) => boolean>} */
const STOPS = {
  step: () => true,
  line: (position) => startsLine[position] === 1,
  over: (position, from) => startsLine[position] === 1 && depths[position] <= depths[from],
  out: (position, from) => depths[position] < depths[from],
  breakpoint: (position) =>
    breakpoints.instructions.has(nextAt(position)) ||
    (startsLine[position] === 1 && breakpoints.lines.has(lineOf(nextAt(position)))),
  start: () => false,
  end: () => false,
};

/**
 * The nearest position at which a move stops; otherwise that end of the recording.
 * @param {string} move
 * @param {1 | -1} direction
 */
function destination(move, direction) {
  const from = state.position;
  let position = from + direction;
  while (position > 0 && position < LAST && !STOPS[move](position, from)) position += direction;
  return Math.min(Math.max(position, 0), LAST);
}
