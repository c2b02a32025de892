package read

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"net/url"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"pentad/gen/source"
	"pentad/weave/internal/doc"
)

const maxAttachment = 32 << 20

// A pendingLink waits until every chapter's anchors are known.
type pendingLink struct {
	link   *doc.Link
	target string
	line   int
}

func (c *chapter) link(target string, line int) *doc.Link {
	c.links = append(c.links, pendingLink{new(doc.Link), target, line})
	return c.links[len(c.links)-1].link
}

func external(target string) bool {
	scheme, _, ok := strings.Cut(strings.ToLower(target), ":")
	return ok && (scheme == "http" || scheme == "https" || scheme == "mailto")
}

func (r *reader) resolveLinks() {
	for _, c := range r.chapters {
		for _, p := range c.links {
			if err := c.resolve(p.link, p.target); err != nil {
				c.errorf(p.line, "dead link %s: %v", p.target, err)
			}
		}
	}
}

func (c *chapter) resolve(link *doc.Link, target string) error {
	if external(target) {
		link.URL = target
		return nil
	}
	u, err := url.Parse(target)
	if err != nil || u.Scheme != "" || u.Host != "" || path.IsAbs(u.Path) {
		return errors.New("want a relative path, or an http, https or mailto address")
	}
	to := c.Path
	if u.Path != "" {
		to = c.beside(u.Path)
	}
	for _, other := range c.book.Chapters {
		if other.Path == to || other.Kind <= doc.Part && path.Dir(other.Path) == to {
			link.Chapter, link.Anchor = other, u.Fragment
			return c.checkAnchor(other, u.Fragment)
		}
	}
	if link.File = c.tangledFile(to); link.File != nil {
		return nil
	}
	if !filepath.IsLocal(to) {
		_, err := os.Stat(filepath.Join(c.dir, to))
		return plainly(err)
	}
	data, err := c.attachment(u.Path)
	if err == nil {
		link.Attachment = &doc.Attachment{Path: to, Data: data}
	}
	return err
}

func (r *reader) checkAnchor(in *doc.Chapter, id string) error {
	var anchors map[string]bool
	for _, c := range r.chapters {
		if c.Chapter == in {
			anchors = c.anchors
		}
	}
	if id == "" || anchors[id] {
		return nil
	}
	return fmt.Errorf("%s has no such heading%s", path.Base(in.Path), source.Suggest(id, slices.Sorted(maps.Keys(anchors))))
}

// beside returns the path in the book of a file named from this chapter.
func (c *chapter) beside(name string) string { return path.Join(path.Dir(c.Path), name) }

// tangledFile returns the file that a path means, given that the book may be
// tangled into itself or into any folder above it.
func (r *reader) tangledFile(name string) *doc.File {
	for strings.HasPrefix(name, "../") {
		name = name[3:]
	}
	if i := slices.IndexFunc(r.book.Files, func(f *doc.File) bool { return f.Path == name }); i >= 0 {
		return r.book.Files[i]
	}
	return nil
}

// attachment reads a file of the book. It follows no way out of the book.
func (c *chapter) attachment(name string) ([]byte, error) {
	name = c.beside(name)
	if !filepath.IsLocal(name) {
		return nil, errors.New("the file is outside the book")
	}
	info, err := c.root.Stat(name)
	if err != nil {
		return nil, plainly(err)
	}
	if !info.Mode().IsRegular() || info.Size() > maxAttachment {
		return nil, fmt.Errorf("want an ordinary file of at most %d MiB", maxAttachment>>20)
	}
	data, err := c.root.ReadFile(name)
	return data, plainly(err)
}

// plainly drops the name of the system call from an error.
func plainly(err error) error {
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		return e.Err
	}
	return err
}
