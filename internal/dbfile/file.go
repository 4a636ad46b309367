package dbfile

import (
	"errors"
	"slices"

	"github.com/clsh/clsh/internal/catalog"
	"github.com/clsh/clsh/internal/dds"
	"github.com/clsh/clsh/internal/ebcdic"
	"github.com/clsh/clsh/internal/job"
	"github.com/clsh/clsh/internal/store"
)

// File is an open member. It belongs to its job's goroutine, and is closed at the latest when the job ends.
type File struct {
	Object *Object
	Member *Member
	Format *dds.Format
	// NoLock makes reads leave records unlocked although the file is open for update.
	NoLock bool
	// TakesRows says that the records given to be written or updated are followed by their null flags.
	TakesRows bool
	// NullKey says which fields are null in the keys that are looked for.
	NullKey []bool
	// Created says that Open made the file.
	Created bool
	// MadeDuplicate says that the last write or update repeated one of [Options.Keys]: COBOL's status 02.
	MadeDuplicate bool

	job     *job.Job
	data    *data
	options Options
	// opened is the name that the program used, and serial tells this open from the job's others.
	opened string
	serial int
	// sharers counts the opens of a file that is opened with SHARE(*YES), and is 0 for any other.
	sharers int
	locks   []store.Lock
	// following are the members that MBR(*ALL) has still to read.
	following []*Member
	// closeStore is set for an inline file, whose store ends with it.
	closeStore func() error

	mode                                                        Mode
	wait, forceRatio, unsaved                                   int
	varying, ascending, fixedKey, inhibited, noUpdate, noDelete bool

	// mapped says that records differ from those of physicalFormat. defaults fills the fields that they lack.
	mapped         bool
	physicalFormat *dds.Format
	defaults       []byte
	page           *ebcdic.CodePage

	// own is the file's own key, key the key of reference, and filter its select and omit rules. Each may be nil.
	own, key, filter *keyer
	keys             []*keyer
	// repeats says which of keys allow duplicates. unique has the signatures of those that the program keeps unique.
	repeats []bool
	unique  []string

	place    place
	position []byte
	record   Record
	// current is the record that can be updated. claimed says that the header may have a lock of this open.
	current int64
	claimed bool

	probe, wanted, row, mappedRow []byte
}

// Close saves the file's changes and releases its locks. It does nothing to a file that is closed.
func (f *File) Close() error {
	if f.sharers > 1 {
		f.sharers--
		return f.data.settle()
	}
	files := filesOf(f.job)
	if !slices.Contains(files.open, f) {
		return nil
	}
	files.open = slices.DeleteFunc(files.open, func(other *File) bool { return other == f })
	f.mode, f.place = 0, nowhere
	err := f.detach()
	if f.closeStore != nil {
		err = errors.Join(err, f.closeStore())
	}
	return err
}

// detach lets go of the member.
func (f *File) detach() (err error) {
	if d := f.data; d != nil {
		err = errors.Join(f.Unlock(), d.settle())
		d.opens--
	}
	locks := f.locks
	f.data, f.locks, f.claimed = nil, nil, false
	return errors.Join(err, f.job.Unlock(locks...))
}

func (f *File) nextMember() error {
	next := f.following[0]
	f.following = f.following[1:]
	err := f.detach()
	if err == nil {
		err = f.attach(next)
	}
	if err != nil {
		return errors.Join(err, f.Close())
	}
	return nil
}

// jobFiles is what a job has open, and the members that it has used lately.
type jobFiles struct {
	open    []*File
	members []*data
	serial  int
	ending  bool
}

// keptMembers is how many members keep their cache when no file is open on them.
const keptMembers = 4

func filesOf(j *job.Job) *jobFiles {
	files := job.State[jobFiles](j)
	if !files.ending {
		files.ending = true
		j.AtEnd(files.closeAll)
	}
	return files
}

func (files *jobFiles) closeAll() (err error) {
	for _, f := range slices.Clone(files.open) {
		f.sharers = 0
		err = errors.Join(err, f.Close())
	}
	for _, d := range files.members {
		d.retire()
	}
	return err
}

// dataOf returns the job's access to a physical member.
func dataOf(j *job.Job, s *store.Store, member store.Member) *data {
	files := filesOf(j)
	var d *data
	if at := slices.IndexFunc(files.members, func(d *data) bool { return d.store == s && d.id == member.ID }); at >= 0 {
		d = files.members[at]
		files.members = slices.Delete(files.members, at, at+1)
	} else {
		d = &data{job: j, store: s, id: member.ID, private: member.FileName.Library == catalog.QTEMP, capacity: cacheSize, version: noVersion}
	}
	d.file, d.name = member.FileName, member.Name
	idle := 0
	files.members = slices.DeleteFunc(files.members, func(other *data) bool {
		if other.opens == 0 && !other.loading {
			if idle++; idle >= keptMembers {
				other.retire()
				return true
			}
		}
		return false
	})
	files.members = slices.Insert(files.members, 0, d)
	return d
}

// Save makes durable what the job has written to the files that it has open.
func Save(j *job.Job) (err error) {
	for _, f := range job.State[jobFiles](j).open {
		if f.mode != Input && !f.data.private {
			err = errors.Join(err, f.data.settle())
		}
	}
	return err
}
