//go:build unix

package store

import (
	"errors"
	"os"

	"golang.org/x/sys/unix"
)

// lockIsTaken takes the lock unless another has it. Package flock would open the file anew each time.
func lockIsTaken(file *os.File) bool {
	return errors.Is(changeLock(file, unix.LOCK_EX|unix.LOCK_NB), unix.EWOULDBLOCK)
}

func awaitLock(file *os.File)   { _ = changeLock(file, unix.LOCK_EX) }
func releaseLock(file *os.File) { _ = changeLock(file, unix.LOCK_UN) }

func changeLock(file *os.File, how int) (failure error) {
	raw, err := file.SyscallConn()
	if err == nil {
		err = raw.Control(func(fd uintptr) { failure = unix.Flock(int(fd), how) })
	}
	return errors.Join(err, failure)
}
