// Package browser starts a headless Chromium for tests of woven pages.
package browser

import (
	"os"
	"os/exec"
	"runtime/debug"
	"testing"
	"time"

	"github.com/go-rod/rod"
	"github.com/go-rod/rod/lib/launcher"
)

// Start starts the browser that PENTAD_BROWSER names, or else one on the PATH,
// for the length of the test. It downloads nothing: with no browser, the test
// is skipped. A failure in any Must method fails the test.
func Start(t *testing.T) *rod.Browser {
	t.Helper()
	bin := os.Getenv("PENTAD_BROWSER")
	for _, name := range []string{"chromium", "chromium-browser", "google-chrome"} {
		if path, err := exec.LookPath(name); bin == "" && err == nil {
			bin = path
		}
	}
	if bin == "" {
		t.Skip("no browser: put chromium on the PATH, or name one in PENTAD_BROWSER")
	}
	l := launcher.New().Bin(bin).Leakless(false).NoSandbox(os.Geteuid() == 0)
	l.Set("disable-gpu").Set("disable-quic").Set("disable-component-update")
	control, err := l.Launch()
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		l.Kill()
		l.Cleanup()
	})
	return rod.New().ControlURL(control).Timeout(3 * time.Minute).
		WithPanic(func(v any) { t.Fatalf("%v\n%s", v, debug.Stack()) }).MustConnect()
}
