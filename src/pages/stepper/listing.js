// The source and the instructions. Only the rows in sight exist, so a long program costs nothing.

class Listing {
  /** As in the style sheet. */
  static ROW_HEIGHT = 20;

  /** The row that the keyboard is on. */
  cursor = 0;
  /** The keys of the rows that have just run, and that is next. @type {(number | null)[]} */
  marks = [null, null];

  /**
   * @param {HTMLElement} body
   * @param {{key: number, number: string, text: string}[]} rows
   * @param {Set<number>} breakpoints By the keys of the rows.
   */
  constructor(body, rows, breakpoints) {
    this.body = body;
    this.rows = rows;
    this.breakpoints = breakpoints;
    this.indices = new Map(rows.map((row, index) => [row.key, index]));
    this.sheet = element("div", { class: "sheet" });
    this.sheet.style.height = `${rows.length * Listing.ROW_HEIGHT}px`;
    body.append(this.sheet);
    body.tabIndex = 0;
    body.addEventListener("scroll", () => this.draw());
    addEventListener("resize", () => this.draw());
    body.addEventListener("click", (event) => {
      const index = Math.floor((event.clientY - this.sheet.getBoundingClientRect().top) / Listing.ROW_HEIGHT);
      // Whoever selects text wants no breakpoint.
      if (index < rows.length && getSelection()?.isCollapsed) this.toggleBreakpoint((this.cursor = index));
    });
  }

  /**
   * @param {number | null} done
   * @param {number | null} next
   */
  mark(done, next) {
    this.marks = [done, next];
    for (const key of this.marks) this.reveal(this.indices.get(key ?? NaN));
    this.draw();
  }

  /** @param {number} rows */
  moveCursor(rows) {
    this.reveal(Math.min(Math.max(this.cursor + rows, 0), this.rows.length - 1));
    this.draw();
  }

  toggleBreakpoint(index = this.cursor) {
    const key = this.rows[index]?.key;
    if (!this.breakpoints.delete(key)) this.breakpoints.add(key);
    this.draw();
  }

  /** @param {number | undefined} index */
  reveal(index) {
    if (index === undefined) return;
    this.cursor = index;
    const [top, { scrollTop, clientHeight }] = [index * Listing.ROW_HEIGHT, this.body];
    if (top < scrollTop || top + 2 * Listing.ROW_HEIGHT > scrollTop + clientHeight) {
      this.body.scrollTop = top - clientHeight / 2;
    }
  }

  draw() {
    const first = Math.floor(this.body.scrollTop / Listing.ROW_HEIGHT);
    const visible = this.rows.slice(first, first + this.body.clientHeight / Listing.ROW_HEIGHT + 2);
    const drawn = visible.map(({ key, number, text }, offset) => {
      const row = element("code", { "data-key": key }, element("span", {}, number), text);
      row.classList.toggle("done", key === this.marks[0]);
      row.classList.toggle("next", key === this.marks[1]);
      row.classList.toggle("breakpoint", this.breakpoints.has(key));
      row.classList.toggle("cursor", first + offset === this.cursor);
      return row;
    });
    this.sheet.style.paddingTop = `${first * Listing.ROW_HEIGHT}px`;
    this.sheet.replaceChildren(...drawn);
  }
}
