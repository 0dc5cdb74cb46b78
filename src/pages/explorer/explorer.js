const panes = [...document.querySelectorAll("ol")];
const rowsOfLine = new Map();
for (const row of document.querySelectorAll("li[data-line]")) {
  if (!rowsOfLine.has(row.dataset.line)) rowsOfLine.set(row.dataset.line, []);
  rowsOfLine.get(row.dataset.line).push(row);
}

let lit = [];

// Lights up everything that shares a source line with `row`, and brings it into view.
function light(row) {
  const related = rowsOfLine.get(row.dataset.line) ?? [];
  if (related === lit) return;
  lit.forEach((other) => other.classList.remove("lit"));
  lit = related;
  lit.forEach((other) => other.classList.add("lit"));
  for (const pane of panes.filter((pane) => pane !== row.parentElement)) {
    const top = litIn(pane)?.offsetTop;
    if (top < pane.scrollTop || top > pane.scrollTop + pane.clientHeight * 0.7) {
      pane.scrollTop = top - pane.clientHeight / 4;
    }
  }
}

function litIn(pane) {
  return lit.find((row) => row.parentElement === pane);
}

// Each pane has one stop for the Tab key: the row that had the focus last.
function stopOf(pane) {
  return pane.querySelector('li[tabindex="0"]');
}

function moveTo(row) {
  stopOf(row.parentElement)?.removeAttribute("tabindex");
  row.tabIndex = 0;
  row.focus();
  light(row);
}

function neighbour(row, key) {
  const pane = row.parentElement;
  const beside = (step) => {
    const other = panes[panes.indexOf(pane) + step];
    return other && (litIn(other) ?? stopOf(other));
  };
  switch (key) {
    case "ArrowUp": return row.previousElementSibling;
    case "ArrowDown": return row.nextElementSibling;
    case "ArrowLeft": return beside(-1);
    case "ArrowRight": return beside(1);
    case "Home": return pane.firstElementChild;
    case "End": return pane.lastElementChild;
  }
}

for (const pane of panes) {
  pane.firstElementChild?.setAttribute("tabindex", "0");
  const on = (type, handle) =>
    pane.addEventListener(type, (event) => {
      const row = event.target.closest("li");
      if (row) handle(row, event);
    });
  on("mouseover", light);
  on("focusin", light);
  on("click", (row, event) => event.target.closest("aside") || moveTo(row));
  on("keydown", (row, event) => {
    const next = event.altKey || event.ctrlKey || event.metaKey ? null : neighbour(row, event.key);
    if (next) {
      event.preventDefault();
      moveTo(next);
    }
  });
}
