// Tangled from book/0-foundations/10-reading.md.

package driver_test

import (
	"context"
	"log"
	"os"
	"strings"

	"pentad/gen/driver"
	"pentad/gen/machine"
)

func Example() {
	text := "program p; var n: integer; begin read(n); write(2 * n) end."
	program, err := driver.Compile("double.p0", []byte(text), driver.Options{})
	if err != nil {
		log.Fatal(err)
	}
	cfg := machine.Config{Stdin: strings.NewReader("21"), Stdout: os.Stdout}
	if err := program.Run(context.Background(), cfg); err != nil {
		log.Fatal(err)
	}
	// Output: 42
}
