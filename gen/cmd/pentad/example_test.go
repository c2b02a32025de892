// Tangled from book/6-driver/40-trace.md.

package main

import "strings"

func Example_trace() {
	cmd := newRoot()
	cmd.SetArgs(strings.Fields("trace --lang pascal0 --machine stack -"))
	cmd.SetIn(strings.NewReader("program p; var x: integer; begin\n" +
		"x := 6;\n write(x * 7)\n end."))
	cmd.Execute()
	// Output:
	//   step   addr  op     operands  changes                   stack
	// -:1: program p; var x: integer; begin
	//      1      0  INT    4         x=0 SP=8                  [0 0 0]
	// -:2: x := 6;
	//      2      3  IPUSH  8         SP=12                     [0 0 0 8]
	//      3      6  IPUSH  6         SP=16                     [0 0 0 8 6]
	//      4      9  APOPG            x=6 SP=8                  [0 0 6]
	// -:3: write(x * 7)
	//      5     10  IPUSH  8         SP=12                     [0 0 6 8]
	//      6     13  APUSHG                                     [0 0 6 6]
	//      7     14  IPUSH  7         SP=16                     [0 0 6 6 7]
	//      8     17  MUL              SP=12                     [0 0 6 42]
	//      9     18  WRD              SP=8 output " 42"         [0 0 6]
	// -:4: end.
	//     10     19  RET                                        [0 0 6]
}
