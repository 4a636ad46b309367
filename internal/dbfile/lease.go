package dbfile

import (
	"errors"
	"slices"
	"sync"
	"time"

	"github.com/clsh/clsh/internal/job"
	"github.com/clsh/clsh/internal/store"
	"github.com/clsh/clsh/objects"
)

const (
	// trustPeriod is how long a reader relies on having seen that nobody holds the lease.
	trustPeriod = 2 * time.Millisecond
	// watchPeriod is how often a holder looks whether it is wanted, and yieldPeriod how long it then stands back.
	watchPeriod = 4 * time.Millisecond
	yieldPeriod = 3 * time.Millisecond
	// idlePeriod ends an unused lease, and savePeriod bounds what a crash can lose of a busy one.
	idlePeriod = 50 * time.Millisecond
	savePeriod = time.Second

	noVersion = -1
)

// data is one job's access to the records of a physical member. All its opens of the member share it.
type data struct {
	job   *job.Job
	store *store.Store
	id    int64
	file  objects.Name
	name  string
	// private says that the member is in QTEMP.
	private  bool
	capacity int
	// opens counts the files that use this, and loading says that a [Loader] has the member.
	opens   int
	loading bool

	// mu guards what follows against the goroutine that watches the lease.
	mu sync.Mutex
	cache
	head    *header
	version int64
	// changed says that the header differs from the stored one, and dropped lists pages that it no longer leads to.
	changed bool
	dropped []store.PageRange
	self    store.JobID
	// lease is open while the job holds the lease.
	lease chan struct{}
	// committed is set in a Loader's own data: the extents of the trees that other readers see.
	committed                    map[int64]int64
	trustedSince, gaveWay, saved time.Time
	used                         bool
	// lost is a failure to save, which the next operation reports.
	lost error
}

// view runs an operation that only reads, again if the member changes under it.
func (d *data) view(operation func() error) error {
	d.mu.Lock()
	defer d.mu.Unlock()
	for {
		if d.lease == nil && time.Since(d.trustedSince) >= trustPeriod {
			if err := d.refresh(); err != nil {
				return err
			}
		}
		if err := d.trim(); err != nil {
			return d.abandon(err)
		}
		if err := operation(); err == nil || !errors.Is(err, store.ErrStale) {
			return err
		} else if d.lease != nil {
			return d.abandon(store.ErrLeaseLost)
		}
		d.trustedSince = time.Time{}
	}
}

// change runs an operation under the lease. The operation must make its checks before it alters anything,
// and pass a later failure through abandon.
func (d *data) change(operation func() error) error {
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.lease == nil {
		if err := d.acquire(false); err != nil {
			return err
		}
	}
	if err := d.trim(); err != nil {
		return d.abandon(err)
	}
	d.used = true
	return operation()
}

// refresh brings a reader up to date.
func (d *data) refresh() error {
	state, asked, err := d.awaitHolder(true)
	if err == nil {
		err = d.adopt(state)
		d.trustedSince = asked
	}
	return err
}

func (d *data) adopt(state store.MemberState) error {
	if state.Version == d.version {
		return nil
	}
	head, err := decodeHeader(state.Header)
	if err == nil {
		d.discard()
		d.head, d.version = head, state.Version
	}
	return err
}

// awaitHolder waits until no other living job holds the lease, or for a reader, until its changes are hidden.
// It returns the state that shows this, and the time before it was read.
func (d *data) awaitHolder(reader bool) (state store.MemberState, asked time.Time, err error) {
	if err, d.lost = d.lost, nil; err != nil {
		return state, asked, err
	}
	for started := time.Now(); ; {
		asked = time.Now()
		if state, err = d.store.MemberState(d.id, d.version); errors.Is(err, store.ErrNotFound) {
			err = failure(ErrNoMember, "CPF4102", "", d.file.Object, d.file.Library, d.name)
		}
		if err != nil || state.Holder == 0 || d.private || state.Holder == d.job.KnownID() || reader && state.Staging {
			return state, asked, err
		}
		if _, running, err := d.store.RunningJob(state.Holder); !running {
			// The holder may have saved between the two reads.
			if again, againErr := d.store.MemberState(d.id, state.Version); err != nil || againErr == nil && again.Version == state.Version {
				return state, asked, err
			}
			continue
		}
		if !state.Wanted {
			err = d.store.WantLease(d.id)
		}
		if err == nil {
			err = d.pause(started)
		}
		if err != nil {
			return state, asked, err
		}
	}
}

