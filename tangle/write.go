package tangle

import (
	"maps"
	"os"
	"path"
	"slices"
)

// Write brings the files under dir up to date with the book. It leaves
// unchanged files untouched and removes those that the book's chapters no
// longer define. If that would lose an edit, it returns an [ErrorList] and
// changes nothing.
func (b *Book) Write(dir string) error {
	p, err := b.plan(dir)
	if err != nil {
		return err
	}
	if len(p.refusals) > 0 {
		return p.refusals.err()
	}
	return p.carryOut(nil)
}

// Check returns an [ErrorList] of the files under dir that are missing, out of
// date, edited or stale. It writes nothing.
func (b *Book) Check(dir string) error {
	p, err := b.plan(dir)
	if err != nil {
		return err
	}
	return append(p.refusals, p.changes...).err()
}

// A plan is what it takes to bring a folder up to date.
type plan struct {
	*folder
	next     record
	writes   []replacement
	stale    []string
	changes  ErrorList // the writes and removals, in words
	refusals ErrorList
}

func (b *Book) plan(dir string) (*plan, error) {
	d, err := b.openFolder(dir)
	if err != nil {
		return nil, err
	}
	p := &plan{folder: d, next: record{}}
	for _, f := range b.Files {
		if err := p.update(f); err != nil {
			return nil, err
		}
	}
	for _, file := range slices.Sorted(maps.Keys(d.record)) {
		if _, defined := p.next[file]; !defined {
			if err := p.retire(file); err != nil {
				return nil, err
			}
		}
	}
	return p, nil
}

// update plans for a file that the book defines.
func (p *plan) update(f *File) error {
	old, err := p.look(f.Path)
	if err != nil {
		return err
	}
	text, name := f.Text(), p.path(f.Path)
	p.next[f.Path] = p.entryFor(f, text)
	recorded, known := p.record[f.Path]
	switch other, exists := p.unread(recorded); {
	case old.barred != "":
		p.refusals.add(f.Root.Pos(), "the path %s %s", f.Path, old.barred)
	case old.exists && old.text == text:
	case !old.exists:
		p.changes.add(f.Root.Pos(), "%s is missing", name)
		p.writes = append(p.writes, replacement{path: name, text: text})
	case !known:
		p.refusals.add(f.Root.Pos(), "%s differs from this chunk, and there is no record "+
			"that the tangler wrote it; move it away or delete it", name)
	case !p.record.wrote(f.Path, old.text):
		p.refusals.add(f.Root.Pos(), "%s has been edited by hand; "+
			"untangle it to keep the edit, or delete it to drop the edit", name)
	case exists && len(recorded.chapters) > 1:
		p.refusals.add(f.Root.Pos(), "%s has a part in %s; tangle the chapters together", name, other)
	default:
		p.changes.add(f.Root.Pos(), "%s is out of date", name)
		p.writes = append(p.writes, replacement{path: name, text: text})
	}
	return nil
}

// retire plans for a recorded file that the book does not define.
func (p *plan) retire(file string) error {
	if other, _ := p.unread(p.record[file]); other != "" {
		p.next[file] = p.record[file]
		return nil
	}
	old, err := p.look(file)
	if err != nil || !old.exists {
		return err
	}
	pos := Pos{File: p.path(file)}
	if p.record.wrote(file, old.text) {
		p.changes.add(pos, "stale: no chapter defines it any more")
		p.stale = append(p.stale, file)
	} else {
		p.refusals.add(pos, "no chapter defines this file any more, "+
			"but it has been edited by hand; move it away or delete it")
	}
	return nil
}

// carryOut makes the plan's changes, in one batch with any others.
func (p *plan) carryOut(others []replacement) error {
	// Stale files go last, and stay in the record until they have gone.
	during := maps.Clone(p.next)
	for _, file := range p.stale {
		during[file] = p.record[file]
	}
	if err := replaceAll(slices.Concat(others, p.writes, p.save(during))); err != nil {
		return err
	}
	for _, file := range p.stale {
		if err := os.Remove(p.path(file)); err != nil {
			return err
		}
		p.prune(path.Dir(file))
	}
	return replaceAll(p.save(p.next))
}

// save returns the write, if one is needed, that makes r the record.
func (p *plan) save(r record) []replacement {
	name, text := p.path(recordName), r.text()
	if old, err := os.ReadFile(name); err == nil && string(old) == text {
		return nil
	}
	return []replacement{{path: name, text: text}}
}

// prune removes dir and the folders above it for as long as they are empty.
func (p *plan) prune(dir string) {
	for ; dir != "."; dir = path.Dir(dir) {
		info, err := os.Lstat(p.path(dir))
		if err != nil || !info.IsDir() || os.Remove(p.path(dir)) != nil {
			return
		}
	}
}
