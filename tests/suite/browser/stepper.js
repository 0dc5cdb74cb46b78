// Uses the stepper as a person would. The arguments are a scenario and its page.

const assert = require("node:assert/strict");
const { withPage } = require("./harness.js");

/** @typedef {import("./harness.js").Page} Page */

const [scenario, file, ...steps] = process.argv.slice(2);

/** @type {(page: Page, pane: string, selector: string) => Promise<string[]>} */
const texts = (page, pane, selector) => page.locator(`[data-pane="${pane}"] ${selector}`).allTextContents();

/** @type {(page: Page) => Promise<string>} */
const instruction = (page) => page.locator("#step > code").innerText();

/**
 * Presses the keys, and returns the source line that is then next.
 * @param {Page} page
 * @param {...string} keys
 */
async function lineAfter(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
  return Number(await page.locator('[data-pane="Source"] .next').getAttribute("data-key"));
}

/** @type {Record<string, (page: Page) => Promise<void>>} */
const SCENARIOS = {
  /** Prints the frames and the stack at each of the steps, in the words of a report. */
  async state(page) {
    const first = Number((await page.locator("#step b").innerText()).split(" ")[1]) - Number(await page.inputValue("#timeline"));
    for (const step of steps) {
      await page.fill("#timeline", String(Number(step) - first));
      const frames = await page.locator('[data-pane="Frames"] .box:not(.absent)').evaluateAll((boxes) =>
        boxes.map((box) => [box.firstChild?.textContent, [...box.querySelectorAll("li")].map((row) =>
          `${row.firstChild?.textContent}=${row.lastChild?.textContent}`).join(" ")]));
      const stack = (await texts(page, "Data stack", "li")).join(" ");
      const output = (await texts(page, "Output", "pre")).join("").slice(-20);
      console.log(JSON.stringify({ ...Object.fromEntries(frames), stack, output }));
    }
  },

  /** A division by zero on line 3, in a call from line 9, by a number that line 6 read. */
  async failure(page) {
    assert.match((await texts(page, "Report", ".body"))[0], /zero-divisor.*people is 0/);
    assert.deepEqual(await texts(page, "Source", ".done span"), ["3"]);
    await page.locator('[data-pane="Frames"] li', { hasText: "people" }).locator(".value").click();
    assert.equal(await instruction(page), "SUBS");
    assert.deepEqual(await page.locator("#step .value").allTextContents(), ["4", "4"]);
    await page.keyboard.press("Enter");
    assert.match(await instruction(page), /^READ/);
    assert.deepEqual(await texts(page, "Input", ".fresh"), ["4\n"]);

    await page.keyboard.press("End");
    await page.locator('[data-pane="Output"] [data-step]', { hasText: "<img" }).click();
    assert.match(await instruction(page), /^WRITE string@<\/script>/);
    assert.equal(await page.locator("img").count(), 0);

    assert.equal(await lineAfter(page, "Home", "Shift+ArrowRight", "n", "n"), 7);
    assert.equal(await lineAfter(page, "n", "n"), 9);
    assert.equal(await lineAfter(page, "Shift+N"), 8);
    assert.equal(await lineAfter(page, "Shift+ArrowRight", "Shift+ArrowRight"), 3);
    assert.deepEqual(await texts(page, "Calls", "p"), ["share, from line 8", "main"]);
    assert.equal(await lineAfter(page, "o"), 8);
    assert.deepEqual(await texts(page, "Data stack", "li"), ["3"]);

    await page.locator('[data-pane="Source"] .body').focus();
    for (const key of ["ArrowUp", "b"]) await page.keyboard.press(key);
    assert.equal(await lineAfter(page, "Shift+C"), 7);
    await page.click('[data-pane="Source"] [data-key="3"]');
    assert.deepEqual([await lineAfter(page, "c"), await lineAfter(page, "c")], [3, 3]);
    assert.deepEqual(await texts(page, "Calls", "p"), ["share, from line 9", "main"]);

    for (const key of ["Home", "+", "+", "p"]) await page.keyboard.press(key);
    await page.waitForSelector('#play[aria-pressed="false"]');
    assert.equal(await lineAfter(page), 7);
  },

  /** Stores 7 in an array, and copies it out again. */
  async arrays(page) {
    await page.keyboard.press("End");
    assert.deepEqual(await texts(page, "Arrays", "li"), ["[0]no value", "[1]7"]);
    await page.locator('[data-pane="Frames"] .int').click();
    assert.match(await instruction(page), /^ADD/);
    assert.deepEqual(await texts(page, "Arrays", "li"), ["[0]no value", "[1]no value"]);
  },
};

withPage(file, SCENARIOS[scenario]);
