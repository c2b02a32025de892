package weave

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"net/http"
	"time"

	"pentad/weave/internal/html"
	"pentad/weave/internal/live"
	"pentad/weave/internal/read"
	"pentad/weave/internal/serve"
)

// Serve serves the HTML edition on a port of the loopback interface, any free
// one if port is 0, until ctx is done. It weaves again whenever the source
// changes, and writes no file. Its address and the faults that it finds go to
// log; faults are also shown on the pages, over the best that could be woven.
func Serve(ctx context.Context, source string, port int, log io.Writer, opt Options) error {
	engine, err := opt.engine()
	if err != nil {
		return err
	}
	listener, err := serve.Listen(port)
	if err != nil {
		return err
	}
	defer listener.Close()
	pages := new(serve.Server)
	server := &http.Server{Handler: pages, ReadHeaderTimeout: time.Minute}
	defer server.Close()
	started, memo := false, new(live.Memo)
	return serve.Watch(ctx, source, func() {
		book, err := read.Again(ctx, source, opt.Only, memo)
		if ctx.Err() != nil {
			return
		}
		var files map[string][]byte
		if book != nil {
			var failure error
			book.Engine = engine
			files, failure = html.Render(book)
			err = cmp.Or(err, failure)
		}
		if pages.Publish(files, err); err != nil {
			fmt.Fprintln(log, err)
		}
		if !started {
			started = true
			go server.Serve(listener)
		}
		fmt.Fprintf(log, "serving http://%s/\n", listener.Addr())
	})
}
