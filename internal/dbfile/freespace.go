//go:build linux || darwin

package dbfile

import (
	"os"

	"golang.org/x/sys/unix"
)

// freeSpace returns how many bytes are left on a file's disk, if the host says.
func freeSpace(file *os.File) (bytes int64, known bool) {
	var disk unix.Statfs_t
	err := unix.Fstatfs(int(file.Fd()), &disk)
	return int64(disk.Bavail * uint64(disk.Bsize)), err == nil
}
