package dbfile

import (
	"encoding/json"
	"math"
	"slices"
	"time"

	"github.com/clsh/clsh/internal/store"
)

const (
	// pageSize leaves room for the row's own columns within two of SQLite's pages.
	pageSize = 8100
	// readAhead is how many pages are fetched at once when they are wanted in order.
	readAhead = 16
)

// pageID is a tree's number, then 32 bits for the page's.
type pageID int64

func pageAt(tree, number int64) pageID { return pageID(tree<<32 | number) }
func (id pageID) tree() int64          { return int64(id >> 32) }
func (id pageID) number() int64        { return int64(id & math.MaxUint32) }

type page struct {
	id      pageID
	content []byte
	// dirty says that the store lacks this content, and spilled that the spill has it.
	dirty, spilled bool
	// isNode is set once the page has been used as a node of a tree, and branch if that is an inner one.
	isNode, branch bool
}

// page returns a page, which is empty if it does not exist. It stays valid until the operation ends.
func (d *data) page(tree, number int64) (*page, error) {
	id := pageAt(tree, number)
	if p := d.pages[id]; p != nil {
		return p, nil
	}
	if at, found := d.spill.find(id); found {
		return d.unspill(id, at)
	}
	if d.noteFetch(id) && d.committed == nil {
		if p, err := d.fetchAhead(tree, number); p != nil || err != nil {
			return p, err
		}
	}
	var content []byte
	var err error
	if d.isStaged(tree, number) {
		content, err = d.store.Page(d.id, d.version, -tree, number)
	}
	if content == nil && err == nil {
		content, err = d.store.Page(d.id, d.version, tree, number)
	}
	if err != nil {
		return nil, err
	}
	return d.keep(id, content), nil
}

// fetchAhead reads a page, if it exists, with those after it up to the first that is in the cache.
func (d *data) fetchAhead(tree, number int64) (*page, error) {
	// Pages past the tree's end may be those of a load that is never committed.
	count, most := int64(1), min(readAhead, d.head.extents()[tree]-number)
	for count < most && !d.has(pageAt(tree, number+count)) {
		count++
	}
	pages, err := d.store.PagesFrom(d.id, d.version, tree, number, count)
	if err != nil {
		return nil, err
	}
	for _, p := range pages {
		d.keep(pageAt(tree, p.Number), p.Content)
	}
	d.fetched[tree] = number + count - 1
	return d.pages[pageAt(tree, number)], nil
}

// isStaged reports whether a change to a page must go to a copy, because readers still use the page itself.
func (d *data) isStaged(tree, number int64) bool { return number < d.committed[tree] }

func (d *data) dropTree(tree int64) {
	d.dropped, d.changed = append(d.dropped, store.PageRange{FirstTree: tree, LastTree: tree}), true
}

// save writes the changed pages in one transaction. The header goes with them, unless they are to stay hidden.
func (d *data) save(changes store.PageChanges) (err error) {
	slices.Sort(d.dirty)
	changes.Pages = d.changedPages
	visible := d.committed == nil || changes.Unstage
	if visible && (len(d.dirty) > 0 || len(d.dropped) > 0) {
		d.head.Changed, d.changed = time.Now().UnixNano(), true
	}
	if visible && d.changed {
		changes.Dropped = d.dropped
		if changes.Header, err = json.Marshal(d.head); err != nil {
			return err
		}
	}
	if err := d.store.SavePages(d.id, d.self, changes); err != nil {
		return err
	}
	d.markSaved()
	if d.saved = time.Now(); changes.Header != nil {
		d.version, d.changed, d.dropped = d.version+1, false, nil
	}
	return nil
}

// changedPages yields the pages to save, one at a time, since they need not fit in memory together.
func (d *data) changedPages(yield func(store.Page, error) bool) {
	var spilled []byte
	for _, id := range d.dirty {
		changed := store.Page{Tree: id.tree(), Number: id.number()}
		if d.isStaged(changed.Tree, changed.Number) {
			changed.Tree = -changed.Tree
		}
		var err error
		if p := d.pages[id]; p != nil {
			changed.Content = p.content
		} else {
			at, _ := d.spill.find(id)
			spilled = slices.Grow(spilled[:0], int(at.length))[:at.length]
			changed.Content, err = spilled, d.spill.read(spilled, at.offset)
		}
		if !yield(changed, err) {
			return
		}
	}
}

// leftovers returns the pages that a load which was never committed may have written.
func leftovers(nextTree int64, extents map[int64]int64) []store.PageRange {
	ranges := []store.PageRange{{FirstTree: math.MinInt32, LastTree: -1}, {FirstTree: nextTree, LastTree: math.MaxInt32}}
	for tree, extent := range extents {
		ranges = append(ranges, store.PageRange{FirstTree: tree, LastTree: tree, FirstPage: extent})
	}
	return ranges
}
