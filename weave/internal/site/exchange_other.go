//go:build !linux

package site

// exchange puts fresh in the place of dir.
func exchange(fresh, dir string) error { return renameTwice(fresh, dir) }
