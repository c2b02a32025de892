package picture

import (
	"bytes"
	"image"
	"image/color"
	"strings"
	"testing"

	"golang.org/x/image/bmp"
)

func TestDecode(t *testing.T) {
	orange, grey := color.NRGBA{255, 51, 0, 255}, color.NRGBA{51, 51, 51, 255}
	img := image.NewNRGBA(image.Rect(0, 0, 2, 1))
	img.Set(0, 0, grey)
	img.Set(1, 0, orange)
	var file bytes.Buffer
	if err := bmp.Encode(&file, img); err != nil {
		t.Fatal(err)
	}
	for data, want := range map[string]color.NRGBA{
		"P3 # remark\n 2 1 5\n0 0 0  5 1 0":  orange,
		"P6\n2 1\n255\n\n\n\n\xff\x33\x00":   orange,
		"P2 2 1 10 0 2":                      grey,
		"P5 2 1 65535\n\x00\x00\x33\x33more": grey,
		file.String():                        orange,
	} {
		if got, err := Decode([]byte(data)); err != nil || color.NRGBAModel.Convert(got.At(1, 0)) != want {
			t.Errorf("%q: got %v, %v", data, got, err)
		}
	}
}

func TestRefusals(t *testing.T) {
	for data, want := range map[string]string{
		"hello":                       "not a PNG",
		"P3 2 1 255 1 2 3 x":          "3 samples of the 6",
		"P6 999999999 999999999 255 ": "a side may be",
	} {
		if _, err := Decode([]byte(data)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", data, err, want)
		}
	}
}
