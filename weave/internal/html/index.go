package html

import (
	"cmp"
	"path"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"pentad/weave/internal/doc"
)

// file writes the page of a tangled file, each line linked to its chunk.
func (s *site) file(f *doc.File) {
	p := &page{site: s, path: filePage(f)}
	p.printf(`<header class="opening"><p class="label">Tangled from <a href="%s">%s</a></p><h1 class="file">`,
		p.chunkHref(f.Root), f.Root.Chapter.Title.String())
	for name := range strings.SplitAfterSeq(f.Path, "/") {
		p.printf("%s<wbr>", name)
	}
	p.printf(`</h1></header><div class="code whole"><pre><code>`)
	var last *doc.Chunk
	for i, line := range f.Lines {
		if line.Chunk == nil {
			p.printf(`<a class="line" id="L%d" data-n="%[1]d"></a>`, i+1)
		} else if line.Chunk == last || len(line.Tokens) == 0 {
			p.printf(`<a class="line" id="L%d" data-n="%[1]d" href="%s" tabindex="-1"></a>`, i+1, p.chunkHref(line.Chunk))
		} else {
			p.printf(`<a class="line" id="L%d" data-n="%[1]d" href="%s" data-chunk="%s" title="%s"></a>`,
				i+1, p.chunkHref(line.Chunk), line.Chunk.Number, line.Chunk.Name)
			last = line.Chunk
		}
		p.printf("%s", line.Indent)
		p.tokens(line.Tokens, line.Chunk, line.Index)
		p.printf("\n")
	}
	p.printf("</code></pre></div>")
	p.finish(f.Path, nil, nil)
}

func (s *site) fileList() {
	p := &page{site: s, path: filesPage}
	p.printf(`<header class="opening"><h1>Tangled files</h1></header><div class="table"><table class="files">`)
	files := slices.Clone(s.book.Files)
	slices.SortStableFunc(files, func(a, b *doc.File) int { return cmp.Compare(path.Dir(a.Path), path.Dir(b.Path)) })
	for i, f := range files {
		if dir := path.Dir(f.Path); i == 0 || dir != path.Dir(files[i-1].Path) {
			p.printf(`<tr><th><code>%s/</code><th class="r">Lines<th>Begun in`, dir)
		}
		p.printf(`<tr><td><a href="%s"><code>%s</code></a><td class="r">%d<td><a href="%s">%s</a>`,
			p.href(filePage(f), ""), path.Base(f.Path), len(f.Lines), p.chunkHref(f.Root), f.Root.Chapter.Title.String())
	}
	p.printf("</table></div>")
	p.finish("Tangled files", nil, nil)
}

// chunks returns the definitions of a chapter's named chunks, outside its tests.
func chunks(c *doc.Chapter) (list []*doc.Chunk) {
	for b := range doc.All(c.Blocks) {
		if chunk, ok := b.(*doc.Chunk); ok && !chunk.Continues && !chunk.InTests && chunk.File == nil {
			list = append(list, chunk)
		}
	}
	return list
}

func initial(name string) string {
	r, _ := utf8.DecodeRuneInString(name)
	return string(unicode.ToUpper(r))
}

// index writes the index of Go names and of chunks.
func (s *site) index() {
	p := &page{site: s, path: indexPage}
	defs := slices.DeleteFunc(slices.Clone(s.book.Definitions), func(d *doc.Definition) bool {
		return d.Kind == "field" || d.Chunk.InTests
	})
	groups := slices.CompactFunc(slices.Clone(defs), func(a, b *doc.Definition) bool { return initial(a.Name) == initial(b.Name) })
	p.printf(`<header class="opening"><h1>Index</h1></header><p class="letters">`)
	for _, d := range groups {
		p.printf(`<a href="#%s">%[1]s</a> `, initial(d.Name))
	}
	p.printf(`<a href="#chunks">Chunks</a></p>`)
	for i, d := range defs {
		if slices.Contains(groups, d) {
			p.WriteString(when(i > 0, "</ul>"))
			p.printf(`<h2 id="%s">%[1]s</h2><ul class="index">`, initial(d.Name))
		}
		p.printf(`<li><a href="%s"><code>%s</code> <small>%s, %s</small></a>`, p.definitionHref(d), d.Name, d.Package, d.Chunk.Number)
	}
	p.WriteString(when(len(defs) > 0, "</ul>") + `<h2 id="chunks">Chunks</h2><ul class="index">`)
	var all []*doc.Chunk
	for _, c := range s.book.Chapters {
		all = append(all, chunks(c)...)
	}
	slices.SortStableFunc(all, func(a, b *doc.Chunk) int { return cmp.Compare(strings.ToLower(a.Name), strings.ToLower(b.Name)) })
	for _, c := range all {
		p.printf(`<li><a href="%s"><span class="name">%s</span> <small>%s</small></a>`, p.chunkHref(c), c.Name, c.Number)
	}
	p.printf("</ul>")
	p.finish("Index", nil, nil)
}
