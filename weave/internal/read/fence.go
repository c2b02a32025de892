package read

import (
	"cmp"
	"errors"
	"fmt"
	"net/url"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/yuin/goldmark/ast"

	"pentad/gen/source"
	"pentad/tangle"
	"pentad/weave/internal/data"
	"pentad/weave/internal/doc"
	"pentad/weave/internal/figure"
	"pentad/weave/internal/highlight"
	"pentad/weave/internal/live"
	"pentad/weave/internal/options"
	"pentad/weave/internal/picture"
)

// A fence is a fenced block that is not a chunk.
type fence struct {
	line int // of the opening backquotes
	word string
	opt  options.List // what follows the word
	body string
}

// fence converts a chunk, a figure, a live block, a file or a plain listing.
func (c *chapter) fence(n *ast.FencedCodeBlock) doc.Block {
	if n.Lines().Len() > 0 {
		first := c.lineAt(n.Lines().At(0).Start)
		if i, ok := slices.BinarySearchFunc(c.from.Chunks, first, func(t *tangle.Chunk, line int) int { return t.Line - line }); ok {
			chunk := c.chunks[c.from.Chunks[i]]
			chunk.InTests = c.inTests
			return chunk
		}
	}
	f := fence{word: string(n.Language(c.src)), body: c.body(n)}
	if n.Info != nil {
		var err error
		f.line = c.lineAt(n.Info.Segment.Start)
		f.opt, err = options.Parse(string(n.Info.Segment.Value(c.src))[len(f.word):])
		if err != nil && (f.word == "figure" || f.word == "live" || f.opt.Has("live")) {
			c.errorf(f.line, "%v", err)
			return nil
		}
	}
	switch {
	case f.word == "figure":
		return c.figure(f)
	case f.word == "excerpt":
		return c.excerpt(f)
	case f.word == "layout" && c.course:
		if c.Card = true; f.opt.String() != "card" || strings.TrimSpace(f.body) != "" {
			c.errorf(f.line, "the only layout is an empty fence that opens with the words layout card")
		}
		return nil
	case f.word == "live" || f.opt.Has("live"):
		if f.opt.Has("source") && !c.readProgram(&f) {
			return nil
		}
		return c.captioned(f, c.example(f))
	case f.opt.Has("show") || f.opt.Has("of"):
		c.errorf(f.line, "this block has the options of a live block, but not the word live")
	case f.opt.Has("file"):
		if c.files[f.opt.Get("file")] != nil {
			c.errorf(f.line, "this chapter already has a file called %s", f.opt.Get("file"))
		}
		if c.files[f.opt.Get("file")] = []byte(f.body); f.opt.Has("hide") {
			return nil
		}
	}
	return c.captioned(f, &doc.Code{Lang: f.word, Name: f.opt.Get("file"), Lines: highlight.Lines(f.word, f.body)})
}

func (c *chapter) excerpt(f fence) doc.Block {
	switch {
	case !c.course:
		c.errorf(f.line, "an excerpt can stand only in a handout: weave this file with --course")
	case len(f.opt) != 1 || f.opt[0].Value != "":
		c.errorf(f.line, "after the word excerpt, want a chapter's path from the top of the book")
	case strings.TrimSpace(f.body) == "":
		c.errorf(f.line, "this excerpt selects nothing")
	default:
		return &doc.Excerpt{Chapter: path.Clean(f.opt[0].Key), Line: f.line, Lines: strings.Split(f.body, "\n")}
	}
	return nil
}

// readProgram gives a live block the text of the file that its source= names.
func (c *chapter) readProgram(f *fence) bool {
	name := f.opt.Get("source")
	text, err := c.attachment(name)
	if strings.TrimSpace(f.body) != "" || f.opt.Has("of") {
		err = errors.New("the block has another program too")
	}
	if err != nil {
		c.errorf(f.line, "source=%s: %v", name, err)
		return false
	}
	if f.body = source.Decode(text); !f.opt.Has("file") {
		f.opt = append(f.opt, options.Option{Key: "file", Value: path.Base(name)})
	}
	return true
}

// captioned puts b in a numbered figure if its fence has a caption.
func (c *chapter) captioned(f fence, b doc.Block) doc.Block {
	if !f.opt.Has("caption") {
		return b
	}
	fig := c.newFigure(f.opt.Get("name"), c.caption(f.opt.Get("caption"), f.line))
	fig.Blocks = []doc.Block{b}
	return fig
}

func (c *chapter) newFigure(name string, caption doc.Text) *doc.Figure {
	fig := new(doc.Figure)
	if caption.String() != "" {
		c.figures++
		fig.Caption, fig.Number = caption, numbered(c.Chapter, c.figures)
	}
	fig.ID = c.anchor("figure-" + cmp.Or(slug(name), strconv.Itoa(c.figures)))
	return fig
}

func (c *chapter) figure(f fence) doc.Block {
	fig := c.newFigure(f.opt.Get("name"), c.caption(f.opt.Get("caption"), f.line))
	if c.Omitted {
		return fig
	}
	b, err := c.drawFigure(f)
	if e, ok := errors.AsType[*figure.Error](err); ok {
		c.errorf(f.line+e.Line, "%s", e.Msg)
	} else if err != nil {
		c.errorf(f.line, "%v", err)
	}
	if err != nil {
		b = live.Complaint("", err).Block
	}
	fig.Blocks = []doc.Block{b}
	return fig
}

func (c *chapter) drawFigure(f fence) (doc.Block, error) {
	if len(f.opt) == 0 || f.opt[0].Value != "" {
		return nil, errors.New("want the kind of figure: syntax, tree, bits, memory, bars, boxes or table")
	}
	kind, opt := f.opt[0].Key, f.opt[1:]
	if kind != "table" && (kind != "bars" || !opt.Has("data")) {
		d, err := figure.Parse(kind, f.body)
		return &doc.Drawing{Drawing: d}, cmp.Or(opt.Check("caption", "name"), err)
	}
	if err := opt.Check(append(data.Keys(), "caption", "name", "data")...); err != nil {
		return nil, err
	}
	if opt.Has("data") {
		text, err := c.attachment(opt.Get("data"))
		if err != nil {
			return nil, fmt.Errorf("data=%s: %w", opt.Get("data"), err)
		}
		f.body = source.Decode(text)
	}
	return data.Parse(f.body).Show(kind, opt)
}

// picture converts an image that is a paragraph by itself. Its title, if it has
// one, is the caption.
func (c *chapter) picture(n *ast.Image) doc.Block {
	line, name := c.lineAt(n.Pos()), unescape(n.Destination)
	if external(name) || strings.HasSuffix(strings.ToLower(name), ".svg") {
		return &doc.Paragraph{Text: c.inlines(n.Parent())}
	}
	if decoded, err := url.PathUnescape(name); err == nil {
		name = decoded
	}
	fig := c.newFigure("", c.caption(string(n.Title), line))
	p := &doc.Picture{Alt: c.inlines(n).String()}
	file, err := c.attachment(name)
	if err == nil {
		p.Image, err = picture.Decode(file)
	}
	if err != nil {
		c.errorf(line, "picture %s: %v", name, err)
		return fig
	}
	fig.Blocks = []doc.Block{p}
	return fig
}
