// Turns each trace on the page into a stepper. Package stepper describes the data.
"use strict";
(() => {
  function make(tag, className, ...children) {
    const e = document.createElement(tag);
    if (className) e.className = className;
    e.append(...children);
    return e;
  }

  // unpack returns the steps, each with the rows of every area after it.
  function unpack(data) {
    let n = 0, output = "", areas = data.areas.map(() => []);
    return data.steps.map(([increase, at, ...edits], index) => {
      const written = new Set();
      areas = [...areas];
      while (edits.length) {
        const [area, length, count] = edits.splice(0, 3);
        const rows = areas[area] = areas[area].slice(0, length);
        for (let i = 0; i < count; i++) {
          const [place, code] = edits.splice(0, 2);
          rows[place] = data.rows[code >> 1];
          if (code & 1) written.add(area + ":" + place);
        }
      }
      const printed = output;
      n += increase;
      output += data.output[index] ?? "";
      return { n, at, areas, written, printed, printing: data.output[index] ?? "" };
    });
  }

  // keepInView scrolls a pane, but never the page, to show an element.
  function keepInView(pane, e) {
    if (!e) return;
    const outer = pane.getBoundingClientRect(), inner = e.getBoundingClientRect();
    if (inner.top < outer.top + 16 || inner.bottom > outer.bottom - 16) {
      pane.scrollTop += inner.top - outer.top - outer.height / 2;
    }
  }

  function cell(row, kind, written) {
    const value = row.l ? make("span", "lanes", ...row.l.split("\t").map(v => make("span", "", v))) : make("span", "value", row.v ?? "");
    const e = make("div", written ? "cell written" : "cell", make("span", "called", row.n ?? ""), value);
    e.title = row.n ?? "";
    if (kind === "stack") e.prepend(make("span", "addr", row.a ?? 0));
    if (row.t) e.dataset.to = row.t;
    return e;
  }

  // frames draws an area. A stack grows upwards, with each frame's label on top.
  function frames(area, index, step) {
    const list = area.kind === "registers" ? [make("div", "cells")] : [];
    step.areas[index].forEach((row, place) => {
      if (row.h) {
        list.push(make("div", "frame", make("div", "heading", row.n ?? "")));
        if (area.kind === "heap") {
          list.at(-1).dataset.addr = row.a;
          if (row.n !== String(row.a)) list.at(-1).firstChild.append(make("span", "addr", row.a));
        }
        return;
      }
      const e = cell(row, area.kind, step.written.has(index + ":" + place));
      if (area.kind === "stack") list.at(-1).firstChild.after(e);
      else list.at(-1).append(e);
    });
    return area.kind === "stack" ? list.reverse() : list;
  }

  class Stepper {
    constructor(trace) {
      this.data = JSON.parse(trace.querySelector("script").textContent);
      this.steps = unpack(this.data);
      this.lines = [...trace.querySelector("template").content.cloneNode(true).children];
      this.width = Math.min(18, Math.max(...this.data.code.map(i => i.c ? `${i.o} ${i.p ?? ""}`.length : 0)));
      this.code = this.data.code.map(i => this.instruction(i));
      this.source = make("div", "pane source", make("div", "", ...this.lines));
      this.listing = make("div", "pane listing", make("div", "", ...this.code.flatMap((e, i) =>
        this.data.code[i].l ? [make("div", "tag", this.data.code[i].l + ":"), e] : [e])));
      this.panes = this.data.areas.map(a => make("div", "pane " + a.kind));
      this.help = make("p", "help");
      this.help.ariaLive = "polite";
      this.output = make("pre", "output");
      this.output.style.height = Math.min(5, Object.values(this.data.output).join("").trimEnd().split("\n").length) + "lh";
      this.root = make("div", "stepper", this.controls(trace), this.body(), this.help);
      if (Object.keys(this.data.output).length) this.root.append(this.titled("output", this.output, "printed"));
      Object.assign(this.root, { tabIndex: 0, role: "group", ariaLabel: "Stepper: use the arrow keys, Home and End" });
      this.listen();
      trace.prepend(this.root);
      trace.classList.add("stepping");
      this.show(this.data.start);
    }

    titled(title, pane, className) {
      return make("div", "titled " + className, make("p", "title", title), pane);
    }

    instruction({ a, o, p, c }) {
      const op = make("b", "", o);
      op.title = this.data.help[o];
      const e = make("div", "", op, (" " + (p ?? "")).padEnd(c ? this.width - o.length : 0), make("span", "c", c ? " ; " + c : ""));
      e.dataset.n = a;
      return e;
    }

    controls(trace) {
      const button = (text, label, action) =>
        Object.assign(make("button", "", text), { type: "button", title: label, ariaLabel: label, onclick: action });
      this.slider = Object.assign(make("input"), { type: "range", min: 0, max: this.steps.length - 1, ariaLabel: "Step" });
      this.slider.oninput = () => this.show(+this.slider.value);
      this.count = make("span", "count");
      return make("div", "controls",
        button("«", "Previous source line (Page Up)", () => this.toLine(-1)),
        button("‹ Back", "Previous instruction (left arrow)", () => this.show(this.index - 1)),
        button("Step ›", "Next instruction (right arrow)", () => this.show(this.index + 1)),
        button("»", "Next source line (Page Down)", () => this.toLine(+1)),
        this.slider, this.count,
        button("Table", "Show or hide the table of steps", () => trace.classList.toggle("stepping")));
    }

    body() {
      const of = test => this.data.areas.flatMap((a, i) => test(a.kind) ? [this.titled(a.name || a.kind, this.panes[i], a.kind)] : []);
      const memory = [...of(k => k === "stack"), ...of(k => k === "heap")];
      const body = make("div", "body", this.titled("source", this.source, "source"), this.titled("code", this.listing, "listing"),
        make("div", "state", ...of(k => k === "registers"), make("div", "memory", ...memory)));
      const lanes = Math.max(0, ...this.data.rows.map(r => r.l?.length ?? 0));
      const operands = Math.max(0, ...this.data.code.map(i => i.p?.length ?? 0));
      body.classList.toggle("broad", memory.length > 1 || lanes > 0 || operands > 28);
      return body;
    }

    listen() {
      const keys = {
        ArrowRight: () => this.show(this.index + 1), ArrowLeft: () => this.show(this.index - 1),
        PageDown: () => this.toLine(+1), PageUp: () => this.toLine(-1),
        Home: () => this.show(0), End: () => this.show(Infinity),
      };
      this.root.addEventListener("keydown", e => {
        if (!keys[e.key] || e.altKey || e.ctrlKey || e.metaKey) return;
        e.preventDefault();
        keys[e.key]();
      });
      this.root.addEventListener("mouseover", e => {
        const to = e.target.closest("[data-to]")?.dataset.to;
        this.root.querySelectorAll("[data-addr]").forEach(o => o.classList.toggle("aimed", o.dataset.addr === to));
      });
      this.lines.forEach((e, i) => e.onclick = () => this.seek(s => this.data.code[s.at].n === i + 1));
      this.code.forEach((e, i) => e.onclick = () => this.seek(s => s.at === i));
    }

    lineOf(index) { return this.data.code[this.steps[index].at].n; }

    // toLine goes to the last instruction of the next, or the previous, source line.
    toLine(direction) {
      let i = this.index + direction;
      while (i > 0 && i < this.steps.length - 1 && this.lineOf(i) === this.lineOf(i + 1)) i += direction;
      this.show(i);
    }

    // seek goes to the next step that passes a test, going round from the end.
    seek(test) {
      const later = this.steps.findIndex((s, i) => i > this.index && test(s));
      const found = later >= 0 ? later : this.steps.findIndex(test);
      if (found >= 0 && getSelection().isCollapsed) this.show(found);
    }

    show(index) {
      const last = this.steps.length - 1;
      this.index = this.slider.value = Math.max(0, Math.min(index, last));
      const step = this.steps[this.index], { o, n } = this.data.code[step.at];
      this.count.textContent = `${step.n} of ${this.steps[last].n}`;
      this.lines.forEach((e, i) => e.className = i + 1 === n ? "now" : "");
      this.code.forEach((e, i) => e.className = i === step.at ? "now" : n && this.data.code[i].n === n ? "kin" : "");
      keepInView(this.source, this.lines[n - 1]);
      keepInView(this.listing, this.code[step.at]);
      this.panes.forEach((pane, i) => {
        pane.replaceChildren(...frames(this.data.areas[i], i, step));
        keepInView(pane, pane.querySelector(".written"));
      });
      this.help.replaceChildren(make("b", "", o), " ", this.data.help[o], make("em", "", this.index === last ? " " + this.data.ending : ""));
      this.output.replaceChildren(step.printed, make("mark", "", step.printing));
      this.output.scrollTop = this.output.scrollHeight;
    }
  }

  // A script that adds traces to the page sends "traces" from where it put them.
  const start = within => within.querySelectorAll(".trace").forEach(trace => new Stepper(trace));
  addEventListener("traces", e => start(e.target));
  start(document);
})();
