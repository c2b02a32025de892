// Tangled from book/6-driver/30-endings.md.

package main

func Example_protect() {
	session("sum.p0", "program sum; begin write(3 + 4) end.",
		"build -o sum.p0 sum.p0", "build -o ./sum.p0 sum.p0",
		"build -o sum.stack sum.p0")
	// Output:
	// $ pentad build -o sum.p0 sum.p0
	// pentad: the output sum.p0 would overwrite the source sum.p0
	// [status 2]
	// $ pentad build -o ./sum.p0 sum.p0
	// pentad: the output ./sum.p0 would overwrite the source sum.p0
	// [status 2]
	// $ pentad build -o sum.stack sum.p0
	// files: sum.p0 sum.stack
}
