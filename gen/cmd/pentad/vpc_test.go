// Tangled from book/6-driver/50-vpc.md.

package main

func Example_vpc() {
	session("blur.pas", "program blur; begin end.",
		"vpc blur -cpuOpteron -U -S -V -L", "vpc blur -o blur")
	// Output:
	// $ pentad vpc blur -cpuOpteron -U -S -V -L
	// pentad: -cpuOpteron is taken as sse2, for x86-64
	// pentad: -U has no effect: names in ELF files have no leading underscore
	// $ pentad vpc blur -o blur
	// pentad: unknown flag -o; a value follows with no space, as in -oblur
	// usage: pentad vpc FILE [flags]
	// [status 2]
	// files: blur.lst blur.pas blur.tex p.asm
}
