// The theme, the menu, page turning, and references that unfold in place.
// This runs before the page is drawn, so that a chosen theme never flickers.
"use strict";
(() => {
  const root = document.documentElement;
  root.classList.add("js");
  try {
    if (localStorage.theme) root.dataset.theme = localStorage.theme;
  } catch { /* Storage may be forbidden; the system's theme stands. */ }

  function switchTheme() {
    const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
    root.dataset.theme = (root.dataset.theme || system) === "dark" ? "light" : "dark";
    try {
      localStorage.theme = root.dataset.theme;
    } catch { /* Then the choice lasts for this page alone. */ }
  }

  function showMenu(open) {
    root.classList.toggle("menu-open", open);
    document.querySelector(".menu").setAttribute("aria-expanded", open);
  }

  // unfold shows, under a reference, the code of all the parts that it names.
  function unfold(ref) {
    const open = ref.getAttribute("aria-expanded") !== "true";
    ref.setAttribute("aria-expanded", open);
    if (!open) {
      ref.nextSibling.remove();
      return;
    }
    const box = document.createElement("span");
    box.className = "unfolded";
    const indent = /[ \t]*$/.exec(ref.previousSibling?.textContent ?? "")[0];
    box.style.marginLeft = indent.replaceAll("\t", " ".repeat(getComputedStyle(ref).tabSize)).length + "ch";
    const name = decodeURIComponent(ref.hash.slice(1));
    for (const part of document.querySelectorAll(`.chunk[data-name="${CSS.escape(name)}"]`)) {
      const copy = part.querySelector("pre > code").cloneNode(true);
      copy.querySelectorAll(".unfolded").forEach(e => e.remove());
      copy.querySelectorAll("[id]").forEach(e => e.removeAttribute("id"));
      copy.querySelectorAll(".ref").forEach(e => e.setAttribute("aria-expanded", false));
      box.append(part.querySelector(".head .n").cloneNode(true), ...copy.childNodes);
    }
    ref.after(box);
  }

  // reveal opens whatever folds hide the place that the address names.
  function reveal() {
    const target = document.querySelector(":target");
    let fold = target?.closest("details:not([open])");
    if (!fold) return;
    for (; fold; fold = fold.closest("details:not([open])")) fold.open = true;
    target.scrollIntoView();
  }

  function markSection() {
    const links = [...document.querySelectorAll(".sections a")];
    const top = a => document.getElementById(decodeURIComponent(a.hash.slice(1))).getBoundingClientRect().top;
    const here = links.findLast(a => top(a) < innerHeight / 3);
    links.forEach(a => a.classList.toggle("here", a === here));
  }

  const modified = e => e.ctrlKey || e.metaKey || e.altKey || e.shiftKey;

  addEventListener("click", e => {
    const ref = e.target.closest(".ref");
    if (ref && !modified(e) && !e.target.closest("small")) {
      e.preventDefault();
      unfold(ref);
    }
    if (e.target.closest(".theme")) switchTheme();
    showMenu(!!e.target.closest(".menu") && !root.classList.contains("menu-open"));
  });
  addEventListener("keydown", e => {
    if (e.key === "Escape") showMenu(false);
    if (modified(e) || e.target.closest("input, textarea, select, dialog")) return;
    const rel = { "[": "prev", "]": "next" }[e.key];
    if (rel) document.querySelector(`.turn [rel=${rel}]`)?.click();
  });
  addEventListener("hashchange", reveal);
  addEventListener("scroll", markSection, { passive: true });
  addEventListener("load", reveal);
  addEventListener("DOMContentLoaded", () => {
    document.querySelectorAll(".ref").forEach(e => e.setAttribute("aria-expanded", false));
    const side = document.getElementById("side-bar");
    side.scrollTop = (side.querySelector("[aria-current]")?.offsetTop ?? 0) - side.clientHeight / 2;
  });
})();
