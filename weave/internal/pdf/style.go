package pdf

import (
	"image/color"

	"pentad/weave/internal/doc"
	"pentad/weave/internal/draw"
	"pentad/weave/internal/face"
	"pentad/weave/internal/typeset"
)

func rgb(c uint32) color.RGBA {
	return color.RGBA{R: uint8(c >> 16), G: uint8(c >> 8), B: uint8(c), A: 255}
}

func black() color.RGBA { return rgb(0) }
func blue() color.RGBA  { return rgb(0x1f5a99) }

func plain(f face.Face, size float64) typeset.Style {
	return typeset.Style{Face: f, Size: size, Colour: black()}
}

func painted(f face.Face, size float64, p draw.Paint) typeset.Style {
	return typeset.Style{Face: f, Size: size, Colour: p.Colour()}
}

// capitals is the style of a small label that is set in upper case.
func capitals(size float64, p draw.Paint) typeset.Style {
	style := painted(face.SansBold, size, p)
	style.Track = 70
	return style
}

// tokenStyle returns the look of one class of code.
func tokenStyle(class doc.Class, size float64) typeset.Style {
	style := plain(face.Mono, size)
	style.Colour = rgb([...]uint32{doc.Keyword: 0x1a4c85, doc.Type: 0x17666a, doc.Literal: 0x96420e,
		doc.String: 0x35662a, doc.Comment: 0x666055, doc.Wrong: 0xb3261e}[class])
	if class == doc.Keyword || class == doc.Declared {
		style.Face = face.MonoBold
	}
	return style
}

// A frame is the room that blocks are set in, and the look of their prose.
type frame struct {
	width, leading float64
	typeset.Style
	align typeset.Align
}

func bodyFrame() frame { return frame{measure, 13.9, plain(face.Serif, 11), typeset.Justified} }

func (f frame) shape() typeset.Shape {
	return typeset.Shape{Width: f.width, Leading: f.leading, Align: f.align}
}

// ragged returns the frame with another style, not justified.
func (f frame) ragged(style typeset.Style, leading float64) frame {
	return frame{f.width, leading, style, typeset.Left}
}

// inset returns the frame less a margin, and the margin, which is nothing once
// the frame is too narrow to give any.
func (f frame) inset(margin float64) (frame, float64) {
	if f.width-margin < measure/2 {
		return f, 0
	}
	f.width -= margin
	return f, margin
}

// widest returns the width that a display may take, centred on the frame.
func (f frame) widest() float64 {
	if f.width == measure {
		return measure + 2*overhang
	}
	return f.width
}

// rule returns a row that is a horizontal line.
func rule(width, thickness float64, p draw.Paint) typeset.Row {
	return typeset.Row{Height: thickness, Fills: []typeset.Fill{{Box: draw.Box{W: width, H: thickness}, Colour: p.Colour()}}}
}

// pad returns an empty row that stays with the row above.
func pad(height float64) typeset.Row { return typeset.Row{Height: height, Cost: typeset.Never} }

// padded puts room that no page break removes above and below the rows.
func padded(rows []typeset.Row, above, below float64) []typeset.Row {
	return append(typeset.Then([]typeset.Row{{Height: above}}, rows), pad(below))
}

// together makes it costly to part the rows, and forbids it among the first few,
// the last few, or all if they are few.
func together(rows []typeset.Row, few int, cost float64) []typeset.Row {
	for i := 1; i < len(rows); i++ {
		if rows[i].Cost = max(rows[i].Cost, cost); i < few || i > len(rows)-few {
			rows[i].Cost = max(rows[i].Cost, typeset.Never/100)
		}
	}
	return rows
}
