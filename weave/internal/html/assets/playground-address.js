// A sketch in an address: "1.", then its JSON, deflated, in URL-safe base 64.
// Package playground writes the same form, and describes the fields.
"use strict";

function toBase64(bytes) {
  let chars = "";
  for (const b of bytes) chars += String.fromCharCode(b);
  return btoa(chars);
}

async function fragmentOf(sketch) {
  const packed = await new Response(piped(JSON.stringify(sketch), new CompressionStream("deflate-raw"))).arrayBuffer();
  return "#1." + toBase64(new Uint8Array(packed)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

// sketchOf throws if the fragment is damaged, or unpacks to more than 16 MiB.
async function sketchOf(fragment) {
  if (!fragment.startsWith("#1.")) throw new Error("unknown version");
  const packed = fromBase64(fragment.slice(3).replaceAll("-", "+").replaceAll("_", "/"));
  let size = 0;
  const bounded = new TransformStream({
    transform(bytes, out) { (size += bytes.length) > 16 << 20 ? out.error(new Error("too large")) : out.enqueue(bytes); },
  });
  const given = await new Response(piped(packed, new DecompressionStream("deflate-raw")).pipeThrough(bounded)).json();
  const sketch = { files: Object.assign(Object.create(null), given.files) };
  Object.values(sketch.files).forEach(data => atob(data));
  for (const key of ["file", "text", "lang", "machine", "cpu", "level", "input", "options", "view"]) sketch[key] = String(given[key] ?? "");
  return sketch;
}
