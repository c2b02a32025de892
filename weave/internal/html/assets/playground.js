// The playground's page. Its whole state is one sketch, which the address holds.
// Package engine describes the requests and their replies.
"use strict";
(async () => {
  const languages = {
    pascal0: ["Pascal0", ".p0"], p: ["Pascal-P", ".pas"], u: ["PASCAL-U", ".p"],
    salgol: ["S-algol", ".sal"], vector: ["Vector Pascal", ".pas"], iso: ["ISO Pascal", ".pas"],
  };
  const cpus = ["avx2", "scalar", "sse2", "avx512", "arm64"];
  const runs = { output: "Output", trace: "Stepper", flow: "Flow", counts: "Counts" };
  const stageOrder = ["tokens", "tree", "symbols", "code", "listing", "pdp11", "ilcg", "vector", "why", "asm"];

  const $ = id => document.getElementById(id);
  const form = $("playground"), fields = form.elements, result = $("result");
  const say = text => { $("status").textContent = text; };
  const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
  const starters = [...$("starters").content.children];

  let loaded;
  form.inert = true;
  try {
    loaded = await loadEngine();
  } catch (e) {
    return say("The compilers could not be loaded: " + e.message + ".");
  }
  // One engine keeps up with the typing while the other runs the program.
  const checker = new Engine(loaded), runner = new Engine(loaded);
  const { choices, settings, why } = await checker.ask({ view: "choices" });
  if (why) return say("The compilers could not be started: " + why + ".");
  choices.sort((a, b) => Object.keys(languages).indexOf(a.name) - Object.keys(languages).indexOf(b.name));
  $("settings").append(...settings.map(value => make("option", { value })));

  const editor = new Editor($("editor"), edited);
  let sketch;
  let open;          // the name of the file in the editor
  let problems = []; // of all the files
  let edition = 0;   // counts the changes to the sketch
  let checking, saving;

  const language = () => choices.find(l => l.name === sketch.lang);
  const isMain = () => open === sketch.file;

  // The controls

  function offer(select, values, label = v => v) {
    select.replaceChildren(...values.map(v => new Option(label(v), v)));
    select.value = sketch[select.name] = values.includes(sketch[select.name]) ? sketch[select.name] : values[0];
  }

  function tabs(list, names, chosen, label, choose) {
    const focused = list.contains(document.activeElement);
    list.replaceChildren(...names.map(name => make("button", {
      type: "button", role: "tab", value: name, textContent: label(name), ariaSelected: name === chosen, onclick: () => choose(name),
    })));
    if (focused) list.querySelector("[aria-selected=true]").focus();
  }

  // arrange makes the controls show the sketch, and mends what they cannot show.
  function arrange() {
    offer(fields.lang, choices.map(l => l.name), name => languages[name]?.[0] ?? name);
    const { machines, stages } = language(), native = stages.includes("asm");
    if (sketch.machine === "native") sketch.machine = "ilcg";
    offer(fields.machine, machines);
    offer(fields.cpu, [...cpus, ...Object.keys(sketch.files).filter(name => name.endsWith(".ilc"))]);
    fields.level.value = sketch.level = /^[0-3]$/.test(sketch.level) ? sketch.level : "2";
    form.querySelectorAll(".native").forEach(e => e.hidden = !native);
    fields.input.value = sketch.input;
    fields.options.value = sketch.options;
    const views = [...Object.keys(runs), ...stages.toSorted((a, b) => stageOrder.indexOf(a) - stageOrder.indexOf(b))];
    if (!views.includes(sketch.view)) sketch.view = "output";
    tabs($("views"), views, sketch.view, v => runs[v] ?? v, view => { sketch.view = view; arrange(); run(); });
    tabs($("files"), [sketch.file, ...Object.keys(sketch.files)], open, name => name, openFile);
    $("remove").hidden = isMain();
  }

  function openFile(name) {
    open = name;
    const bytes = isMain() ? null : fromBase64(sketch.files[name]);
    try {
      if (bytes?.includes(0)) throw new TypeError();
      editor.open(bytes ? new TextDecoder("utf-8", { fatal: true }).decode(bytes) : sketch.text, false);
    } catch {
      editor.open(`${bytes.length} bytes that are not text`, true);
    }
    arrange();
    mark(problems);
    tint();
    keepUp(false);
  }

  function mark(list) {
    problems = list ?? [];
    editor.mark(problems.filter(p => p.file === open));
    for (const tab of $("files").children) tab.classList.toggle("wrong", problems.some(p => p.file === tab.value));
  }

  // tint colours each source line as the listing colours its code.
  function tint() {
    const rows = isMain() && !result.classList.contains("stale") ? [...result.querySelectorAll("tr[data-line]")] : [];
    editor.tint(new Map(rows.map(row => [+row.dataset.line, row.classList[0]])));
  }

  function point(line) {
    editor.point(isMain() ? line : 0);
    result.querySelectorAll("tr[data-line]").forEach(row => row.classList.toggle("pointed", +row.dataset.line === line));
  }

  // The address

  async function save() {
    clearTimeout(saving);
    const was = edition, fragment = await fragmentOf(sketch);
    if (was === edition) history.replaceState(null, "", fragment);
  }

  async function load(fragment) {
    let damaged = false;
    const blank = { file: "program.p0", text: "", lang: "pascal0", input: "", options: "", files: Object.create(null) };
    sketch = !fragment ? blank : await sketchOf(fragment).catch(() => { damaged = true; return blank; });
    sketch.file ||= blank.file;
    edition++;
    clearTimeout(saving);
    problems = [];
    openFile(sketch.file);
    form.inert = false;
    if (sketch.text) return run();
    runner.stop();
    result.replaceChildren();
    say(damaged ? "This address does not hold a whole program. It may have been cut short." : "Write a program, and press Run.");
  }

  // Checking and running

  function changed() {
    edition++;
    result.classList.add("stale");
    tint();
    clearTimeout(saving);
    saving = setTimeout(save, 300);
  }

  function edited() {
    if (isMain()) sketch.text = editor.text;
    else sketch.files[open] = toBase64(new TextEncoder().encode(editor.text));
    changed();
    keepUp(true);
  }

  // keepUp colours the editor at once. When the typing pauses it checks the
  // program, and brings a listing up to date; it never runs the program.
  let queue = Promise.resolve();
  function keepUp(check) {
    const was = edition, file = open, current = () => was === edition && file === open;
    const later = (request, use) => queue = queue.then(async () => {
      const reply = current() && await checker.ask(request);
      if (reply && current()) use(reply);
    });
    later({ view: "colours", file, lang: sketch.lang, text: editor.text }, reply => reply.outcome || editor.colour(reply.lines ?? []));
    if (!check) return;
    clearTimeout(checking);
    checking = setTimeout(() => later({ ...sketch, view: "check" }, reply => {
      mark(reply.problems);
      if (!reply.outcome && !runs[sketch.view]) run();
    }), 500);
  }

  async function run() {
    clearTimeout(checking);
    const was = edition, view = sketch.view, began = performance.now();
    const sofar = make("pre");
    const reply = runner.ask(sketch, text => {
      if (view !== "output") return;
      if (!sofar.isConnected) show(make("div", { className: "panel" })).append(sofar);
      sofar.append(text);
    });
    result.classList.add("stale");
    result.ariaBusy = true;
    $("stop").disabled = false;
    say(runs[view] ? "Running…" : "Compiling…");
    save();
    finish(await reply, was === edition, performance.now() - began);
  }

  function show(...children) {
    result.replaceChildren(...children);
    result.classList.remove("stale");
    return children[0];
  }

  function finish(reply, current, time) {
    if (runner.busy) return; // another run has taken its place
    if (document.activeElement === $("stop")) $("run").focus();
    $("stop").disabled = true;
    result.ariaBusy = false;
    if (!reply) return say("Stopped.");
    if (reply.why) {
      show();
      return say(`The program could not go on: ${reply.why}.`);
    }
    show(...make("div", { innerHTML: reply.html ?? "" }).childNodes);
    result.classList.toggle("stale", !current);
    result.dispatchEvent(new Event("traces", { bubbles: true }));
    result.querySelectorAll(".w").forEach(linkToLine);
    if (current) mark(reply.problems);
    tint();
    const count = reply.problems?.length ?? 0;
    say({ error: count > 1 ? `${count} errors.` : "1 error.", fault: "The program stopped with a fault.", failure: "That could not be done." }[reply.outcome]
      ?? `Done in ${(time / 1000).toFixed(2)} s${reply.html ? "" : ", with nothing to show"}.`);
  }

  function linkToLine(message) {
    const [, file, line, col] = /^(\S+?):(\d+):(?:(\d+):)?/.exec(message.textContent) ?? [];
    if (file !== sketch.file && !(file in sketch.files)) return;
    const onclick = () => {
      if (file !== open) openFile(file);
      editor.goTo(+line, +(col ?? 1));
    };
    message.replaceWith(make("button", { type: "button", title: "Go to this line", onclick, innerHTML: message.outerHTML }));
  }

  // What the reader does

  // changeLanguage keeps the reader's program, but replaces one that is only
  // the other language's starter, or nothing at all.
  async function changeLanguage(lang) {
    const starter = name => starters.find(a => a.dataset.lang === name)?.getAttribute("href");
    const untouched = !sketch.text.trim() || starter(sketch.lang) && (await sketchOf(starter(sketch.lang))).text === sketch.text;
    if (untouched && starter(lang)) return load(starter(lang));
    const file = sketch.file.replace(/\.\w*$/, "") + (languages[lang]?.[1] ?? ".txt");
    Object.assign(sketch, { lang, file: file in sketch.files ? sketch.file : file });
    changed();
    openFile(sketch.file);
    run();
  }

  form.onsubmit = e => { e.preventDefault(); run(); };
  form.onkeydown = e => { if (e.key === "Enter" && (e.ctrlKey || e.metaKey)) form.onsubmit(e); };
  $("stop").onclick = () => runner.stop();
  fields.lang.onchange = () => changeLanguage(fields.lang.value);
  for (const field of [fields.machine, fields.cpu, fields.level, fields.input, fields.options]) {
    field.oninput = () => {
      sketch[field.name] = field.value;
      changed();
      if (field.tagName === "SELECT") run();
    };
  }
  $("add").onclick = () => {
    const name = prompt("Name of the new file, such as shapes.pas or data.txt")?.trim();
    if (!name) return;
    if (!/^\w[\w.-]*$/.test(name)) return say("A file's name has only letters, digits, points, hyphens and underscores.");
    if (name !== sketch.file) sketch.files[name] ??= "";
    changed();
    openFile(name);
    editor.goTo(1, 1);
  };
  $("remove").onclick = () => {
    if (sketch.files[open] && !confirm(`Remove ${open}?`)) return;
    delete sketch.files[open];
    changed();
    openFile(sketch.file);
  };
  $("share").onclick = async () => {
    await save();
    try {
      await navigator.clipboard.writeText(location.href);
      say("The link is copied. It holds the program, its files and its input.");
    } catch {
      say("Copy the page's address: it holds the program, its files and its input.");
    }
  };
  result.onmouseover = e => point(+(e.target.closest("tr[data-line]")?.dataset.line ?? 0));
  result.onmouseleave = () => point(0);
  editor.area.onclick = () => {
    if (!isMain() || !result.querySelector("tr[data-line]")) return;
    point(editor.caretLine);
    const row = result.querySelector("tr.pointed");
    if (row) result.scrollTop += row.getBoundingClientRect().top - result.getBoundingClientRect().top - result.clientHeight / 3;
  };
  addEventListener("hashchange", () => { if (!document.querySelector(":target")) load(location.hash); });
  load(location.hash || starters[0]?.getAttribute("href"));
})();
