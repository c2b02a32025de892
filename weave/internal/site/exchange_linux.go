package site

import "golang.org/x/sys/unix"

// exchange puts fresh in the place of dir, in one step if the file system can.
func exchange(fresh, dir string) error {
	if unix.Renameat2(unix.AT_FDCWD, fresh, unix.AT_FDCWD, dir, unix.RENAME_EXCHANGE) == nil {
		return nil
	}
	return renameTwice(fresh, dir)
}
