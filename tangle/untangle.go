package tangle

import (
	"bytes"
	"errors"
	"slices"
)

// Untangle carries the edits made to the files under dir back into the
// chapters, and brings the other files up to date. Unless tangling again gives
// every edited file exactly, it returns an [ErrorList] and changes nothing. It
// returns the paths of the chapters that it rewrote, which b does not reflect.
func (b *Book) Untangle(dir string) ([]string, error) {
	want, err := b.editedFiles(dir)
	if err != nil || len(want) == 0 {
		return nil, err
	}
	revised, err := b.revise(dir, want)
	if err != nil {
		return nil, err
	}
	p, err := revised.plan(dir)
	if err != nil {
		return nil, err
	}
	if len(p.refusals) > 0 {
		return nil, p.refusals.err()
	}
	return b.saveChapters(revised, p.carryOut)
}

// editedFiles returns the text of each file that has been edited by hand.
func (b *Book) editedFiles(dir string) (map[*File]string, error) {
	d, err := b.openFolder(dir)
	if err != nil {
		return nil, err
	}
	var errs ErrorList
	edited := map[*File]string{}
	for _, f := range b.Files {
		disk, err := d.look(f.Path)
		if err != nil {
			return nil, err
		}
		switch text := f.Text(); {
		case !disk.exists || disk.text == text || d.record.wrote(f.Path, disk.text):
		case d.record.wrote(f.Path, text):
			edited[f] = disk.text
		case d.record[f.Path].hashes == nil:
			errs.add(f.Root.Pos(), "%s differs from this chunk, "+
				"and there is no record to tell which is newer", d.path(f.Path))
		default:
			errs.add(f.Root.Pos(), "%s and its chunks have both changed; "+
				"copy the edit into the chapter, then delete the file", d.path(f.Path))
		}
	}
	return edited, errs.err()
}

// revise returns a book in which the given files have the given texts and all
// others are as they were.
func (b *Book) revise(dir string, want map[*File]string) (*Book, error) {
	d, es := folder{dir: dir}, edits{}
	for _, f := range b.Files {
		if text, ok := want[f]; ok {
			if err := es.trace(f, d.path(f.Path), text); err != nil {
				return nil, err
			}
		}
	}
	revised := &Book{folders: b.folders}
	for _, ch := range b.Chapters {
		data, err := es.apply(ch)
		if err != nil {
			return nil, err
		}
		revised.Chapters = append(revised.Chapters,
			&Chapter{Path: ch.Path, abs: ch.abs, info: ch.info, label: ch.label, saved: data})
	}
	var errs ErrorList
	if revised.build() != nil || !b.sameChunks(revised) {
		for f := range want {
			errs.add(f.Root.Pos(), "cannot carry back the changes to %s: "+
				"in the chapter, a new line would read as a fence, a chunk's name or a reference", d.path(f.Path))
		}
		return nil, errs.err()
	}
	for i, f := range b.Files {
		text, ok := want[f]
		if !ok {
			text = f.Text()
		}
		if got := revised.Files[i]; got.Text() != text {
			errs = append(errs, mismatch(got, d.path(f.Path), text))
		}
	}
	return revised, errs.err()
}

// sameChunks reports whether two books have the same chunks, bodies aside.
func (b *Book) sameChunks(other *Book) bool {
	return slices.EqualFunc(b.Chapters, other.Chapters, func(x, y *Chapter) bool {
		return x.words == y.words && slices.EqualFunc(x.Chunks, y.Chunks, func(c, d *Chunk) bool {
			return c.Name == d.Name && c.Continues == d.Continues
		})
	})
}

// mismatch explains why f did not come out as text.
func mismatch(f *File, name, text string) Error {
	i := f.firstDifference(text)
	c := f.chunkAt(i)
	why := "cannot give this line as it stands"
	if c.shared() {
		why = "is used in several places, which would no longer agree"
	}
	return Error{c.Pos(), "cannot carry back the change at " + Pos{name, i + 1}.String() +
		": <<" + c.Name + ">> " + why + "; edit the chapter"}
}

// firstDifference returns the index of the first line where f and text part.
func (f *File) firstDifference(text string) int {
	i := 0
	for _, line := range splitLines(text) {
		if i == len(f.Lines) || f.Lines[i].Text != line {
			break
		}
		i++
	}
	return i
}

// chunkAt returns the chunk that holds line i, or the root if none does.
func (f *File) chunkAt(i int) *Chunk {
	if i < len(f.Lines) && f.Lines[i].Chunk != nil {
		return f.Lines[i].Chunk
	}
	return f.Root
}

// saveChapters passes commit the chapters that differ in the revised book, and
// returns their paths.
func (b *Book) saveChapters(revised *Book, commit func([]replacement) error) ([]string, error) {
	var paths []string
	var writes []replacement
	for i, ch := range b.Chapters {
		data := revised.Chapters[i].saved
		if bytes.Equal(data, ch.saved) {
			continue
		}
		if now, err := readSource(ch.abs); err != nil || !bytes.Equal(now, ch.saved) {
			return nil, errors.Join(err, errorAt(Pos{File: ch.Path}, "the chapter has changed since it was read"))
		}
		paths = append(paths, ch.Path)
		writes = append(writes, replacement{realPath(ch.abs), string(data), true})
	}
	if err := commit(writes); err != nil {
		return nil, err
	}
	return paths, nil
}
