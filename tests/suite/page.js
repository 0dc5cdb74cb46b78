// Uses the page as a person would, and writes down what it shows.
{
  const all = (selector) => [...document.querySelectorAll(selector)];
  const row = (pane, line) => document.querySelector(`[aria-label="${pane}"] [data-line="${line}"]`);
  const point = (at) => at.firstChild.dispatchEvent(new MouseEvent("mouseover", { bubbles: true }));
  const press = (key) => document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
  const log = [`title ${document.title}, ${document.images.length} images`];
  const look = (after) => {
    const coloured = all("li").filter((li) => getComputedStyle(li).backgroundColor !== "rgba(0, 0, 0, 0)");
    const lines = new Set(coloured.map((li) => li.dataset.line));
    log.push(`${after}: line ${[...lines]} in ${new Set(coloured.map((li) => li.parentElement)).size} panes`);
  };

  point(row("Source", 4));
  look("pointing at the source");
  point(row("Stack code", 3));
  look("pointing at the code");
  row("Source", 1).focus();
  ["ArrowDown", "ArrowDown", "ArrowDown"].forEach(press);
  look("three times down");
  press("ArrowRight");
  look("to the right");
  log.push(`focus in ${document.activeElement.parentElement.ariaLabel}, ${all('[tabindex="0"]').length} tab stops`);
  document.body.appendChild(document.createElement("output")).textContent = log.join("\n");
}
