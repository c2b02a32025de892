package playground

import (
	"bytes"
	"compress/gzip"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
)

// Script returns a script that carries the engine in dir: pentad.wasm, and the
// wasm_exec.js of the Go that built it. They travel as a script because a page
// that is opened from a folder may load scripts, but may fetch nothing.
func Script(dir string) ([]byte, error) {
	name := filepath.Join(dir, "pentad.wasm")
	module, err := os.ReadFile(name)
	if err != nil {
		return nil, err
	} else if !bytes.HasPrefix(module, []byte("\x00asm")) {
		return nil, fmt.Errorf("%s is not WebAssembly", name)
	}
	support, err := os.ReadFile(filepath.Join(dir, "wasm_exec.js"))
	if err != nil {
		return nil, err
	}
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	w.Write(module) // a buffer never fails
	w.Close()
	quoted, err := json.Marshal(string(support))
	return fmt.Appendf(nil, "window.pentadEngine = { support: %s,\nmodule: \"%s\" };\n",
		quoted, base64.StdEncoding.EncodeToString(packed.Bytes())), err
}
