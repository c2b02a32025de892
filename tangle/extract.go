package tangle

import (
	"path"
	"path/filepath"
	"strings"
)

// Extract returns the expansion of one chunk, with no header. The file is a
// Markdown chapter if its name says so, and otherwise a classic noweb program.
// A root answers to its path as well as to "file PATH".
func Extract(file, name string) (string, error) {
	data, err := readSource(file)
	if err != nil {
		return "", err
	}
	if !isMarkdown(file) {
		return extractNoweb(file, decode(data), name)
	}
	var errs ErrorList
	ch := &Chapter{Path: file, saved: data}
	ch.parse(&errs)
	l := linker{errs: &errs, excerpt: true}
	l.link([]*Chapter{ch})
	if len(errs) > 0 {
		return "", errs.err()
	}
	def := l.names[strings.Join(strings.Fields(name), " ")]
	if def == nil {
		def = l.files[path.Clean(strings.TrimPrefix(name, "file "))]
	}
	if def == nil {
		return "", errorAt(Pos{File: file}, "<<%s>> is undefined%s", name, l.suggest(name, l.names))
	}
	lines, err := expand(def, new(budget))
	if err != nil {
		return "", err
	}
	return joinLines(lines), nil
}

func isMarkdown(file string) bool {
	ext := strings.ToLower(filepath.Ext(file))
	return ext == ".md" || ext == ".markdown"
}
