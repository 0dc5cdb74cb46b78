// Opens a page in headless Chromium. `.ci/check-scripts` installs the driver.

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { chromium } = require("../../../.ci/node_modules/playwright-core");

/** @typedef {import("../../../.ci/node_modules/playwright-core").Page} Page */

const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

function installedChromium() {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const found = folders.map((folder) => path.join(folder, "chromium")).find(fs.existsSync);
  return found ?? assert.fail("there is no `chromium` on the PATH");
}

/**
 * Lets `use` work with the page in `file`, in a window of 1366×768.
 * It fails if the page has an error or asks for anything but itself.
 * @param {string} file
 * @param {(page: Page) => Promise<void>} use
 */
async function withPage(file, use) {
  const url = pathToFileURL(file).href;
  const browser = await chromium.launch({ executablePath: installedChromium(), args: FLAGS });
  /** @type {string[]} */
  const faults = [];
  try {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, offline: true });
    page.on("pageerror", (error) => faults.push(error.stack ?? error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("request", (request) => request.url() !== url && faults.push(`a request for ${request.url()}`));
    await page.goto(url);
    await use(page);
  } finally {
    await browser.close();
    // A fault of the page explains a failure of `use`, so it takes its place.
    assert.deepEqual(faults, []);
  }
}

module.exports = { withPage };
