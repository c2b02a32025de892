//go:build js

// Playground is the engine of the HTML edition's playground. It is built for
// WebAssembly, and runs in a worker, whose script calls the function "answer"
// that it defines. See "make wasm".
package main

import (
	"context"
	"runtime/debug"
	"syscall/js"

	"pentad/weave/internal/playground/engine"
)

// A callback hands what is written to a JavaScript function.
type callback struct{ js.Value }

func (c callback) Write(p []byte) (int, error) {
	data := js.Global().Get("Uint8Array").New(len(p))
	js.CopyBytesToJS(data, p)
	c.Invoke(data)
	return len(p), nil
}

func main() {
	debug.SetGCPercent(400) // the collector shares the program's one thread
	js.Global().Set("answer", js.FuncOf(func(_ js.Value, args []js.Value) any {
		request, progress := args[0].String(), callback{args[1]}
		return string(engine.Answer(context.Background(), []byte(request), progress))
	}))
	select {}
}
