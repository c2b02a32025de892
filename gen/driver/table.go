// Tangled from book/0-foundations/80-driver.md.
// Continued in book/1-pascal0/90-agreement.md.
// Continued in book/2-pascal-p/85-options.md.
// Continued in book/3-pascal-u/80-weighing.md.
// Continued in book/4-s-algol/76-code-files.md.
// Continued in book/5-vector-pascal/90-pipeline.md.
// Continued in book/6-driver/10-driver.md.

package driver

// systems returns a row for each language on each of its machines.
// Among the rows of one language, the preferred comes first.
func systems() []system {
	var all []system
	all = append(all, pascal0Systems()...)
	all = append(all, pascalPSystems()...)
	all = append(all, pascalUSystem())
	all = append(all, salgolSystem())
	all = append(all, pipelineSystems()...)
	return all
}
