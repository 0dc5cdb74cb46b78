// Buttons, keys and clicks.

const timeline = /** @type {HTMLInputElement} */ (one("#timeline"));
const pace = /** @type {HTMLSelectElement} */ (one("#pace"));
const playButton = one("#play");
let player = 0;
/** What was stored after this step stands out. */
let freshAfter = 0;

/**
 * @param {number} position
 * @param {boolean} isOneMove Whether all that changed on the way stands out, or only the last step.
 */
function show(position, isOneMove = false) {
  const focused = document.activeElement?.closest("[data-step]");
  freshAfter = isOneMove && position > state.position ? state.position : Math.max(position - 1, 0);
  state.goTo(position);
  timeline.valueAsNumber = position;
  draw();
  // The chosen value is gone, and what the step read is the likely next choice.
  if (focused) (all("#step [data-step]").at(0) ?? timeline).focus();
}

function pause() {
  clearInterval(player);
  playButton.ariaPressed = "false";
}

function play() {
  const FASTEST_FRAMES = 25;
  const rate = Number(pace.value);
  const frames = Math.min(rate, FASTEST_FRAMES);
  pause();
  if (state.position === LAST) show(0);
  playButton.ariaPressed = "true";
  player = setInterval(() => {
    const stop = destination("breakpoint", 1);
    show(Math.min(state.position + rate / frames, stop), true);
    if (state.position === stop) pause();
  }, 1000 / frames);
}

/**
 * The keys that are no short cut of a button. Returns whether this was one.
 * @param {string} key
 * @param {HTMLElement} target
 */
function pressOther(key, target) {
  const listing = listings.find((listing) => listing?.body === target);
  const direction = { ArrowUp: -1, ArrowDown: 1 }[key];
  if (key === "B") {
    (listing ?? listings[0])?.toggleBreakpoint();
  } else if (key === "+" || key === "-") {
    pace.selectedIndex = Math.min(Math.max(pace.selectedIndex + Number(`${key}1`), 0), pace.length - 1);
    pace.dispatchEvent(new Event("change"));
  } else if (listing && direction) {
    listing.moveCursor(direction);
  } else if (target.dataset.step && direction) {
    const links = all("[data-step]", target.closest(".body") ?? target);
    links[links.indexOf(target) + direction]?.focus();
  } else if (target.dataset.step && (key === "Enter" || key === " ")) {
    target.click();
  } else {
    return false;
  }
  return true;
}

for (const button of all("[data-move]")) {
  const move = button.dataset.move ?? "";
  button.addEventListener("click", () => {
    pause();
    show(destination(move, "back" in button.dataset ? -1 : 1), move === "line" || move === "over");
  });
}
playButton.addEventListener("click", () => (playButton.ariaPressed === "true" ? pause() : play()));
pace.addEventListener("change", () => playButton.ariaPressed === "true" && play());
timeline.max = String(LAST);
timeline.addEventListener("input", () => {
  pause();
  show(timeline.valueAsNumber);
});

document.addEventListener("click", ({ target }) => {
  const step = target instanceof HTMLElement && target.dataset.step;
  if (!step) return;
  pause();
  show(Number(step));
});

document.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.altKey || event.metaKey || !(event.target instanceof HTMLElement)) return;
  const key = event.key.length === 1 ? event.key.toUpperCase() : event.key;
  const shortcut = (event.shiftKey ? "Shift+" : "") + key;
  const button = all("[aria-keyshortcuts]").find((button) => button.ariaKeyShortcuts === shortcut);
  button?.click();
  if (button || pressOther(key, event.target)) event.preventDefault();
});

show(paneBody("Report") ? LAST : 0);
