package tangle

import (
	"context"
	"os/exec"
	"path/filepath"
	"testing"
	"time"
)

// BenchmarkTangleBook times the command on the whole book, beside a go build
// that finds nothing to do. Both start from files that are up to date.
func BenchmarkTangleBook(b *testing.B) {
	timed := func(name string, args ...string) time.Duration {
		ctx, cancel := context.WithTimeout(b.Context(), 5*time.Minute)
		defer cancel()
		cmd := exec.CommandContext(ctx, name, args...)
		cmd.Dir = ".."
		start := time.Now()
		if out, err := cmd.CombinedOutput(); err != nil {
			b.Fatalf("%s: %v\n%s", name, err, out)
		}
		return time.Since(start)
	}
	tangler, out := filepath.Join(b.TempDir(), "tangle"), b.TempDir()
	timed("go", "build", "-o", tangler, "./tangle/cmd/tangle")
	round := func() (ours, peer time.Duration) {
		return timed(tangler, "-o", out, "book"), timed("go", "build", "./gen/...")
	}
	round()
	var ours, peer time.Duration
	for b.Loop() {
		o, p := round()
		ours, peer = ours+o, peer+p
	}
	b.ReportMetric(float64(ours)/float64(b.N), "ns/op")
	b.ReportMetric(float64(ours)/float64(peer), "of-go-build")
}
