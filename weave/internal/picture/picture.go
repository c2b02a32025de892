// Package picture decodes the images that a book holds or its programs write:
// PNG, JPEG, GIF, BMP, and the grey and coloured Netpbm formats.
package picture

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	_ "image/gif"  // registers its format
	_ "image/jpeg" // likewise
	_ "image/png"  // likewise
	"regexp"
	"strconv"

	_ "golang.org/x/image/bmp" // likewise
)

const maxSide = 4096

var netpbmHeader = regexp.MustCompile(`^P([2356])(?:\s|#.*)+(\d{1,9})(?:\s|#.*)+(\d{1,9})(?:\s|#.*)+(\d{1,5})\s`)

// Decode returns the image in data.
func Decode(data []byte) (image.Image, error) {
	if m := netpbmHeader.FindSubmatch(data); m != nil {
		return netpbm(m, data[len(m[0]):])
	}
	config, _, err := image.DecodeConfig(bytes.NewReader(data))
	if errors.Is(err, image.ErrFormat) {
		return nil, errors.New("not a PNG, JPEG, GIF, BMP, PGM or PPM image")
	} else if err != nil {
		return nil, err
	}
	if err := checkSize(config.Width, config.Height); err != nil {
		return nil, err
	}
	img, _, err := image.Decode(bytes.NewReader(data))
	return img, err
}

func checkSize(w, h int) error {
	if min(w, h) < 1 || max(w, h) > maxSide {
		return fmt.Errorf("the image is %d by %d: a side may be from 1 to %d pixels", w, h, maxSide)
	}
	return nil
}

func netpbm(header [][]byte, body []byte) (image.Image, error) {
	var n [4]int
	for i := range n {
		n[i], _ = strconv.Atoi(string(header[i+1])) // netpbmHeader has checked the digits
	}
	kind, w, h, white := n[0], n[1], n[2], max(1, n[3])
	if err := checkSize(w, h); err != nil {
		return nil, err
	}
	channels := 1
	if kind%3 == 0 {
		channels = 3
	}
	samples := readSamples(body, kind <= 3, white > 255)
	if len(samples) < w*h*channels {
		return nil, fmt.Errorf("the image has %d samples of the %d that its header promises", len(samples), w*h*channels)
	}
	img := image.NewNRGBA(image.Rect(0, 0, w, h))
	for i := range w * h {
		for c := range 3 {
			img.Pix[4*i+c] = uint8(min(int(samples[i*channels+c%channels]), white) * 255 / white)
		}
		img.Pix[4*i+3] = 255
	}
	return img, nil
}

// readSamples reads numbers up to the end of body, or the first that is not one.
func readSamples(body []byte, decimal, wide bool) (samples []uint16) {
	switch {
	case decimal:
		for word := range bytes.FieldsSeq(body) {
			n, err := strconv.ParseUint(string(word), 10, 16)
			if err != nil {
				break
			}
			samples = append(samples, uint16(n))
		}
	case wide:
		for ; len(body) >= 2; body = body[2:] {
			samples = append(samples, uint16(body[0])<<8|uint16(body[1]))
		}
	default:
		for _, b := range body {
			samples = append(samples, uint16(b))
		}
	}
	return samples
}
