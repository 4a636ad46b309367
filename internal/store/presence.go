package store

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"sync"
	"sync/atomic"

	"github.com/gofrs/flock"
)

// ProcessID identifies one open Store among all that ever share a system.
type ProcessID int64

// presence shows other processes that this one lives. In a folder it rests on a file lock, which the host drops at
// death, and on a server on heartbeats.
type presence struct {
	sync.Mutex
	// registered is the process's ID, or 0. It changes only under the mutex.
	registered atomic.Int64
	// withdraw ends the signs of life.
	withdraw func()
	// fence is the ID while the process is a worker, and otherwise 0.
	fence atomic.Int64
}

const presenceFolder = "processes"

func (s *Store) presencePath(id ProcessID) string {
	return filepath.Join(s.dir, presenceFolder, strconv.FormatInt(int64(id), 36))
}

// Process returns the ID under which this process owns jobs, registering it on first use.
func (s *Store) Process() (ProcessID, error) {
	p := &s.presence
	p.Lock()
	defer p.Unlock()
	if id := p.registered.Load(); id != 0 {
		return ProcessID(id), nil
	}
	id := ProcessID(randomID())
	withdraw, err := s.showLife(id)
	if err != nil {
		return 0, err
	}
	err = s.writeRows(func(tx session) error {
		_, err := tx.exec(`INSERT INTO processes (id, host, pid) VALUES (?, ?, ?)`, id, hostName(), os.Getpid())
		return err
	})
	if err != nil {
		withdraw()
		return 0, err
	}
	p.withdraw = withdraw
	p.registered.Store(int64(id))
	return id, nil
}

func (s *Store) showLife(id ProcessID) (withdraw func(), err error) {
	if s.server != nil {
		return s.server.attend(id)
	} else if s.dir == "" {
		return func() {}, nil
	}
	path := s.presencePath(id)
	if err := os.Mkdir(filepath.Dir(path), 0o700); err != nil && !errors.Is(err, fs.ErrExist) {
		return nil, classify(err)
	}
	lock := flock.New(path)
	return func() {
		_ = lock.Close()
		_ = os.Remove(path)
	}, classify(lock.Lock())
}

// Alive reports whether a process still has the store open. When in doubt it says yes.
func (s *Store) Alive(id ProcessID) bool {
	alive, _ := s.read().alive(id)
	return alive
}

// living returns the items whose processes live.
func living[T any](q session, items []T, process func(T) ProcessID) (kept []T, err error) {
	var heard []ProcessID
	if q.store.server != nil && len(items) > 1 {
		if heard, err = collect(q, scanValue[ProcessID], `SELECT id FROM processes p WHERE NOT `+isSilent); err != nil {
			return nil, err
		}
	}
	for _, item := range items {
		if slices.Contains(heard, process(item)) {
			kept = append(kept, item)
		} else if alive, err := q.alive(process(item)); err != nil {
			return nil, err
		} else if alive {
			kept = append(kept, item)
		}
	}
	return kept, nil
}

// alive is true if there is an error.
func (q session) alive(id ProcessID) (bool, error) {
	if q.store.server != nil {
		return q.aliveOnServer(id)
	}
	return q.store.holdsFileLock(id), nil
}

func (s *Store) holdsFileLock(id ProcessID) bool {
	if s.dir == "" {
		return true
	}
	probe := flock.New(s.presencePath(id), flock.SetFlag(os.O_RDONLY))
	free, err := probe.TryRLock()
	_ = probe.Close()
	return !free && !errors.Is(err, fs.ErrNotExist)
}

// forget removes what a dead process has left behind.
func (s *Store) forget(id ProcessID) {
	if s.dir != "" {
		_ = os.Remove(s.presencePath(id)) // a file that stays does no harm
	}
}

// Leave makes this process count as dead. If it goes on, it gets a new ID.
func (s *Store) Leave() { s.leaveAs(ProcessID(s.presence.registered.Load())) }

// leaveAs does nothing if the process no longer has that ID.
func (s *Store) leaveAs(id ProcessID) {
	p := &s.presence
	p.Lock()
	defer p.Unlock()
	if id == 0 || p.registered.Load() != int64(id) {
		return
	}
	// A row that stays is cleared by whoever finds the process dead.
	_ = s.transact(unfenced, func(tx session) error { return tx.removeProcess(id) })
	p.withdraw()
	p.fence.Store(0)
	p.registered.Store(0)
}

var hostName = sync.OnceValue(func() string {
	name, _ := os.Hostname() // the name is only ever shown
	return name
})
