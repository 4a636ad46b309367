package dbfile

import (
	"bytes"
	"encoding/binary"
	"slices"

	"github.com/clsh/clsh/internal/dds"
)

// stored is a physical row, and the length of its record as it was written. Its row is nil if there is no record.
type stored struct {
	row    []byte
	length int
}

// slotOf returns the block of a record, and the place of its slot there.
func (h *header) slotOf(number int64) (block int64, start int) {
	return (number - 1) / h.PerBlock, int((number-1)%h.PerBlock) * h.slotSize()
}

func decodeSlot(slot []byte) stored {
	if length := int(binary.BigEndian.Uint16(slot)); length > 0 {
		return stored{slot[slotPrefix:], length - 1}
	}
	return stored{}
}

func encodeSlot(slot []byte, record stored) {
	if record.row == nil {
		clear(slot)
	} else {
		binary.BigEndian.PutUint16(slot, uint16(record.length+1))
		copy(slot[slotPrefix:], record.row)
	}
}

// get returns a record. The row is valid until the operation ends or gets another.
func (d *data) get(number int64) (stored, error) {
	if number < 1 || number > d.head.Last {
		return stored{}, nil
	}
	if d.spill != nil {
		if slot, err := d.readAlone(number); err != nil {
			return stored{}, err
		} else if slot != nil {
			return decodeSlot(slot), nil
		}
	}
	return d.getFromBlock(number)
}

// getFromBlock returns a record that exists or has been deleted. The row lies in the cache.
func (d *data) getFromBlock(number int64) (stored, error) {
	at, start := d.head.slotOf(number)
	block, err := d.page(d.head.Tree, at)
	if err != nil || start >= len(block.content) {
		return stored{}, err
	}
	return decodeSlot(block.content[start : start+d.head.slotSize()]), nil
}

// nearest returns the first record from a number on, in one direction, that filter selects. Its number is 0 if there is none.
func (d *data) nearest(number int64, forward bool, filter *keyer) (int64, stored, error) {
	if number = max(number, 0); !forward {
		number = min(number, d.head.Last)
	} else if number == 0 {
		number = 1
	}
	for ; number >= 1 && number <= d.head.Last; number += step(forward) {
		record, err := d.getFromBlock(number)
		selected := record.row != nil
		if selected && filter != nil {
			selected, err = filter.selects(record.row)
		}
		if selected || err != nil {
			return number, record, err
		}
		if number%d.head.PerBlock == 0 {
			if number, err = d.skipGap(number, forward); err != nil {
				return 0, stored{}, err
			}
		}
	}
	return 0, stored{}, nil
}

// skipGap passes over blocks that were never written, and keeps a long search within the cache's size.
// It returns the last number that the search need not look at.
func (d *data) skipGap(number int64, forward bool) (int64, error) {
	h := d.head
	at, _ := h.slotOf(number)
	if block, err := d.page(h.Tree, at); err != nil {
		return 0, err
	} else if len(block.content) > 0 {
		return number, d.abandon(d.trim())
	}
	next, err := d.store.NearestPage(d.id, h.Tree, at, forward)
	for _, id := range d.dirty {
		n := id.number()
		if id.tree() == h.Tree && (forward && n > at && (n < next || next < 0) || !forward && n < at && n > next) {
			next = n
		}
	}
	switch {
	case !forward:
		return (next+1)*h.PerBlock + 1, err
	case next < 0:
		return h.Last, err
	}
	return next * h.PerBlock, err
}

// put makes a record number hold a record, or none, and brings every path up to date. A key that a path's owner
// or one of unique forbids is [ErrDuplicate], and nothing is then changed.
func (d *data) put(number int64, record stored, unique []string) error {
	old, err := d.get(number)
	for _, p := range d.head.Paths {
		if err == nil {
			err = d.prepare(p, number, old.row, record.row, slices.Contains(unique, p.signature))
		}
	}
	if err != nil {
		return err
	}
	d.changed = true
	for _, p := range d.head.Paths {
		if len(p.before) > 0 && err == nil {
			err = d.remove(p, p.before)
		}
		if len(p.after) > 0 && err == nil {
			err = d.insert(p, p.after)
		}
	}
	if err == nil {
		err = d.setSlot(number, record)
	}
	if err != nil {
		return d.abandon(err)
	}
	if old.row == nil && record.row != nil {
		d.head.Records++
	} else if old.row != nil && record.row == nil {
		d.head.Records--
	}
	return nil
}

// prepare works out the entry that a path loses and the one that it gains.
func (d *data) prepare(p *path, number int64, old, row []byte, unique bool) (err error) {
	p.before, p.after = p.before[:0], p.after[:0]
	if old != nil {
		p.before, err = p.entry(p.before, old, number)
	}
	if row != nil && err == nil {
		p.after, err = p.entry(p.after, row, number)
	}
	if err != nil || bytes.Equal(p.before, p.after) {
		p.before, p.after = p.before[:0], p.after[:0]
		return err
	}
	if len(p.after) > 0 && (unique || p.refuses(p.after)) {
		if other, err := d.seekEqual(p, p.after[:p.keySize]); err != nil {
			return err
		} else if other != nil {
			return ErrDuplicate
		}
	}
	if p.Spec.Duplicates != dds.FirstChanged {
		return nil
	}
	if len(p.after) > 0 && number <= d.head.Last {
		d.head.Rekeyed++
		binary.BigEndian.PutUint64(p.after[p.keySize:], uint64(d.head.Last)<<32|uint64(d.head.Rekeyed))
	}
	return d.findRekeyed(p, number)
}

// findRekeyed corrects p.before for a record whose place among its duplicates is that of an update.
func (d *data) findRekeyed(p *path, number int64) error {
	if len(p.before) == 0 {
		return nil
	}
	entry, err := d.seek(p, bound{p.before, true}, true)
	for entry != nil && p.number(entry) != number && bytes.HasPrefix(entry, p.before[:p.keySize]) {
		entry, err = d.seek(p, bound{prefix: entry}, true)
	}
	copy(p.before, entry)
	return err
}

func (d *data) setSlot(number int64, record stored) (err error) {
	h := d.head
	if written, err := d.writeAlone(number, record); written || err != nil {
		return err
	}
	var block *page
	at, start := h.slotOf(number)
	if at >= h.blocks() {
		block = d.keep(pageAt(h.Tree, at), make([]byte, 0, int(h.PerBlock)*h.slotSize()))
	} else if block, err = d.page(h.Tree, at); err != nil {
		return err
	}
	if lacking := start + h.slotSize() - len(block.content); lacking > 0 {
		block.content = append(block.content, make([]byte, lacking)...)
	}
	encodeSlot(block.content[start:start+h.slotSize()], record)
	d.touch(block)
	h.Last = max(h.Last, number)
	return nil
}

// empty removes all records. It gives every tree a new number, so that the old pages stay whole until they are dropped.
func (d *data) empty() {
	h := d.head
	d.dropTree(h.Tree)
	h.Tree, h.Last, h.Records, h.Rekeyed, h.Locks = h.newTree(), 0, 0, 0, nil
	for _, p := range h.Paths {
		d.dropTree(p.Tree)
		p.Tree, p.Root, p.Pages, p.Entries = h.newTree(), 0, 0, 0
	}
	d.forget()
}
