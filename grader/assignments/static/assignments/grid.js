// Turns the text box of a matrix or table into a grid. The box stays the answer: a row to a line, with tabs
// between cells. Text in any other form is taken apart by the server, whose echo carries its cells.

(() => {
  const EMPTY_CELL = "_";
  const MOST_LINES = 256;
  const PREFERENCE = "coset-plain-text";
  const MOVES = { ArrowUp: [-1, 0], ArrowDown: [1, 0], Enter: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

  const element = (tag, properties = {}) => Object.assign(document.createElement(tag), properties);
  const announce = (text) => (document.getElementById("announcer").textContent = text);
  const labelOf = (axis, index) => axis.labels[index] ?? axis.pattern.replace("#", axis.first + index);
  const hasRoom = (axis, count) => count <= (axis.can_grow ? MOST_LINES : axis.labels.length);
  const widthOf = (cells) => Math.max(0, ...cells.map((row) => row.length));

  function split(text) {
    const lines = text.replace(/^[\r\n]+|[\r\n]+$/g, "").split(/\r?\n/);
    return lines.map((line) => line.split("\t").map((cell) => (cell.trim() === EMPTY_CELL ? "" : cell.trim())));
  }

  // Rows and columns that are wholly empty are left out at the end.
  function join(cells) {
    const height = cells.findLastIndex((row) => row.some(Boolean)) + 1;
    const width = Math.max(...cells.map((row) => row.findLastIndex(Boolean) + 1));
    const line = (row) => row.slice(0, width).map((cell) => cell || EMPTY_CELL);
    return cells.slice(0, height).map((row) => line(row).join("\t")).join("\n");
  }

  function prefersText(choice) {
    try {
      if (choice !== undefined) localStorage.setItem(PREFERENCE, choice ? "yes" : "");
      return Boolean(localStorage.getItem(PREFERENCE));
    } catch {
      return false;
    }
  }

  class Grid {
    constructor(control) {
      Object.assign(this, JSON.parse(control.dataset.grid));
      this.control = control;
      this.box = control.querySelector("textarea");
      this.step = control.closest("[data-step]").dataset.step;
      this.isWanted = !prefersText();
      this.table = element("table", { className: "grid" });
      this.table.setAttribute("aria-labelledby", `label-${this.step}`);
      this.table.setAttribute("aria-describedby", `prompt-${this.step} echo-${this.step}`);
      this.note = element("span", { className: "hint", role: "status" });
      const frame = element("div", { className: "grid-frame" });
      frame.append(this.table);
      const tools = element("div", { className: "grid-tools" });
      if (this.rows.can_grow) tools.append(this.button("Add a row", "grows", () => this.goTo(this.height, 0)));
      if (this.columns.can_grow) tools.append(this.button("Add a column", "grows", () => this.goTo(0, this.width)));
      this.toggle = this.button("", "toggles", () => this.switchView());
      tools.append(this.toggle, this.note);
      this.box.after(frame, tools);

      this.table.addEventListener("input", () => this.write());
      this.table.addEventListener("keydown", (event) => this.move(event));
      this.table.addEventListener("paste", (event) => this.paste(event));
      this.box.addEventListener("input", (event) => {
        if (event.isTrusted) this.isWanted = false; // It must not turn into a grid under the student's hands.
        this.refresh();
      });
      this.refresh();
    }

    get height() {
      return this.table.tBodies[0].rows.length;
    }

    get width() {
      return this.table.tHead.rows[0].cells.length - 1;
    }

    get isShown() {
      return this.control.classList.contains("shows-grid");
    }

    button(textContent, role, onclick) {
      return element("button", { type: "button", className: `btn btn-sm btn-outline-secondary ${role}`, textContent, onclick });
    }

    cell(row, column) {
      return this.table.tBodies[0].rows[row]?.cells[column + 1]?.firstChild;
    }

    values() {
      return [...this.table.tBodies[0].rows].map((row) => [...row.querySelectorAll("input")].map((cell) => cell.value.trim()));
    }

    fits(cells) {
      return hasRoom(this.rows, cells.length) && hasRoom(this.columns, widthOf(cells));
    }

    // The cells of the box's text, or null while they are not known.
    cellsOfText() {
      const text = this.box.value;
      if (!text.trim()) return [];
      const echoed = JSON.parse(document.getElementById(`echo-${this.step}`).querySelector("[data-cells]")?.dataset.cells ?? "{}");
      const cells = text.includes("\t") ? split(text) : echoed.text === text && echoed.cells;
      return cells && this.fits(cells) ? cells : null;
    }

    refresh() {
      const isCurrent = this.isShown && this.box.value === this.drawnText;
      if (this.isWanted && isCurrent) return;
      const hadFocus = this.control.contains(document.activeElement);
      const cells = this.isWanted && this.cellsOfText();
      const wasShown = this.isShown;
      if (cells) this.draw(cells);
      this.drawnText = this.box.value;
      this.control.classList.toggle("shows-grid", Boolean(cells));
      this.toggle.textContent = cells ? "Type as text" : "Use a grid";
      this.note.textContent = this.isWanted && !cells ? "The grid opens once this text is cleared, or can be read as one." : "";
      if (hadFocus && (cells || wasShown)) (cells ? this.cell(0, 0) : this.box).focus();
    }

    switchView() {
      this.isWanted = !this.isShown;
      prefersText(!this.isWanted);
      this.refresh();
    }

    draw(cells, leastHeight = 0, leastWidth = 0) {
      const height = Math.max(this.rows.labels.length, cells.length, leastHeight);
      const width = Math.max(this.columns.labels.length, widthOf(cells), leastWidth);
      this.table.replaceChildren();
      const head = this.table.createTHead().insertRow();
      head.insertCell();
      for (let column = 0; column < width; column++) {
        head.append(element("th", { scope: "col", textContent: labelOf(this.columns, column) }));
      }
      const body = this.table.createTBody();
      for (let row = 0; row < height; row++) {
        const line = body.insertRow();
        line.append(element("th", { scope: "row", textContent: labelOf(this.rows, row) }));
        for (let column = 0; column < width; column++) line.insertCell().append(this.newCell(row, column, cells[row]?.[column]));
      }
      this.fitColumns();
    }

    newCell(row, column, value = "") {
      const cell = element("input", { type: "text", className: "cell", value, spellcheck: false, place: [row, column] });
      cell.id = `cell-${this.step}-${row}-${column}`;
      cell.ariaLabel = `Row ${labelOf(this.rows, row)}, column ${labelOf(this.columns, column)}`;
      cell.setAttribute("autocapitalize", "off");
      cell.setAttribute("autocorrect", "off");
      return cell;
    }

    fitColumns() {
      const least = this.width === 1 ? 16 : 2;
      for (const cell of this.table.querySelectorAll("input")) cell.size = Math.max(least, cell.value.length + 1);
    }

    write() {
      this.fitColumns();
      this.box.value = this.drawnText = join(this.values());
      this.box.dispatchEvent(new Event("input", { bubbles: true }));
    }

    // Going past the last row or column adds one, where the grid can grow.
    goTo(row, column) {
      if (row < 0 || column < 0 || !hasRoom(this.rows, row + 1) || !hasRoom(this.columns, column + 1)) return false;
      if (!this.cell(row, column)) {
        announce(row >= this.height ? "Row added." : "Column added.");
        this.draw(this.values(), row + 1, column + 1);
      }
      this.cell(row, column).focus();
      this.cell(row, column).select();
      return true;
    }

    move(event) {
      const { key, target: cell } = event;
      if (!(key in MOVES) || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
      const isWithinText =
        (key === "ArrowLeft" && cell.selectionStart > 0) || (key === "ArrowRight" && cell.selectionEnd < cell.value.length);
      const [row, column] = cell.place.map((index, axis) => index + MOVES[key][axis]);
      // From an empty cell at the edge, a key that is held down must not add line after line.
      const isIdle = !cell.value && !this.cell(row, column);
      if (!isWithinText && !isIdle && this.goTo(row, column)) event.preventDefault();
    }

    // A block from a spreadsheet goes in at the cell. What a program prints is the whole answer.
    paste(event) {
      const text = event.clipboardData.getData("text/plain").replace(/\r/g, "").replace(/\n+$/, "");
      if (!/[\t\n;[]/.test(text)) return;
      event.preventDefault();
      const [top, left] = event.target.place;
      const isBlock = text.includes("\t") || top + left > 0;
      const cells = this.values();
      for (const [down, line] of split(text).entries()) {
        cells[top + down] ??= [];
        for (const [across, value] of line.entries()) cells[top + down][left + across] = value;
      }
      if (isBlock && this.fits(cells)) {
        this.draw(cells);
        this.write();
        this.cell(top, left).focus();
      } else if (top + left === 0 || !this.box.value) {
        this.box.value = text;
        this.box.dispatchEvent(new Event("input", { bubbles: true }));
      } else this.note.textContent = "That does not fit here. To replace the whole grid, paste into its first cell.";
    }
  }

  function refreshAll() {
    for (const control of document.querySelectorAll("[data-grid]")) (control.grid ??= new Grid(control)).refresh();
  }

  const isEcho = (change) => change.target.matches?.(".echo");
  const echoes = new MutationObserver((changes) => changes.some(isEcho) && refreshAll());
  echoes.observe(document.body, { childList: true, subtree: true });
  document.addEventListener("htmx:afterSettle", refreshAll);
  refreshAll();
})();
