// Tangle writes the source files that Markdown chapters define.
package main

import (
	"flag"
	"fmt"
	"os"

	"pentad/tangle"
)

func main() {
	dir := flag.String("o", ".", "output folder")
	flag.Parse()
	book, err := tangle.Load(flag.Args()...)
	if err == nil {
		err = book.Write(*dir)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}
