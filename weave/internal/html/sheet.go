package html

import (
	"io/fs"
	"path"
	"strings"

	"pentad/weave/internal/doc"
	"pentad/weave/internal/draw"
)

// sheetRules fit the book's style to a page with no side bar.
const sheetRules = `:root { --side: 0rem; --measure: min(44rem, 100vw - 2rem); --margin: calc((100vw - var(--measure)) / 2); --wide: min(54rem, var(--measure) + var(--margin) - 1rem); }
main { margin: 0 auto; padding-top: 3rem; }
.opening .label { display: flex; gap: 2rem; justify-content: space-between; }
.opening h1 { font-size: 2.2rem; }
.form table { width: 100%; }
.form :is(th, td) { height: 2.1rem; border-inline: 1px solid var(--rule); }
.form td:empty { min-width: 8rem; }
.card { font-size: 1rem; }
.card :is(th, td) { padding-block: .15rem; }
`

// Sheets returns a page for each handout, and the files that they share.
func Sheets(sheets []doc.Sheet) (map[string][]byte, error) {
	s := &site{book: new(doc.Book), files: map[string][]byte{}, sheets: map[*doc.Chapter]string{}}
	for _, pattern := range []string{"*.woff2", "FONTS.txt", "book.css", "stepper.*"} {
		names, _ := fs.Glob(assets, "assets/"+pattern) // the pattern is sound
		for _, name := range names {
			data, _ := assets.ReadFile(name) // and the file is there
			s.add(own+path.Base(name), data)
		}
	}
	s.add(own+"paints.css", []byte(draw.CSS()))
	s.add(own+"sheet.css", []byte(sheetRules))
	for _, sheet := range sheets {
		s.sheets[sheet.Of] = sheet.Name + ".html"
	}
	for _, sheet := range sheets {
		s.sheet(sheet)
	}
	return s.files, s.err
}

func (s *site) sheet(sheet doc.Sheet) {
	p := &page{site: s, path: s.sheets[sheet.Of]}
	p.printf(`<!DOCTYPE html><html lang="en" data-root=""><meta charset="utf-8">`+
		`<meta name="viewport" content="width=device-width, initial-scale=1"><title>%s</title>`, sheet.Of.Title.String())
	for _, style := range []string{"paints", "book", "stepper", "sheet"} {
		p.printf(`<link rel="stylesheet" href="%s%s.css">`, own, style)
	}
	p.printf(`<script>document.documentElement.classList.add("js")</script><script src="%sstepper.js" defer></script>`, own)
	p.printf("\n"+`<main class="%s"><header class="opening"><p class="label"><span>%s</span> <span>%s</span> <a href="%s">PDF</a></p><h1>`,
		map[bool]string{true: "card", false: "sheet"}[sheet.Card], sheet.Course, sheet.Version, address(sheet.Name+".pdf", ""))
	p.text(sheet.Of.Title)
	p.printf("</h1></header>\n")
	p.blocks(sheet.Blocks)
	s.add(p.path, []byte(strings.TrimSpace(p.String())+"</main>\n"))
}
