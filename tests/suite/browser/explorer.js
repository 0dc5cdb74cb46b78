// Uses the explorer as a person would. The arguments are two pages that `page.rs` makes: one of a
// valid program, and one of a program with errors.

const assert = require("node:assert/strict");
const { withPage } = require("./harness.js");

/** @typedef {import("./harness.js").Page} Page */

const STAGES = ["Source", "Tokens", "Tree", "Stack code", "Optimised code", "Flow graph"];

/** @param {string} title */
function pane(title) {
  return `[data-pane="${title}"]`;
}

/**
 * @param {Page} page
 * @param {string} condition
 */
function titles(page, condition = ":visible") {
  return page.locator(`section${condition} > h2`).allTextContents();
}

/** @param {Page} page */
async function litLines(page) {
  const lines = await page.locator(".lit").evaluateAll((rows) => rows.map((row) => row.dataset.line));
  return [...new Set(lines)];
}

/** @param {Page} page */
async function clipsNothing(page) {
  for (const width of [1024, 1920, 1366]) {
    await page.setViewportSize({ width, height: 768 });
    await page.reload();
    const overflows = await page
      .locator("html, .rows")
      .evaluateAll((boxes) => boxes.map((box) => box.scrollWidth - box.clientWidth));
    assert.equal(Math.max(...overflows), 0, `at ${width} pixels: ${overflows}`);
  }
}

/** @param {Page} page */
async function pointerLightsALine(page) {
  await page.hover(`${pane("Source")} [data-line="5"]`);
  assert.deepEqual(await titles(page, ":has(.lit)"), STAGES);
  assert.deepEqual(await litLines(page), ["5"]);
  await page.locator(".step", { hasText: "CALL inputi" }).hover();
  assert.deepEqual(await litLines(page), ["3"]);
  const spills = await page.locator(".step text").evaluateAll((texts) => {
    const right = (/** @type {Element | null | undefined} */ shape) => shape?.getBoundingClientRect().right ?? 0;
    return texts.filter((text) => right(text) > right(text.parentElement?.firstElementChild)).length;
  });
  assert.equal(spills, 0);
  await page.hover("h1");
}

/** @param {Page} page */
async function keysPassHiddenPanes(page) {
  await page.click('nav [value="Tokens"]');
  assert.deepEqual(await titles(page, "[hidden]"), ["Tokens"]);
  await page.focus(`${pane("Source")} li`);
  for (let times = 0; times < 4; times++) await page.keyboard.press("ArrowDown");
  for (const title of STAGES.slice(2)) {
    await page.keyboard.press("ArrowRight");
    assert.deepEqual([await titles(page, ":focus-within"), await litLines(page)], [[title], ["5"]]);
  }
  await page.click('nav [value="Tokens"]');
  assert.equal(await page.locator('.rows [tabindex="0"]').count(), STAGES.length);
}

/** @param {Page} page */
async function panesResize(page) {
  const width = async () => (await page.locator(pane("Source")).boundingBox())?.width ?? NaN;
  const start = await width();
  await page.mouse.move(start + 2, 300);
  await page.mouse.down();
  await page.mouse.move(start - 100, 300, { steps: 4 });
  await page.mouse.up();
  const dragged = await width();
  assert.ok(Math.abs(start - 100 - dragged) < 4, `from ${start} to ${dragged}`);
  await page.getByRole("separator", { name: "Size of Source" }).press("ArrowRight");
  assert.ok((await width()) > dragged + 20);
  for (const title of STAGES.slice(1)) await page.click(`nav [value="${title}"]`);
  assert.equal(await width(), 1366);
}

async function main() {
  await withPage(process.argv[2], async (page) => {
    assert.deepEqual([await page.title(), await page.locator("img").count()], ["a.go", 0]);
    await clipsNothing(page);
    assert.deepEqual(await titles(page), STAGES);
    await pointerLightsALine(page);
    await keysPassHiddenPanes(page);
    await panesResize(page);
  });
  await withPage(process.argv[3], async (page) => {
    await clipsNothing(page);
    assert.deepEqual(await titles(page), STAGES.slice(0, 3));
    assert.match(await page.innerText('[data-line="4"] aside ins'), /print\(count, "<\/code>/);
  });
}

main();
