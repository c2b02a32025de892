// Tangled from book/6-driver/20-command.md.

package main

func Example_usage() {
	session("sum.p0", "program sum; begin write(3 + 4); writeln end.",
		"run sum.p0", "show sum.p0", "run --machine vax sum.p0")
	// Output:
	// $ pentad run sum.p0
	//  7
	// $ pentad show sum.p0
	// pentad: missing FILE
	// usage: pentad show STAGE [flags] FILE
	// [status 2]
	// $ pentad run --machine vax sum.p0
	// pentad: there is no pascal0 machine "vax" (choose risc or stack)
	// [status 2]
}
