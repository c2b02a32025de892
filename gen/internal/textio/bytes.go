// Tangled from book/2-pascal-p/74-text-files.md.

package textio

import "bufio"

// PeekByte returns the next byte of the text's UTF-8, without taking it.
func (r *Reader) PeekByte() (byte, error) {
	if _, err := r.Peek(); err != nil {
		return 0, err
	}
	next, _ := r.in.Peek(1)
	return next[0], nil
}

// NextByte takes the byte that PeekByte would return.
func (r *Reader) NextByte() (byte, error) {
	if _, err := r.Peek(); err != nil {
		return 0, err
	}
	return r.in.ReadByte()
}

// Bytes writes text in exactly width bytes, cutting it if need be.
func Bytes(w *bufio.Writer, text []byte, width int) error {
	repeat(w, ' ', width-len(text))
	_, err := w.Write(text[:min(len(text), width)])
	return err
}
