package store

import (
	"errors"
	"iter"
)

// The errors of reading and saving a member's pages.
var (
	ErrStale     = errors.New("the member has changed since its header was read")
	ErrLeaseLost = errors.New("the member was deleted, or taken over because this job seemed to have ended")
)

// MemberState is the part of a member that changes with its records.
type MemberState struct {
	Version         int64
	Holder          JobID
	Staging, Wanted bool
	// Header is empty if Version is the one that the caller knew.
	Header []byte
}

const stateColumns = `version, holder, staging, wanted, CASE WHEN version = ? THEN '' ELSE header END`

func scanState(row scanner) (s MemberState, err error) {
	err = row.Scan(&s.Version, &s.Holder, &s.Staging, &s.Wanted, &s.Header)
	return s, err
}

// MemberState returns a member's state to a caller that has the header of version known.
func (s *Store) MemberState(member, known int64) (MemberState, error) {
	return scanState(s.read().row(`SELECT `+stateColumns+` FROM file_members WHERE id = ?`, known, member))
}

// TakeLease makes job the holder of a member in place of from, which may be 0. It returns [ErrNotFound] if
// from is no longer the holder.
func (s *Store) TakeLease(member, known int64, from, job JobID, staging bool) (state MemberState, err error) {
	hidden := 0
	if staging {
		hidden = 1
	}
	err = s.writeRows(func(tx session) error {
		if err := tx.checkRunning(job); err != nil {
			return err
		}
		state, err = scanState(tx.row(`UPDATE file_members SET holder = ?, staging = ?, wanted = 0
			WHERE id = ? AND holder = ? RETURNING `+stateColumns, job, hidden, member, from, known))
		return err
	})
	return state, err
}

// WantLease asks the holder of a member to give way.
func (s *Store) WantLease(member int64) error {
	return s.writeRows(func(tx session) error {
		_, err := tx.exec(`UPDATE file_members SET wanted = 1 WHERE id = ? AND holder <> 0`, member)
		return err
	})
}

// RunningJob returns a job's name, and whether it is active in a process that lives.
func (s *Store) RunningJob(id JobID) (JobName, bool, error) {
	name := JobName{ID: id}
	var process ProcessID
	err := s.read().row(`SELECT name, user_name, process FROM jobs WHERE id = ? AND status = ?`, id, JobActive).
		Scan(&name.Name, &name.User, &process)
	if errors.Is(err, ErrNotFound) {
		return name, false, nil
	}
	return name, err == nil && s.Alive(process), err
}

// Page is a block of records or a node of an access path. Without Content it does not exist.
type Page struct {
	Tree, Number int64
	Content      []byte
}

// Page returns the content of a page as of a version, nil if there is none, or [ErrStale].
func (s *Store) Page(member, version, tree, number int64) (content []byte, err error) {
	var now int64
	err = s.read().row(`SELECT m.version, p.content FROM file_members m
		LEFT JOIN file_pages p ON p.member = m.id AND p.tree = ? AND p.page = ? WHERE m.id = ?`,
		tree, number, member).Scan(&now, &content)
	if err == nil && now != version {
		return nil, ErrStale
	}
	return content, err
}

// NearestPage returns the number of the first page of a tree after, or else before, a number. It is -1 if there is none.
func (s *Store) NearestPage(member, tree, number int64, after bool) (nearest int64, err error) {
	query := `SELECT COALESCE(MAX(page), -1) FROM file_pages WHERE member = ? AND tree = ? AND page < ?`
	if after {
		query = `SELECT COALESCE(MIN(page), -1) FROM file_pages WHERE member = ? AND tree = ? AND page > ?`
	}
	err = s.read().row(query, member, tree, number).Scan(&nearest)
	return nearest, err
}

// PageChanges is what the holder of a member saves in one transaction.
type PageChanges struct {
	// Pages may be gone through more than once. An error from it undoes the transaction.
	Pages iter.Seq2[Page, error]
	// Unstage puts the staged pages in the place of those that they are copies of.
	Unstage bool
	// Dropped are ranges of pages to delete.
	Dropped []PageRange
	// Header, if there is one, starts a new version.
	Header []byte
	// Release ends the lease.
	Release bool
}

// PageRange is the pages of some trees, from a number on.
type PageRange struct{ FirstTree, LastTree, FirstPage int64 }

// SavePages saves changes if job holds the member, and otherwise returns [ErrLeaseLost].
func (s *Store) SavePages(member int64, job JobID, changes PageChanges) error {
	holder, step := job, min(len(changes.Header), 1)
	if changes.Release {
		holder = 0
	}
	return s.writeRows(func(tx session) error {
		if err := tx.checkRunning(job); err != nil {
			return err
		}
		held, err := tx.exec(`UPDATE file_members SET holder = ?, version = version + ?, header = COALESCE(NULLIF(?, ''), header)
			WHERE id = ? AND holder = ?`, holder, step, string(changes.Header), member, job)
		if err != nil {
			return err
		} else if held == 0 {
			return ErrLeaseLost
		}
		if changes.Pages != nil {
			if err := tx.savePages(member, changes.Pages); err != nil {
				return err
			}
		}
		if changes.Unstage {
			if err := tx.unstage(member); err != nil {
				return err
			}
		}
		for _, r := range changes.Dropped {
			_, err := tx.exec(`DELETE FROM file_pages WHERE member = ? AND tree BETWEEN ? AND ? AND page >= ?`,
				member, r.FirstTree, r.LastTree, r.FirstPage)
			if err != nil {
				return err
			}
		}
		return nil
	})
}

func (q session) savePages(member int64, pages iter.Seq2[Page, error]) error {
	for page, err := range pages {
		if err == nil {
			err = q.savePage(member, page)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (q session) savePage(member int64, p Page) (err error) {
	if len(p.Content) == 0 {
		_, err = q.exec(`DELETE FROM file_pages WHERE member = ? AND tree = ? AND page = ?`, member, p.Tree, p.Number)
		return err
	}
	_, err = q.exec(`INSERT INTO file_pages (member, tree, page, content) VALUES (?, ?, ?, ?)
		ON CONFLICT (member, tree, page) DO UPDATE SET content = excluded.content`, member, p.Tree, p.Number, p.Content)
	return err
}

func (q session) unstage(member int64) error {
	_, err := q.exec(`DELETE FROM file_pages WHERE (member, tree, page) IN
		(SELECT member, -tree, page FROM file_pages WHERE member = ? AND tree < 0)`, member)
	if err == nil {
		_, err = q.exec(`UPDATE file_pages SET tree = -tree WHERE member = ? AND tree < 0`, member)
	}
	return err
}

// LeaseWanted reports whether a job has asked the holder of a member to give way.
func (s *Store) LeaseWanted(member int64) (wanted bool, err error) {
	err = s.read().row(`SELECT wanted FROM file_members WHERE id = ?`, member).Scan(&wanted)
	return wanted, err
}

// PagesFrom returns those that exist of so many pages in a row, as of a version, or [ErrStale].
func (s *Store) PagesFrom(member, version, tree, first, count int64) ([]Page, error) {
	pages, err := collect(s.read(), func(row scanner) (p Page, err error) {
		var now int64
		if err = row.Scan(&now, &p.Number, &p.Content); err == nil && now != version {
			err = ErrStale
		}
		p.Tree = tree
		return p, err
	}, `SELECT m.version, p.page, p.content FROM file_members m JOIN file_pages p ON p.member = m.id
		WHERE m.id = ? AND p.tree = ? AND p.page >= ? AND p.page < ?`, member, tree, first, first+count)
	return pages, err
}
