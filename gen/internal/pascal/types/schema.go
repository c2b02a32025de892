// Tangled from book/5-vector-pascal/16-further-types.md.

package types

type schema struct{}

type dimensions struct{}
