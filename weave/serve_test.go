package weave

import (
	"bufio"
	"context"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestServe(t *testing.T) {
	book := unpack(t, "-- a.md --\n# First\n-- notes.txt --\nnot linked to\n")
	ctx, stop := context.WithCancel(t.Context())
	logged, log := io.Pipe()
	done := make(chan error)
	go func() {
		err := Serve(ctx, book, 0, log, Options{})
		log.Close()
		done <- err
	}()
	defer func() {
		stop()
		logged.Close()
		if err := <-done; err != nil {
			t.Error(err)
		}
	}()
	lines := bufio.NewScanner(logged)
	awaitWeaving := func() string {
		for lines.Scan() {
			if address, ok := strings.CutPrefix(lines.Text(), "serving "); ok {
				return address
			}
		}
		t.Fatal("the server stopped")
		return ""
	}
	address := awaitWeaving()
	if !strings.HasPrefix(address, "http://127.0.0.1:") {
		t.Fatalf("serving at %s", address)
	}
	contains(t, get(t, address, ""), "200 OK", "<h1>First</h1>")
	contains(t, get(t, address+"woven/book.css", "localhost"), "200 OK", "@font-face")
	contains(t, get(t, address, "elsewhere.invalid"), "403")
	for _, name := range []string{"a.md", "notes.txt", "woven/../../notes.txt"} {
		contains(t, get(t, address+name, ""), "404")
	}

	for _, save := range [][]string{
		{"# Second\n```go\n<<file x>>=\n<<half written", "200 OK", "<h1>Second</h1>"},
		{"# Third\n```go\n<<file x>>=\n<<undefined>>\n", "<h1>Second</h1>", `role="alert"`, "a.md:4: "},
		{"# Fourth\n[<b>](gone.md)", "<h1>Fourth</h1>", "a.md:2: dead link"},
	} {
		edition := get(t, address+".edition", "")
		if err := os.WriteFile(filepath.Join(book, "a.md"), []byte(save[0]), 0o666); err != nil {
			t.Fatal(err)
		}
		awaitWeaving()
		contains(t, get(t, address, ""), save[1:]...)
		if get(t, address+".edition", "") == edition {
			t.Error("an open page would not know to reload")
		}
	}
}

// get returns the status and the body of a page, asked for by the name host.
func get(t *testing.T, address, host string) string {
	t.Helper()
	request, err := http.NewRequestWithContext(t.Context(), "GET", address, nil)
	if err != nil {
		t.Fatal(err)
	}
	request.Host = host
	response, err := new(http.Transport).RoundTrip(request)
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	if err != nil {
		t.Fatal(err)
	}
	return response.Status + "\n" + string(body)
}
