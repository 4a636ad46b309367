package store

import (
	"os"
	"sync/atomic"
	"time"
)

const (
	// briefTurn is about how long a small transaction takes. Trying again for that long costs no more than to sleep and wake.
	briefTurn = 250 * time.Microsecond
	// longestTurnWait is how long a writer queues before it leaves the waiting to SQLite, which has a time limit.
	longestTurnWait = time.Second
)

// turns queues the writers of all processes on a file lock, which wakes the next at once. SQLite alone makes them
// sleep for up to 100 ms, and lets them write during a checkpoint, which then has to be repeated after every commit.
// Only speed rests on this, so its failures are ignored. A nil *turns does nothing.
type turns struct {
	file *os.File
	// stalled is set from when a writer gives up until the lock comes free. Others do not queue meanwhile.
	stalled atomic.Bool
}

func openTurns(path string) *turns {
	file, err := os.OpenFile(path, os.O_CREATE|os.O_RDWR, 0o600)
	if err != nil {
		return nil
	}
	return &turns{file: file}
}

func (t *turns) await() {
	if t == nil || t.stalled.Load() {
		return
	}
	for started := time.Now(); lockIsTaken(t.file); {
		if time.Since(started) > briefTurn {
			t.queue()
			return
		}
	}
}

func (t *turns) queue() {
	got, gaveUp := make(chan struct{}), make(chan struct{})
	go func() {
		awaitLock(t.file)
		select {
		case got <- struct{}{}:
		case <-gaveUp:
			t.pass()
			t.stalled.Store(false)
		}
	}()
	select {
	case <-got:
	case <-time.After(longestTurnWait):
		t.stalled.Store(true)
		close(gaveUp)
	}
}

func (t *turns) pass() {
	if t != nil {
		releaseLock(t.file)
	}
}

func (t *turns) close() {
	if t != nil {
		_ = t.file.Close() // nothing was written
	}
}
