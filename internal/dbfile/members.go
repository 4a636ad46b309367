package dbfile

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"time"

	"github.com/clsh/clsh/internal/catalog"
	"github.com/clsh/clsh/internal/job"
	"github.com/clsh/clsh/internal/store"
)

// The special values for a member's name.
const (
	FirstMember = "*FIRST"
	LastMember  = "*LAST"
	AllMembers  = "*ALL"
)

// Member describes a member. Its tagged fields are its stored body.
type Member struct {
	Name       string    `json:"-"`
	Text       string    `json:"text,omitempty"`
	SourceType string    `json:"sourceType,omitempty"`
	Share      bool      `json:"share,omitempty"`
	Created    time.Time `json:"created"`
	// Expires is the last day on which the member can be opened, as midnight UTC.
	Expires time.Time `json:"expires,omitzero"`
	// Over names, for a logical member that is to be added, its physical member. It can be empty if there is just one.
	Over string `json:"-"`

	id, basedOn int64
}

func memberOf(row store.Member) (*Member, error) {
	m := &Member{Name: row.Name, id: row.ID, basedOn: row.BasedOn}
	if err := json.Unmarshal(row.Body, m); err != nil {
		return nil, fmt.Errorf("%w: member %s of %s: %w", store.ErrDamaged, row.Name, row.FileName, err)
	}
	return m, nil
}

// Members returns the file's members, oldest first.
func (o *Object) Members() ([]*Member, error) {
	rows, err := o.store().Members(o.ID)
	members := make([]*Member, len(rows))
	for i := 0; i < len(rows) && err == nil; i++ {
		members[i], err = memberOf(rows[i])
	}
	return members, err
}

// Member returns the member that a name, *FIRST, *LAST or "" stands for, or [ErrNoMember] with message CPF9815.
func (o *Object) Member(name string) (*Member, error) {
	wanted := name
	switch name {
	case FirstMember:
		wanted = ""
	case LastMember:
		if members, err := o.Members(); err != nil {
			return nil, err
		} else if len(members) > 0 {
			return members[len(members)-1], nil
		}
	}
	row, err := o.store().MemberNamed(o.ID, wanted)
	if errors.Is(err, store.ErrNotFound) {
		return nil, failure(ErrNoMember, "CPF9815", "", o.Name.Object, o.Name.Library, "", cmp.Or(name, FirstMember))
	} else if err != nil {
		return nil, err
	}
	return memberOf(row)
}

// AddMember adds a member. It fails with [ErrExists] or [ErrMemberLimit], and for a logical file with
// [ErrDuplicate] if the records break its unique key.
func (o *Object) AddMember(f *job.Frame, m Member) (*Member, error) {
	if m.Created.IsZero() {
		m.Created = time.Now().Round(0)
	}
	row, head := store.Member{File: o.ID, Name: m.Name}, []byte("{}")
	var err error
	if o.IsLogical() {
		row.BasedOn, err = o.chooseBase(f, m.Over)
	} else {
		h := newHeader(o.Format())
		h.Changed = m.Created.UnixNano()
		head, err = json.Marshal(h)
	}
	if err == nil {
		row.Body, err = json.Marshal(m)
	}
	if err == nil {
		err = o.store().AddMember(&row, head, cmp.Or(o.Body.MaxMembers, MaxMembers))
	}
	switch {
	case errors.Is(err, store.ErrExists):
		return nil, failure(ErrExists, "CPF5812", o.Name.Object, o.Name.Library, m.Name)
	case errors.Is(err, store.ErrTooManyMembers):
		return nil, failure(ErrMemberLimit, "CPF3213", o.Name.Object, o.Name.Library)
	case err != nil:
		return nil, err
	}
	m.id, m.basedOn = row.ID, row.BasedOn
	if err := o.buildPath(&m); err != nil {
		return nil, errors.Join(err, o.store().RemoveMember(m.id))
	}
	return &m, nil
}

