// Lets the panes of a page be hidden and resized, and has what the pages' scripts share.

/**
 * The element that a page is known to have.
 * @param {string} selector
 * @param {ParentNode} root
 * @returns {HTMLElement}
 */
function one(selector, root = document) {
  return /** @type {HTMLElement} */ (root.querySelector(selector));
}

/**
 * @param {string} selector
 * @param {ParentNode} root
 * @returns {HTMLElement[]}
 */
function all(selector, root = document) {
  return /** @type {HTMLElement[]} */ ([...root.querySelectorAll(selector)]);
}

/**
 * A new element. A string among the children is always text, and never markup.
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {...(Node | string)} children
 */
function element(tag, attributes, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

/** @param {HTMLElement} box A column or a pane. */
function weightOf(box) {
  return Number(box.style.flexGrow);
}

/**
 * The handle between two neighbours, which moves by pointer and by arrow keys.
 * @param {HTMLElement} before
 * @param {HTMLElement} after
 * @param {boolean} isVertical
 */
function separator(before, after, isVertical) {
  const LEAST_SHARE = 0.08;
  const KEY_PIXELS = 32;
  const handle = element("div", {
    role: "separator",
    tabindex: 0,
    "aria-label": `Size of ${one("h2", before).textContent}`,
    "aria-orientation": isVertical ? "vertical" : "horizontal",
  });
  const size = (/** @type {HTMLElement} */ box) => (isVertical ? box.offsetWidth : box.offsetHeight);
  const announce = () => {
    handle.ariaValueNow = String(Math.round((100 * weightOf(before)) / (weightOf(before) + weightOf(after))));
  };
  const move = (/** @type {number} */ pixels) => {
    const weight = weightOf(before) + weightOf(after);
    const wanted = (size(before) + pixels) / (size(before) + size(after));
    const share = Math.min(Math.max(wanted, LEAST_SHARE), 1 - LEAST_SHARE);
    before.style.flexGrow = String(weight * share);
    after.style.flexGrow = String(weight * (1 - share));
    announce();
  };
  announce();
  handle.addEventListener("pointerdown", (event) => {
    event.preventDefault();
    handle.setPointerCapture(event.pointerId);
  });
  handle.addEventListener("pointermove", (event) => {
    const { left, top } = handle.getBoundingClientRect();
    if (handle.hasPointerCapture(event.pointerId)) move(isVertical ? event.clientX - left : event.clientY - top);
  });
  handle.addEventListener("keydown", (event) => {
    const direction = (isVertical ? ["ArrowLeft", "ArrowRight"] : ["ArrowUp", "ArrowDown"]).indexOf(event.key);
    if (direction < 0) return;
    event.preventDefault();
    event.stopPropagation();
    move(direction ? KEY_PIXELS : -KEY_PIXELS);
  });
  return handle;
}

/** Hides the columns without a pane, and puts a separator between all neighbours that show. */
function arrangePanes() {
  all('[role="separator"]').forEach((handle) => handle.remove());
  const separate = (/** @type {HTMLElement[]} */ boxes, /** @type {boolean} */ isVertical) => {
    // Weights that add up to less than 1 would leave a part of the room unused.
    const total = boxes.reduce((sum, box) => sum + weightOf(box), 0);
    if (total < 1) boxes.forEach((box) => (box.style.flexGrow = String(weightOf(box) / total)));
    boxes.slice(1).forEach((box, index) => box.before(separator(boxes[index], box, isVertical)));
  };
  for (const column of all(".column")) {
    const shown = all("section:not([hidden])", column);
    column.hidden = shown.length === 0;
    separate(shown, false);
  }
  separate(all(".column:not([hidden])"), true);
}

/**
 * @param {HTMLElement} pane
 * @param {boolean} isShown
 */
function showPane(pane, isShown) {
  pane.hidden = !isShown;
  one(`nav [value="${pane.dataset.pane}"]`).ariaPressed = String(isShown);
  arrangePanes();
  dispatchEvent(new Event("resize"));
}

for (const pane of all("section[data-pane]")) {
  const title = pane.dataset.pane ?? "";
  const toggle = element("button", { value: title, "aria-pressed": String(!pane.hidden) }, title);
  toggle.addEventListener("click", () => showPane(pane, Boolean(pane.hidden)));
  one("nav").append(toggle);
}
arrangePanes();
