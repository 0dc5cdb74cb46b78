// Uses the explorer as a person would. The argument is the page of a program of five lines.

const assert = require("node:assert/strict");
const { withPage } = require("./harness.js");

withPage(process.argv[2], async (page) => {
  assert.equal(await page.title(), "a.go");
  await page.hover('[data-pane="Source"] [data-line="4"]');
  assert.equal(await page.locator("section:has(.lit)").count(), 5);
});
