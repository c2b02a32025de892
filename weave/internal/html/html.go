// Package html renders the document model as a static site. Every address in
// it is relative, so it reads the same from a folder as from a server.
package html

import (
	"bytes"
	"embed"
	"fmt"
	"html/template"
	"io/fs"
	"net/url"
	"path"
	"strings"

	"pentad/weave/internal/doc"
	"pentad/weave/internal/draw"
)

// The pages that come from no chapter, and all the assets, are in one folder.
const (
	own       = "woven/"
	indexPage = own + "index.html"
	filesPage = own + "files.html"
)

//go:embed assets
var assets embed.FS

//go:embed page.html
var pageTemplate string

// A site is the files made so far, by slash-separated path.
type site struct {
	book  *doc.Book
	shell *template.Template
	files map[string][]byte
	err   error

	sheets map[*doc.Chapter]string // the page of each handout, if it is a site of those
}

// Render returns the files of the book's site, by slash-separated path. A book
// with omitted chapters gets no pages for them or for the files they begin.
func Render(book *doc.Book) (map[string][]byte, error) {
	s := &site{book: book, files: map[string][]byte{}, shell: template.Must(template.New("").Parse(pageTemplate))}
	names, _ := fs.Glob(assets, "assets/*") // the pattern is sound
	for _, name := range names {
		data, _ := assets.ReadFile(name) // and the file is there
		if book.Engine != nil || !strings.HasPrefix(name, "assets/playground") {
			s.add(own+path.Base(name), data)
		}
	}
	if book.Engine != nil {
		s.playground()
	}
	s.add(own+"paints.css", []byte(draw.CSS()))
	s.add(own+"search-index.js", searchIndex(book))
	for i, c := range book.Chapters {
		if !c.Omitted || c.Kind == doc.TitlePage {
			s.chapter(i)
		}
	}
	for _, f := range book.Files {
		if !f.Root.Chapter.Omitted {
			s.file(f)
		}
	}
	if len(book.Files) > 0 {
		s.index()
		s.fileList()
	}
	return s.files, s.err
}

func (s *site) add(name string, data []byte) {
	if old, taken := s.files[name]; taken && !bytes.Equal(old, data) {
		s.err = fmt.Errorf("two files of the book would both be woven to %s: rename one", name)
	}
	s.files[name] = data
}

func chapterPage(c *doc.Chapter) string {
	if c.Kind <= doc.Part {
		return path.Join(path.Dir(c.Path), "index.html")
	}
	return strings.TrimSuffix(c.Path, path.Ext(c.Path)) + ".html"
}

func filePage(f *doc.File) string { return own + "files/" + f.Path + ".html" }

// address returns the URL of an anchor of a page, from the top of the site.
func address(page, anchor string) string { return (&url.URL{Path: page, Fragment: anchor}).String() }

// A page is the main text of one page, being written.
type page struct {
	*site // nil if the markup is to stand alone
	strings.Builder
	path    string
	current *doc.Chapter // nil on the pages that come from no chapter
	steps   bool         // it has a stepper
}

// printf writes markup. Strings among the arguments are escaped.
func (p *page) printf(format string, args ...any) {
	for i, a := range args {
		if s, ok := a.(string); ok {
			args[i] = template.HTMLEscapeString(s)
		}
	}
	fmt.Fprintf(p, format, args...)
}

// root returns the way from this page to the top of the site.
func (p *page) root() string { return strings.Repeat("../", strings.Count(p.path, "/")) }

// href returns the URL of an anchor of a page, from this page.
func (p *page) href(to, anchor string) string {
	switch {
	case to == p.path && anchor != "":
		return address("", anchor)
	case path.Dir(to) == path.Dir(p.path):
		return address(path.Base(to), anchor)
	}
	return p.root() + address(to, anchor)
}

// markup returns what write writes, as for this page, without keeping it.
func (p *page) markup(write func(*page)) template.HTML {
	scratch := &page{site: p.site, path: p.path, current: p.current}
	write(scratch)
	return template.HTML(scratch.String())
}

// finish puts the page in its shell and adds it to the site.
func (p *page) finish(title string, previous, next *doc.Chapter) {
	if title != p.book.Title {
		title += " · " + shortTitle(p.book.Title)
	}
	var out bytes.Buffer
	err := p.shell.Execute(&out, struct {
		Title, Book, Root   string
		Steps, Play         bool
		Main, Sidebar, Turn template.HTML
	}{
		title, shortTitle(p.book.Title), p.root(), p.steps, p.path == playPage, template.HTML(p.String()),
		p.markup((*page).sidebar), p.markup(func(p *page) { p.turn("prev", previous); p.turn("next", next) }),
	})
	if err != nil {
		p.err = err
	}
	p.add(p.path, out.Bytes())
}

// shortTitle drops a subtitle.
func shortTitle(title string) string {
	short, _, _ := strings.Cut(title, ": ")
	return short
}
