package pdf

import (
	"bytes"
	"image"
	imagedraw "image/draw"
	"image/png"
	"maps"
	"slices"
	"strconv"
	"time"

	"codeberg.org/go-pdf/fpdf"
	scaler "golang.org/x/image/draw"

	"pentad/weave/internal/draw"
	"pentad/weave/internal/face"
	"pentad/weave/internal/typeset"
)

// A writer hands painted pages to the PDF library.
type writer struct {
	*fpdf.Fpdf
	faces  *face.Set
	links  map[typeset.Label]int
	widths map[int]bool // of the images so far
}

// write returns the pages as a file, in which nothing depends on the time or
// on the order of a map.
func (s *setter) write(title string) ([]byte, error) {
	w := &writer{faces: s.Faces, links: map[typeset.Label]int{}, widths: map[int]bool{},
		Fpdf: fpdf.NewCustom(&fpdf.InitType{UnitStr: "pt", Size: fpdf.SizeType{Wd: s.paper.W, Ht: s.paper.H}})}
	w.SetCatalogSort(true)
	w.SetCreationDate(time.Unix(0, 0).UTC())
	w.SetModificationDate(time.Unix(0, 0).UTC())
	w.SetTitle(title, true)
	w.SetCreator("weave", true)
	w.SetAutoPageBreak(false, 0)
	w.SetLineJoinStyle("round")
	p := &painter{setter: s}
	p.used[face.Serif] = map[rune]bool{' ': true}
	canvases := make([]*canvas, len(s.pages))
	for i, page := range s.pages {
		canvases[i] = p.paint(page)
	}
	if err := w.embed(p.used); err != nil {
		return nil, err
	}
	level := -1
	for i, c := range canvases {
		w.AddPage()
		w.page(c)
		for _, r := range s.pages[i].rows {
			y := headMargin + r.Y - 16
			for _, l := range r.Labels {
				w.SetLink(w.link(l), y, i+1)
			}
			if r.Heading != nil {
				level = min(level+1, r.Heading.Level)
				w.Bookmark(r.Heading.Title, level, y)
			}
		}
	}
	var file bytes.Buffer
	err := w.Output(&file)
	return file.Bytes(), err
}

// embed adds a font for each face that was used. The library keeps only the
// glyphs that it has itself drawn, so it is shown them in a template that no page uses.
func (w *writer) embed(used [face.Count]map[rune]bool) error {
	for f := range face.Count {
		if len(used[f]) == 0 {
			continue
		}
		runes := slices.Sorted(maps.Keys(used[f]))
		file, err := w.faces.Subset(f, runes)
		if err != nil {
			return err
		}
		w.AddUTF8FontFromBytes(w.faces.Name(f), "", file)
		w.CreateTemplate(func(t *fpdf.Tpl) {
			t.SetFont(w.faces.Name(f), "", 1)
			t.Text(0, 0, string(runes))
		})
	}
	w.SetFont(w.faces.Name(face.Serif), "", 1) // a bookmark is in Unicode only if the font is
	return w.Error()
}

func (w *writer) link(l typeset.Label) int {
	if w.links[l] == 0 {
		w.links[l] = w.AddLink()
	}
	return w.links[l]
}

func (w *writer) page(c *canvas) {
	w.RawWriteStr(string(c.graphics))
	for _, art := range c.images {
		w.image(art)
	}
	var names [face.Count]string
	for _, run := range c.runs {
		if names[run.face] == "" {
			names[run.face] = w.faces.Name(run.face)
		}
		w.SetFont(names[run.face], "", run.size)
		w.RawWriteStr(string(run.operators) + "ET")
	}
	for _, l := range c.links {
		if l.url != "" {
			w.LinkString(l.X, l.Y, l.W, l.H, l.url)
		} else {
			w.Link(l.X, l.Y, l.W, l.H, w.link(l.to))
		}
	}
}

// image draws a picture on white, enlarged so that no viewer blurs its pixels.
// The library writes images in order of their width and otherwise at random, so
// each is padded to a width of its own, and the padding is clipped.
func (w *writer) image(art typeset.Art) {
	size := art.Image.Bounds().Size()
	size = size.Mul(max(1, 600/max(size.X, size.Y)))
	width := size.X
	for w.widths[width] {
		width++
	}
	w.widths[width] = true
	flat := image.NewRGBA(image.Rect(0, 0, width, size.Y))
	imagedraw.Draw(flat, flat.Rect, image.White, image.Point{}, imagedraw.Src)
	scaler.NearestNeighbor.Scale(flat, image.Rectangle{Max: size}, art.Image, art.Image.Bounds(), imagedraw.Over, nil)
	var file bytes.Buffer
	w.SetError(png.Encode(&file, flat))
	name, options := strconv.Itoa(width), fpdf.ImageOptions{ImageType: "png"}
	w.RegisterImageOptionsReader(name, options, &file)
	w.ClipRect(art.X, art.Y, art.W, art.H, false)
	w.ImageOptions(name, art.X, art.Y, art.W*float64(width)/float64(size.X), art.H, false, options, 0, "")
	w.ClipEnd()
}

// A link is a box on a page that leads somewhere.
type link struct {
	draw.Box
	to  typeset.Label
	url string
}
