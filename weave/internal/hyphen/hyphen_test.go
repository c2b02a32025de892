package hyphen

import (
	"slices"
	"strings"
	"testing"
)

func TestPoints(t *testing.T) {
	p := English()
	for _, want := range []string{"com-piler", "instruc-tion", "pro-ced-ure", "hyphen-a-tion", "through", "stack", "",
		"uni-ver-sity", "manu-script", // the last two are exceptions
	} {
		got := strings.ReplaceAll(want, "-", "")
		for _, at := range slices.Backward(p.Points(got)) {
			got = got[:at] + "-" + got[at:]
		}
		if got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
