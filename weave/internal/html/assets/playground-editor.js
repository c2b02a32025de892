// The playground's editor: a transparent textarea over a coloured copy of its
// text, so that typing, selection and undo are the browser's own.
"use strict";

class Editor {
  constructor(root, onchange) {
    this.root = root;
    this.area = root.querySelector("textarea");
    this.copy = root.querySelector(".lines");
    this.area.addEventListener("input", () => { this.follow(); onchange(); });
    this.area.addEventListener("keydown", e => this.key(e));
    this.area.addEventListener("scroll", () => this.area.scrollTo(0, 0));
  }

  get text() { return this.area.value; }

  get lines() { return [...this.copy.children]; }

  get caretLine() { return this.text.slice(0, this.area.selectionStart).split("\n").length; }

  open(text, readOnly) {
    Object.assign(this.area, { value: text, readOnly, selectionStart: 0, selectionEnd: 0 });
    this.copy.replaceChildren();
    this.follow();
    this.root.scrollTo(0, 0);
  }

  // follow copies the lines that have changed. They are plain until coloured.
  follow() {
    const old = this.lines, now = this.text.split("\n"), most = Math.min(old.length, now.length);
    let head = 0, tail = 0;
    while (head < most && old[head].textContent === now[head]) head++;
    while (head + tail < most && old.at(-1 - tail).textContent === now.at(-1 - tail)) tail++;
    old.slice(head, old.length - tail).forEach(e => e.remove());
    for (const textContent of now.slice(head, now.length - tail)) {
      this.copy.insertBefore(Object.assign(document.createElement("div"), { textContent }), tail ? old.at(-tail) : null);
    }
  }

  colour(markup) {
    this.lines.forEach((e, i) => { if (e.markup !== markup[i]) e.innerHTML = e.markup = markup[i] ?? ""; });
  }

  // mark writes each problem at the end of its line, with a caret at its column.
  mark(problems) {
    const lines = this.lines;
    lines.forEach(e => delete e.dataset.problem);
    for (const { line, col, message } of problems) {
      const e = lines[line - 1];
      if (!e) continue;
      const before = [...e.textContent].slice(0, Math.max(0, col - 1));
      e.dataset.problem = message;
      e.style.setProperty("--col", col ? before.reduce((x, c) => c === "\t" ? x + 4 - x % 4 : x + 1, 0) : -99);
    }
  }

  // tint gives each line the class that hues has for its number.
  tint(hues) { this.lines.forEach((e, i) => e.className = hues.get(i + 1) ?? ""); }

  point(line) { this.lines.forEach((e, i) => e.classList.toggle("pointed", i + 1 === line)); }

  goTo(line, col) {
    const lines = this.text.split("\n");
    const at = lines.slice(0, line - 1).reduce((n, l) => n + l.length + 1, 0) + [...lines[line - 1] ?? ""].slice(0, col - 1).join("").length;
    this.area.focus({ preventScroll: true });
    this.area.setSelectionRange(at, at);
    this.lines[line - 1]?.scrollIntoView({ block: "nearest", inline: "start" });
  }

  // key indents: Enter as the line before, and Tab by two, unless it follows Escape.
  key(e) {
    const leaving = this.escaped;
    this.escaped = e.key === "Escape";
    if (e.ctrlKey || e.metaKey || e.altKey || e.shiftKey || e.isComposing || this.area.readOnly) return;
    const line = this.text.slice(0, this.area.selectionStart).split("\n").at(-1);
    const selected = this.area.selectionStart !== this.area.selectionEnd;
    const text = e.key === "Enter" ? "\n" + /^[ \t]*/.exec(line)[0] : e.key === "Tab" && !leaving && !selected ? "  " : "";
    if (!text || !document.execCommand("insertText", false, text)) return;
    e.preventDefault();
    this.lines[this.caretLine - 1].scrollIntoView({ block: "nearest", inline: "start" });
  }
}
