package tangle

import (
	"errors"
	"go/format"
	"go/parser"
	"go/scanner"
	"go/token"
	"maps"
)

// CheckFormat returns an [ErrorList] with the first chapter line of each Go
// file that gofmt would change or cannot parse.
func (b *Book) CheckFormat() error {
	want, errs := b.formatted()
	for f, text := range want {
		errs.add(f.originOf(f.firstDifference(text)), "gofmt would change this line of %s", f.Path)
	}
	return errs.err()
}

// Format rewrites chunks so that the Go files come out as gofmt would have
// them, and returns the paths of the chapters that it rewrote, which b does
// not reflect. It does what it can, and returns an [ErrorList] for the rest.
func (b *Book) Format() ([]string, error) {
	want, errs := b.formatted()
	if len(want) == 0 {
		return nil, errs.err()
	}
	revised, err := b.revise("", want)
	if err != nil {
		// Find the files that are at fault, and go on without them.
		revised = b
		possible := map[*File]string{}
		for _, f := range b.Files {
			text, ok := want[f]
			if !ok {
				continue
			}
			trial := maps.Clone(possible)
			trial[f] = text
			next, err := b.revise("", trial)
			if list, failed := errors.AsType[ErrorList](err); failed {
				errs = append(errs, list...)
			} else {
				revised, possible = next, trial
			}
		}
	}
	paths, err := b.saveChapters(revised, replaceAll)
	if err != nil {
		return nil, err
	}
	return paths, errs.err()
}

// formatted returns gofmt's text for each Go file that it would change.
func (b *Book) formatted() (map[*File]string, ErrorList) {
	var errs ErrorList
	want := map[*File]string{}
	for _, f := range b.Files {
		if !isGo(f.Path) {
			continue
		}
		// format.Source would accept a fragment, so parse the file first.
		text := f.Text()
		_, err := parser.ParseFile(token.NewFileSet(), "", text, parser.SkipObjectResolution)
		if list, failed := errors.AsType[scanner.ErrorList](err); failed {
			errs.add(f.originOf(list[0].Pos.Line-1), "%s", list[0].Msg)
		} else if out, err := format.Source([]byte(text)); err != nil {
			errs.add(f.Root.Pos(), "%v", err)
		} else if string(out) != text {
			want[f] = string(out)
		}
	}
	return want, errs
}

// originOf returns where line i came from, or else where the file is defined.
func (f *File) originOf(i int) Pos {
	if i = min(i, len(f.Lines)-1); i >= 0 && f.Lines[i].Chunk != nil {
		return f.Lines[i].Origin()
	}
	return f.Root.Pos()
}
