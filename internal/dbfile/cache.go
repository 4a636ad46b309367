package dbfile

import "github.com/clsh/clsh/internal/store"

const (
	// cacheSize is the most bytes of pages that a job keeps in memory for one member.
	cacheSize = 16 << 20
	// unsavedFactor times the cache's size is the most that one transaction saves.
	unsavedFactor = 16
	// promoteEvery is how often a record that could be read alone brings its block, so that busy blocks end up in memory.
	promoteEvery = 64
)

// cache is the pages that a job has of one version of a member, with its changes to them.
type cache struct {
	pages map[pageID]*page
	dirty []pageID
	// fetched is, for each tree, the last page that came from the store. scattered counts those far from the one before.
	fetched   map[int64]int64
	scattered int
	// spill is nil until scattered pages have filled the memory. A scan has no use for it.
	spill *spill
	alone loneSlot
}

// loneSlot is the record that was last read from the spill without its block, if that is still not in memory.
type loneSlot struct {
	number int64
	slot   []byte
	block  pageID
	offset int64
	reads  int
}

func (c *cache) forget() {
	c.spill.close()
	*c = cache{}
}

func (c *cache) has(id pageID) bool {
	_, spilled := c.spill.find(id)
	return spilled || c.pages[id] != nil
}

func (c *cache) keep(id pageID, content []byte) *page {
	p := &page{id: id, content: content}
	if c.pages == nil {
		c.pages = map[pageID]*page{}
	}
	c.pages[id] = p
	return p
}

func (c *cache) touch(p *page) {
	if p.spilled = false; !p.dirty {
		p.dirty, c.dirty = true, append(c.dirty, p.id)
	}
}

func (c *cache) markSaved() {
	for _, id := range c.dirty {
		if p := c.pages[id]; p != nil {
			p.dirty = false
		}
		c.spill.mark(id, false)
	}
	c.dirty = nil
}

// noteFetch reports whether a page that must come from the store closely follows the last of its tree that did.
func (c *cache) noteFetch(id pageID) (inOrder bool) {
	last, known := c.fetched[id.tree()]
	if c.fetched == nil {
		c.fetched = map[int64]int64{}
	}
	c.fetched[id.tree()] = id.number()
	if distance := id.number() - last; known && max(distance, -distance) <= readAhead {
		return distance > 0
	}
	c.scattered++
	return false
}

func (c *cache) unspill(id pageID, at spot) (*page, error) {
	content, err := c.spill.load(at)
	if err != nil {
		return nil, err
	}
	if id == c.alone.block {
		c.alone.number = 0
	}
	p := c.keep(id, content)
	p.dirty, p.spilled = at.dirty, true
	return p, nil
}

// readAlone returns a record's slot from the spill, or nil if the record is better had with its block.
func (d *data) readAlone(number int64) ([]byte, error) {
	a, size := &d.alone, d.head.slotSize()
	if number == a.number {
		return a.slot, nil
	}
	block, start := d.head.slotOf(number)
	id := pageAt(d.head.Tree, block)
	if id == a.block || d.pages[id] != nil {
		return nil, nil
	}
	at, found := d.spill.find(id)
	if a.reads++; !found || start+size > int(at.length) || a.reads%promoteEvery == 0 {
		return nil, nil
	}
	if len(a.slot) != size {
		a.slot = make([]byte, size)
	}
	a.number, a.block, a.offset = 0, id, at.offset+int64(start)
	if err := d.spill.read(a.slot, a.offset); err != nil {
		return nil, err
	}
	a.number = number
	return a.slot, nil
}

// writeAlone changes a record in the spill, if it is the one that was read alone.
func (c *cache) writeAlone(number int64, record stored) (written bool, err error) {
	a := &c.alone
	if number != a.number {
		return false, nil
	}
	encodeSlot(a.slot, record)
	if at, _ := c.spill.find(a.block); !at.dirty {
		c.spill.mark(a.block, true)
		c.dirty = append(c.dirty, a.block)
	}
	return true, c.spill.write(a.slot, a.offset)
}

// trim keeps the cache within its size. It runs between operations.
func (d *data) trim() error {
	most := d.capacity / max(pageSize, d.head.slotSize())
	if len(d.dirty) > most*unsavedFactor {
		if err := d.save(store.PageChanges{}); err != nil {
			return err
		}
	}
	if len(d.pages) <= most {
		return nil
	}
	if d.spill == nil && d.scattered > most {
		d.spill = newSpill(d.job.System.Catalog.Store().Folder())
	}
	// Blocks go before leaves, and those before branches. The order of a map is random, and so is the choice among equals.
	for rank := range 3 {
		for _, p := range d.pages {
			if len(d.pages) <= most*3/4 {
				return nil
			} else if d.rank(p) > rank {
				continue
			}
			if err := d.evict(p); err != nil {
				return err
			}
		}
	}
	return nil
}

// rank says how much a page is worth keeping. Without a spill, leaves count as blocks: a scan needs neither again.
func (c *cache) rank(p *page) int {
	switch {
	case p.branch:
		return 2
	case p.isNode && c.spill != nil:
		return 1
	}
	return 0
}

func (d *data) evict(p *page) error {
	if !d.spill.take(p) && p.dirty {
		if err := d.save(store.PageChanges{}); err != nil {
			return err
		}
	}
	delete(d.pages, p.id)
	return nil
}
