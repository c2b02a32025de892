// Package serve shows a book to a browser on the same machine, and weaves it
// again whenever its source changes.
package serve

import (
	"bytes"
	"context"
	"crypto/rand"
	_ "embed" // for reload.js
	"fmt"
	"html"
	"io/fs"
	"net"
	"net/http"
	"path"
	"path/filepath"
	"strings"
	"sync"
	"time"

	"github.com/fsnotify/fsnotify"
)

//go:embed reload.js
var reloadScript string

// A Server serves, from memory, the files that were last published.
type Server struct {
	mu      sync.Mutex
	files   map[string][]byte
	err     error
	edition string // new at each publication, so that pages know to reload
}

// Publish makes files the site, unless it is nil. If err is not nil, every page
// shows it.
func (s *Server) Publish(files map[string][]byte, err error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if files != nil {
		s.files = files
	}
	s.err, s.edition = err, rand.Text()
}

// ServeHTTP answers only requests that are addressed to this machine, so that
// no other site can read the book by pointing a name of its own here.
func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	if host, _, _ := strings.Cut(r.Host, ":"); host != "localhost" && host != "127.0.0.1" {
		http.Error(w, "the book is served to this machine only", http.StatusForbidden)
		return
	}
	s.mu.Lock()
	files, err, edition := s.files, s.err, s.edition
	s.mu.Unlock()
	name := strings.TrimPrefix(r.URL.Path, "/")
	if name == "" || strings.HasSuffix(name, "/") {
		name += "index.html"
	}
	data, found := files[name]
	switch isPage := path.Ext(name) == ".html"; {
	case name == ".edition":
		data = []byte(edition)
	case isPage && (found || err != nil):
		data = dress(data, err, edition)
	case !found:
		http.NotFound(w, r)
		return
	}
	w.Header().Set("Cache-Control", "no-store")
	http.ServeContent(w, r, name, time.Time{}, bytes.NewReader(data))
}

// dress adds to a page the script that reloads it, and the weaver's complaints.
func dress(page []byte, err error, edition string) []byte {
	page = fmt.Appendf(bytes.Clone(page), "<script data-edition=%q>%s</script>", edition, reloadScript)
	if err != nil {
		page = fmt.Appendf(page, `<pre role="alert" style="position:fixed;z-index:9;inset:auto 0 0;max-height:40vh;`+
			`margin:0;padding:1rem;overflow:auto;background:#8c1d18;color:#fff">%s</pre>`, html.EscapeString(err.Error()))
	}
	return page
}

// Listen opens a port of the loopback interface, any free one if port is 0.
func Listen(port int) (net.Listener, error) {
	return net.Listen("tcp", fmt.Sprintf("127.0.0.1:%d", port))
}

// Watch calls changed at once, and again after each change to a file or to
// anything in a folder, until ctx is done.
func Watch(ctx context.Context, source string, changed func()) error {
	const settle = 100 * time.Millisecond // an editor's save is several events
	watcher, err := fsnotify.NewWatcher()
	if err != nil {
		return err
	}
	defer watcher.Close()
	if err := watchAll(watcher, source); err != nil {
		return err
	}
	for due := time.NewTimer(0); ; {
		select {
		case <-ctx.Done():
			return nil
		case event := <-watcher.Events:
			if event.Op != fsnotify.Chmod && !strings.HasPrefix(filepath.Base(event.Name), ".") {
				due.Reset(settle)
			}
		case <-watcher.Errors: // events were lost
			due.Reset(settle)
		case <-due.C:
			_ = watchAll(watcher, source) // a folder that has gone is the weaver's to report
			changed()
		}
	}
}

func watchAll(watcher *fsnotify.Watcher, source string) error {
	return filepath.WalkDir(source, func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case name != source && !entry.IsDir():
			return nil
		case name != source && strings.HasPrefix(entry.Name(), "."):
			return fs.SkipDir
		case entry.Type().IsRegular():
			name = filepath.Dir(name) // editors replace a file, which would end a watch on it
		}
		return watcher.Add(name)
	})
}
