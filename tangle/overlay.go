package tangle

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

// WriteOverlay writes a file for the -overlay flag of the go command. With it,
// each Go file under dir is compiled from a copy, kept in the folder path.d,
// whose //line comments make errors and panics point into the chapters.
func (b *Book) WriteOverlay(dir, path string) error {
	dir, err := filepath.Abs(dir)
	if err != nil {
		return err
	}
	if path, err = filepath.Abs(path); err != nil {
		return err
	}
	if err := checkOverlayPath(path); err != nil {
		return err
	}
	o := overlay{Replace: map[string]string{}}
	var writes []replacement
	for _, f := range b.Files {
		if !isGo(f.Path) {
			continue
		}
		// The suffix hides the copies from "go build ./...".
		twin, text := filepath.Join(path+".d", f.Path+".txt"), f.withLineComments()
		o.Replace[filepath.Join(dir, f.Path)] = twin
		if old, err := os.ReadFile(twin); err != nil || string(old) != text {
			writes = append(writes, replacement{path: twin, text: text})
		}
	}
	data, err := json.MarshalIndent(o, "", "\t")
	if err != nil {
		return err
	}
	return replaceAll(append(writes, replacement{path: path, text: string(data) + "\n"}))
}

// An overlay maps files to the copies that stand in for them.
type overlay struct{ Replace map[string]string }

// checkOverlayPath refuses to overwrite anything but an earlier overlay, for it
// is easy to leave out the flag's value and give a chapter in its place.
func checkOverlayPath(path string) error {
	if _, err := os.Stat(path); err != nil {
		return nil
	}
	var old overlay
	if data, err := readSource(path); err != nil || json.Unmarshal(data, &old) != nil || old.Replace == nil {
		return fmt.Errorf("%s exists and is not an overlay", path)
	}
	return nil
}

// withLineComments returns the text of a Go file with a //line comment wherever
// the compiler's own count would go wrong. None can stand inside a raw string
// or a comment, so there the correction waits.
func (f *File) withLineComments() string {
	var b strings.Builder
	var state goState
	var counted Pos
	for _, l := range f.Lines {
		if pos := l.Origin(); pos != counted && l.Chunk != nil && state == inCode {
			fmt.Fprintf(&b, "//line %s:%d\n", l.Chunk.Chapter.abs, pos.Line)
			counted = pos
		}
		b.WriteString(l.Text + "\n")
		counted.Line++
		state = state.after(l.Text)
	}
	return b.String()
}
