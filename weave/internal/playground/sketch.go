// Package playground holds what the woven pages need of the playground: the
// address that opens a program in it, and the script that carries its engine.
package playground

import (
	"bytes"
	"cmp"
	"compress/flate"
	"encoding/base64"
	"encoding/json"
	"path"
	"strings"

	"pentad/weave/internal/doc"
)

// version opens every address, which a reader may keep for ever.
const version = "1."

// A Sketch is all that the playground's page holds: a program, how to compile
// it, and what to show. Its JSON form is shared with playground.js.
type Sketch struct {
	File    string            `json:"file"`
	Text    string            `json:"text"`
	Files   map[string][]byte `json:"files,omitempty"`
	Lang    string            `json:"lang"`
	Machine string            `json:"machine,omitempty"`
	CPU     string            `json:"cpu,omitempty"`
	Level   string            `json:"level,omitempty"`
	Input   string            `json:"input,omitempty"`
	Options string            `json:"options,omitempty"` // as a live block has them
	View    string            `json:"view,omitempty"`
}

// Of returns the sketch that opens an example.
func Of(e *doc.Example) Sketch {
	p := e.Program
	return Sketch{p.File, p.Text, needed(p), p.Lang, p.Machine, p.CPU, p.Level, p.Input, p.Options, cmp.Or(e.View, "output")}
}

// needed returns the files that a program names, or that those files name. It
// sees every file of its chapter, and most are some other program's.
func needed(p doc.Program) map[string][]byte {
	files := map[string][]byte{}
	for texts := []string{p.Text, p.Input, p.Options, p.CPU}; len(texts) > 0; texts = texts[1:] {
		for name, data := range p.Files {
			stem := strings.TrimSuffix(name, path.Ext(name))
			if _, kept := files[name]; !kept && strings.Contains(strings.ToLower(texts[0]), strings.ToLower(stem)) {
				files[name], texts = append([]byte{}, data...), append(texts, string(data))
			}
		}
	}
	return files
}

// Fragment returns what follows the # in the address of the sketch.
func (s Sketch) Fragment() string {
	var packed bytes.Buffer
	w, _ := flate.NewWriter(&packed, flate.DefaultCompression) // the level is valid,
	json.NewEncoder(w).Encode(s)                               // and a buffer never fails
	w.Close()
	return version + base64.RawURLEncoding.EncodeToString(packed.Bytes())
}
