// Tangled from book/6-driver/20-command.md.

package main

import (
	"fmt"
	"log"
	"os"
	"strings"
)

// session runs command lines in a new folder that holds one file. It
// prints what they print, and the files that they leave, if any are new.
func session(name, text string, lines ...string) {
	defer enterNewFolder()()
	must(os.WriteFile(name, []byte(text), 0o666))
	for _, line := range lines {
		fmt.Println("$ pentad", line)
		cmd := newRoot()
		cmd.SetArgs(strings.Fields(line))
		cmd.SetErr(os.Stdout)
		if status := report(os.Stdout, cmd.Execute()); status != 0 {
			fmt.Printf("[status %d]\n", status)
		}
	}
	if files, _ := os.ReadDir("."); len(files) > 1 {
		fmt.Print("files:")
		for _, f := range files {
			fmt.Print(" ", f.Name())
		}
		fmt.Println()
	}
}

func enterNewFolder() (leave func()) {
	home, err := os.Getwd()
	must(err)
	dir, err := os.MkdirTemp("", "pentad")
	must(err)
	must(os.Chdir(dir))
	return func() {
		must(os.Chdir(home))
		must(os.RemoveAll(dir))
	}
}

func must(err error) {
	if err != nil {
		log.Panic(err)
	}
}