// buildPath gives a member's keys their access path. Opening the member does so too, should this be cut short.
func (o *Object) buildPath(m *Member) error {
	if len(o.Format().Keys) == 0 {
		return nil
	}
	d, err := o.data(m)
	if err != nil {
		return err
	}
	keeper, err := o.ownerFor(o.job, m)
	if err == nil {
		err = d.ensurePath(newKeyer(specOf(&o.Body)), keeper)
	}
	if errors.Is(err, ErrDuplicate) {
		return failure(ErrDuplicate, "CLS6107", o.Name.Object, d.file.Object, d.file.Library)
	} else if errors.Is(err, ErrMapping) {
		return failure(ErrMapping, "CPF5029", "", o.Name.Object, o.Name.Library, m.Name)
	}
	return err
}

func (o *Object) ownerFor(j *job.Job, m *Member) (keeper owner, err error) {
	keeper = owner{Member: m.id, Unique: o.Body.Description.Unique, NullsRepeat: o.Body.Description.NullsRepeat}
	if m.basedOn < 0 {
		keeper.Job, err = j.ID()
	}
	return keeper, err
}

// data returns the job's access to the records of a member, not to be trusted without a fresh look at the store.
func (o *Object) data(m *Member) (*data, error) {
	s, row, err := o.physicalRow(m)
	if err != nil {
		return nil, err
	}
	d := dataOf(o.job, s, row)
	return d, d.settle()
}

// ChangeMember stores a member's name, text, source type and sharing. A name that is taken is [ErrExists].
func (o *Object) ChangeMember(m *Member) error {
	body, err := json.Marshal(m)
	if err == nil {
		err = o.store().ChangeMember(m.id, m.Name, body)
	}
	if errors.Is(err, store.ErrExists) {
		return failure(ErrExists, "CPF5812", o.Name.Object, o.Name.Library, m.Name)
	}
	return err
}

// RemoveMember removes a member. It fails with [ErrInUse] or [ErrDependents].
func (o *Object) RemoveMember(f *job.Frame, m *Member) error {
	if err := o.CheckUnused(f, m.Name); err != nil {
		return err
	}
	if err := o.checkIndependent(m); err != nil {
		return err
	}
	if err := o.store().RemoveMember(m.id); err != nil {
		return err
	}
	return o.releasePaths(m)
}

// Counts is how many records a member has.
type Counts struct {
	// Records counts, for a logical member, those that it selects.
	Records, Deleted int64
	// Bytes is the room that the physical member's records take, and PathBytes that of this member's keys.
	Bytes, PathBytes int64
	Changed          time.Time
}

// Count counts a member's records.
func (o *Object) Count(m *Member) (counts Counts, err error) {
	d, err := o.data(m)
	if err != nil {
		return counts, err
	}
	k := newKeyer(specOf(&o.Body))
	err = d.view(func() (err error) {
		h := d.head
		counts = Counts{h.Records, h.Last - h.Records, h.Last * int64(h.Length+1), 0, time.Unix(0, h.Changed)}
		if o.IsLogical() {
			counts.Deleted = 0
		}
		if p := h.path(k.signature); p != nil {
			counts.Records, counts.PathBytes = p.Entries, p.Entries*int64(p.entrySize)
		} else if len(k.spec.Select) > 0 {
			counts.Records = -1
			for number := int64(0); err == nil && (number > 0 || counts.Records < 0); counts.Records++ {
				number, _, err = d.nearest(number+1, true, k)
				err = d.breathe(err)
			}
		}
		return err
	})
	return counts, err
}

// Clear removes the records of a physical member. It fails with [ErrInUse].
func (o *Object) Clear(f *job.Frame, m *Member) error {
	if err := o.CheckUnused(f, m.Name); err != nil {
		return err
	}
	d, err := o.data(m)
	if err != nil {
		return err
	}
	err = d.change(func() error {
		d.empty()
		return nil
	})
	return errors.Join(err, d.settle())
}

func isTemporary(o *Object) bool { return o.Name.Library == catalog.QTEMP }
