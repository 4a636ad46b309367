package dbfile

import (
	"fmt"

	"github.com/clsh/clsh/internal/scratch"
)

const (
	// spillSize is the most bytes of a spill file.
	spillSize = 4 << 30
	// spotUnit aligns spots with the host's own pages.
	spotUnit = 4096
)

// spill is a scratch file for the pages that do not fit in memory. The host caches it, so a page comes back in a
// tenth of the time that the store takes, and one record can be read or written without its block.
type spill struct {
	file       *scratch.File
	end, limit int64
	spots      map[pageID]spot
	spare      [][]byte
}

// spot is where a page lies in the spill file.
type spot struct {
	offset       int64
	length, room int32
	dirty        bool
}

// newSpill returns a spill in a folder, or in the host's temporary one. If it cannot make the file, it has no room.
func newSpill(dir string) *spill {
	s := &spill{spots: map[pageID]spot{}}
	file, err := scratch.Create(dir, "clsh-pages-")
	if err != nil {
		return s
	}
	s.file, s.limit = file, spillSize
	// Most of the disk must stay free for the store.
	if free, known := freeSpace(file.File); known {
		s.limit = min(s.limit, free/4)
	}
	return s
}

func (s *spill) close() {
	if s != nil && s.file != nil {
		_ = s.file.Close() // nothing in it is wanted
	}
}

func (s *spill) find(id pageID) (at spot, found bool) {
	if s != nil {
		at, found = s.spots[id]
	}
	return at, found
}

// take reports whether the spill now has the page as it is. If not, it has no copy.
func (s *spill) take(p *page) bool {
	if s == nil {
		return false
	}
	if !p.spilled {
		at, found := s.spots[p.id]
		delete(s.spots, p.id)
		if !found || len(p.content) > int(at.room) {
			room := (max(len(p.content), pageSize) + spotUnit - 1) / spotUnit * spotUnit
			if s.end+int64(room) > s.limit {
				return false
			}
			at, s.end = spot{offset: s.end, room: int32(room)}, s.end+int64(room)
		}
		if _, err := s.file.WriteAt(p.content, at.offset); err != nil {
			// The disk is likely to be full, and the store needs it more.
			s.limit = 0
			return false
		}
		at.length, at.dirty = int32(len(p.content)), p.dirty
		s.spots[p.id] = at
	}
	if cap(p.content) >= pageSize && len(s.spare) < cacheSize/pageSize/4 {
		s.spare = append(s.spare, p.content)
	}
	return true
}

func (s *spill) mark(id pageID, dirty bool) {
	if at, found := s.find(id); found {
		at.dirty = dirty
		s.spots[id] = at
	}
}

// load returns a page's content, in memory that another has given up if there is some.
func (s *spill) load(at spot) ([]byte, error) {
	var content []byte
	if last := len(s.spare) - 1; last >= 0 {
		content, s.spare = s.spare[last], s.spare[:last]
	}
	if cap(content) < int(at.length) {
		content = make([]byte, max(at.length, pageSize))
	}
	content = content[:at.length]
	return content, s.read(content, at.offset)
}

func (s *spill) read(part []byte, offset int64) error {
	_, err := s.file.ReadAt(part, offset)
	return spillFailure(err)
}

func (s *spill) write(part []byte, offset int64) error {
	_, err := s.file.WriteAt(part, offset)
	return spillFailure(err)
}

func spillFailure(err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("a member's scratch file: %w", err)
}
