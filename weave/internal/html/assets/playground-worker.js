// Runs the engine in workers, which the page can end at any moment.
"use strict";

// A Worker's own script. It is handed over as text, after Go's wasm_exec.js,
// because a page that is opened from a folder may not start a worker from a file.
function workerScript() {
  const mostStreamed = 1 << 18;
  let ready;
  async function start(module) {
    const go = new Go();
    go.exit = status => { throw new Error("it ran out of memory, or crashed, with status " + status); };
    go.run(await WebAssembly.instantiate(module, go.importObject));
  }
  onmessage = async ({ data }) => {
    try {
      await (ready ??= start(data.module));
      const decoder = new TextDecoder();
      let streamed = 0;
      const reply = answer(data.request, bytes => {
        if (streamed < mostStreamed) postMessage({ output: decoder.decode(bytes, { stream: true }) });
        streamed += bytes.length;
      });
      postMessage({ reply: JSON.parse(reply) });
    } catch (e) {
      postMessage({ crash: e instanceof RangeError ? "calls are nested more deeply than this browser allows" : e.message });
    }
  };
}

const fromBase64 = text => {
  const chars = atob(text), bytes = new Uint8Array(chars.length);
  for (let i = 0; i < chars.length; i++) bytes[i] = chars.charCodeAt(i);
  return bytes;
};

const piped = (bytes, filter) => new Blob([bytes]).stream().pipeThrough(filter);

// loadEngine fetches and compiles the engine, once for all workers.
async function loadEngine() {
  await new Promise((onload, fail) => document.head.append(Object.assign(document.createElement("script"),
    { src: "playground-engine.js", onload, onerror: () => fail(new Error("playground-engine.js is missing")) })));
  const { support, module } = window.pentadEngine;
  delete window.pentadEngine;
  const code = await new Response(piped(fromBase64(module), new DecompressionStream("gzip"))).arrayBuffer();
  return {
    module: await WebAssembly.compile(code),
    script: URL.createObjectURL(new Blob([support, `\n(${workerScript})();`], { type: "text/javascript" })),
  };
}

// An Engine answers one request at a time.
class Engine {
  constructor(loaded) { this.loaded = loaded; }

  get busy() { return !!this.settle; }

  // ask resolves to the reply, or to null if the work was stopped. It stops
  // whatever the engine was doing.
  ask(request, progress) {
    this.stop();
    const module = this.worker ? undefined : this.loaded.module;
    this.worker ??= new Worker(this.loaded.script);
    return new Promise(resolve => {
      const settle = this.settle = reply => { this.settle = null; resolve(reply); };
      const crash = why => { this.end(); settle({ outcome: "crash", why }); };
      this.worker.onerror = e => crash(e.message ?? "the worker could not start");
      this.worker.onmessageerror = () => crash("the worker could not be reached");
      this.worker.onmessage = ({ data }) => data.reply ? settle(data.reply) : "crash" in data ? crash(data.crash) : progress?.(data.output);
      this.worker.postMessage({ module, request: JSON.stringify(request) });
    });
  }

  stop() {
    if (!this.busy) return;
    this.end();
    this.settle(null);
  }

  end() {
    this.worker.onmessage = this.worker.onerror = null;
    this.worker.terminate();
    this.worker = null;
  }
}
