// Search, over an index that is loaded when it is first wanted.
"use strict";
(() => {
  const root = document.documentElement.dataset.root;
  const make = (tag, properties, ...children) => {
    const e = Object.assign(document.createElement(tag), properties);
    e.append(...children);
    return e;
  };
  const input = make("input", { type: "search", placeholder: "Words, a Go name, a chunk or a file", ariaLabel: "Search the book" });
  const results = make("div", { className: "results", ariaLive: "polite" });
  const dialog = make("dialog", { ariaLabel: "Search" }, input, results);
  let entries;

  function open() {
    if (!dialog.isConnected) {
      document.body.append(dialog);
      document.head.append(make("script", { src: root + "woven/search-index.js", onload: load }));
    }
    dialog.showModal();
    input.select();
  }

  function load() {
    entries = window.searchIndex.map(([url, title, place, text]) =>
      ({ url, title, place, text, name: title.toLowerCase(), body: text.toLowerCase() }));
    search();
  }

  // score is zero unless the entry has every word. Titles count most, then the
  // whole phrase, then repetition.
  function score(entry, words) {
    const phrase = words.join(" ");
    let total = entry.name === phrase || entry.name.endsWith("." + phrase) ? 40 : entry.body.includes(phrase) ? 6 * words.length ** 2 : 0;
    for (const word of words) {
      const times = entry.body.split(word, 9).length - 1, titled = entry.name.includes(word);
      if (!times && !titled) return 0;
      total += times + (titled ? 6 + 10 * word.length / entry.name.length : 0);
    }
    return total;
  }

  // excerpt returns whole words from round the phrase, or else round the word that
  // is rarest there, with all that was sought marked.
  function excerpt(entry, words) {
    const times = w => entry.body.split(w).length;
    const word = [words.join(" "), ...words.toSorted((a, b) => times(a) - times(b))].find(w => entry.body.includes(w)) ?? "";
    const at = entry.body.indexOf(word), from = Math.max(0, at - 60), to = at + word.length + 100;
    let before = entry.text.slice(from, at), after = entry.text.slice(at + word.length, to);
    if (from > 0) before = "…" + before.replace(/^\S*\s/, "");
    if (to < entry.text.length) after = after.replace(/\s\S*$/, "") + "…";
    const sought = new RegExp(`(${words.map(w => w.replace(/\W/g, "\\$&")).join("|")})`, "i");
    return (before + entry.text.slice(at, at + word.length) + after).split(sought).map((part, i) => i % 2 ? make("mark", {}, part) : part);
  }

  function search() {
    const words = input.value.toLowerCase().split(/\s+/).filter(Boolean);
    if (!entries || !words.length) return results.replaceChildren();
    const found = entries.map(e => [score(e, words), e]).filter(([s]) => s).sort((a, b) => b[0] - a[0]);
    results.replaceChildren(...found.slice(0, 50).map(([, e]) =>
      make("a", { href: root + e.url }, make("b", {}, e.title), e.place, make("span", {}, ...excerpt(e, words)))));
    if (!found.length) results.append(make("p", {}, "Nothing in the book has all of those words."));
  }

  input.addEventListener("input", search);
  dialog.addEventListener("click", e => { if (e.target !== input) dialog.close(); });
  dialog.addEventListener("keydown", e => {
    const stops = [input, ...results.querySelectorAll("a")], at = stops.indexOf(document.activeElement);
    if (e.key === "ArrowDown") stops[at + 1]?.focus();
    else if (e.key === "ArrowUp") stops[at - 1]?.focus();
    else if (e.key === "Enter" && at === 0) stops[1]?.click();
    else if (e.key === "Escape") dialog.close();
    else return;
    e.preventDefault();
  });
  document.querySelector("button.search").addEventListener("click", open);
  addEventListener("keydown", e => {
    if (e.key === "/" && !e.target.closest("input[type=search], textarea")) {
      e.preventDefault();
      open();
    }
  });
})();
