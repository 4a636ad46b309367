package dbfile

import (
	"errors"

	"github.com/clsh/clsh/internal/job"
	"github.com/clsh/clsh/internal/store"
)

// transaction is changes of any size to a member, which nobody sees until they are committed, not even this job.
// It has its own cache. New pages are saved as they fill it, where no header leads to them yet, and old ones as copies.
type transaction struct {
	*data
	main     *data
	nextTree int64
}

func (d *data) begin() (*transaction, error) {
	if err := d.settle(); err != nil {
		return nil, err
	}
	own := &data{
		job: d.job, store: d.store, id: d.id, file: d.file, name: d.name, private: d.private, capacity: d.capacity,
		loading: d.loading, version: noVersion,
	}
	if err := own.acquire(true); err != nil {
		return nil, err
	}
	// No lease is to be taken afresh once this one has failed.
	own.committed, own.loading, d.loading = own.head.extents(), true, true
	return &transaction{own, d, own.head.NextTree}, nil
}

func (t *transaction) commit() error {
	if t.lease == nil {
		return errors.Join(store.ErrLeaseLost, t.abort())
	}
	if err := t.release(); err != nil {
		return errors.Join(err, t.abort())
	}
	t.forget()
	if t.main.loading = false; !t.private {
		t.outwaitReaders()
	}
	return t.main.settle()
}

func (t *transaction) abort() error {
	t.main.loading = false
	t.forget()
	return t.store.SavePages(t.id, t.self, store.PageChanges{Dropped: leftovers(t.nextTree, t.committed), Release: true})
}

// Loader adds records to a member all or nothing, in constant memory. Until Commit, every job reads the member as it
// was, so it can be the source of its own new records. Other jobs that would change it wait.
type Loader struct {
	// File is the member, open for its format and messages. Do not read or write through it.
	File *File
	t    *transaction
}

// Load starts adding to a member, or replacing its records. The caller must Commit or Abort.
func (o *Object) Load(f *job.Frame, member string, replace bool) (*Loader, error) {
	if replace && o.IsLogical() {
		return nil, failure(ErrMode, "CPF3136", o.Name.Object, "", o.Name.Library)
	} else if replace && f.Authorize(o.Object, job.Delete) != nil {
		return nil, failure(ErrNotAuthorized, "CPF3137", o.Name.Object, member, o.Name.Library)
	}
	return o.load(f, member, replace)
}

func (o *Object) load(f *job.Frame, member string, replace bool) (*Loader, error) {
	file, err := o.open(f, o.Name.Object, Options{Mode: Output, Member: member, Varying: true}, job.DatabaseOptions{Share: job.No})
	if err != nil {
		return nil, err
	}
	t, err := file.data.begin()
	if err != nil {
		return nil, errors.Join(err, file.Close())
	}
	if replace {
		t.empty()
	}
	return &Loader{file, t}, nil
}

// Add adds a record, as [File.Write] does. After [ErrDuplicate] or [ErrMapping] the load can go on without it.
func (l *Loader) Add(record []byte) error { return l.add(0, content{bytes: record}) }

// AddRow adds a record that is followed by its null flags.
func (l *Loader) AddRow(row []byte) error { return l.add(0, content{row, true}) }

// Put adds a record as it was read from a file of the same format: with its number, length and nulls.
// The numbers that it passes over become deleted records.
func (l *Loader) Put(r *Record) error {
	if len(r.Data) < l.File.Format.Length {
		return l.add(r.Number, content{bytes: r.Data})
	}
	return l.add(r.Number, content{r.Row, true})
}

func (l *Loader) add(number int64, c content) error {
	t := l.t
	if t == nil {
		return ErrMode
	}
	return l.File.explain(t.change(func() error {
		if number == 0 {
			number = t.head.Last + 1
		}
		record, err := l.File.physical(c, nil)
		if err == nil {
			err = t.add(number, record, nil)
		}
		return err
	}))
}

// Commit makes the records part of the member.
func (l *Loader) Commit() error {
	if l.t == nil {
		return ErrMode
	}
	return l.finish(l.t.commit())
}

// Abort leaves the member as it was. After Commit it does nothing, so it can be deferred.
func (l *Loader) Abort() error {
	if l.t == nil {
		return nil
	}
	return l.finish(l.t.abort())
}

func (l *Loader) finish(err error) error {
	l.t = nil
	return errors.Join(err, l.File.Close())
}