// pause sleeps between two tries, for longer as a wait goes on.
func (d *data) pause(started time.Time) error {
	return d.job.Prompt().Sleep(min(time.Millisecond+time.Since(started)/32, 50*time.Millisecond))
}

// acquire takes the lease.
func (d *data) acquire(staging bool) (err error) {
	if d.loading {
		return failure(ErrInUse, "CPF3130", d.file.Object, d.name, d.file.Library)
	}
	if d.self = 1; !d.private {
		if d.self, err = d.job.ID(); err != nil {
			return err
		}
		time.Sleep(time.Until(d.gaveWay.Add(yieldPeriod)))
	}
	var before, state store.MemberState
	for err = store.ErrNotFound; errors.Is(err, store.ErrNotFound); {
		if before, _, err = d.awaitHolder(false); err != nil {
			return err
		}
		state, err = d.store.TakeLease(d.id, d.version, before.Holder, d.self, staging)
	}
	if err != nil {
		return err
	}
	d.lease, d.saved = make(chan struct{}), time.Now()
	if err = d.adopt(state); err == nil && before.Holder != 0 && before.Staging {
		err = d.store.SavePages(d.id, d.self, store.PageChanges{Dropped: leftovers(d.head.NextTree, d.head.extents())})
	}
	if err != nil {
		return d.abandon(err)
	}
	if !staging && !d.private {
		d.outwaitReaders()
		go d.watch(d.lease)
	}
	return nil
}

// outwaitReaders lets the trust of other jobs that have the file open run out.
func (d *data) outwaitReaders() {
	locks, err := d.store.LocksOn(d.file, objects.TypeFile)
	if err != nil || slices.ContainsFunc(locks, func(l store.JobLock) bool { return l.Job.ID != d.self }) {
		time.Sleep(trustPeriod)
	}
}

// watch saves and ends a lease whatever the job itself is doing.
func (d *data) watch(lease chan struct{}) {
	ticker := time.NewTicker(watchPeriod)
	defer ticker.Stop()
	for lastUse := time.Now(); ; {
		select {
		case <-lease:
			return
		case <-ticker.C:
		}
		wanted, err := d.store.LeaseWanted(d.id)
		d.mu.Lock()
		if d.used {
			lastUse, d.used = time.Now(), false
		}
		switch {
		case d.lease != lease:
		case wanted || err != nil:
			began := time.Now()
			// The other job needs about as long to take the lease as this one to give it up, which over a network counts.
			d.lost = d.release()
			d.gaveWay = time.Now().Add(min(time.Since(began), idlePeriod))
		case time.Since(lastUse) > idlePeriod:
			d.lost = d.release()
		case time.Since(d.saved) > savePeriod:
			d.lost = d.abandon(d.save(store.PageChanges{}))
		}
		d.mu.Unlock()
	}
}

// release saves all changes and ends the lease.
func (d *data) release() error {
	if d.lease == nil {
		return nil
	}
	if err := d.save(store.PageChanges{Release: true, Unstage: d.committed != nil}); err != nil {
		return d.abandon(err)
	}
	close(d.lease)
	d.lease, d.trustedSince = nil, time.Time{}
	return nil
}

// settle is release for the job's own goroutine. It also reports a failure that the watcher met.
func (d *data) settle() error {
	d.mu.Lock()
	defer d.mu.Unlock()
	err := errors.Join(d.lost, d.release())
	d.lost, d.trustedSince = nil, time.Time{}
	return err
}

// abandon forgets the unsaved changes, which cause has made unusable, and returns cause. It does nothing for nil.
func (d *data) abandon(cause error) error {
	if cause == nil {
		return nil
	}
	if d.lease != nil {
		// A lease that cannot be given back is taken over when the job ends, and so are the pages of a load.
		if d.committed == nil {
			_ = d.store.SavePages(d.id, d.self, store.PageChanges{Release: true})
		}
		close(d.lease)
	}
	d.lease = nil
	d.discard()
	return cause
}

// discard forgets all that the job knows of the member.
func (d *data) discard() {
	d.forget()
	d.version, d.changed, d.dropped, d.trustedSince = noVersion, false, nil, time.Time{}
}

// retire frees the cache of a member that no file is open on. A lease's watcher may still need it to save.
func (d *data) retire() {
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.lease == nil {
		d.discard()
	}
}
