package dbfile

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"slices"

	"github.com/clsh/clsh/internal/store"
)

// A node is a byte for its kind, then items of one size. A leaf's items are entries. A branch's are an entry that
// no entry of a child comes before, then the child's page number. Nodes are not merged; an empty one is deleted.
const (
	leafNode = iota
	branchNode

	childSize = 4
	// minItems is how many items fit in a node, however long the key.
	minItems = 8
)

type node struct {
	*page
	size int
}

func (n node) count() int        { return (len(n.content) - 1) / n.size }
func (n node) item(i int) []byte { return n.content[1+i*n.size : 1+(i+1)*n.size] }
func (n node) child(i int) int64 { return int64(binary.BigEndian.Uint32(n.item(i)[n.size-childSize:])) }

// bound divides entries in two by how they start. Those that start with prefix lie above it if it is low.
type bound struct {
	prefix []byte
	low    bool
}

// firstAbove returns the first item, from low on, that lies above b.
func (n node) firstAbove(b bound, low int) int {
	// The first eight bytes, taken as a number, decide most comparisons.
	var head [8]byte
	unused := 8 * uint(len(head)-copy(head[:], b.prefix))
	want := binary.BigEndian.Uint64(head[:]) >> unused
	for high := n.count(); low < high; {
		middle := (low + high) / 2
		item, got := n.content[1+middle*n.size:], want
		if len(item) >= len(head) {
			got = binary.BigEndian.Uint64(item) >> unused
		}
		above := got > want
		if got == want {
			c := bytes.Compare(item[:len(b.prefix)], b.prefix)
			above = c > 0 || c == 0 && b.low
		}
		if above {
			high = middle
		} else {
			low = middle + 1
		}
	}
	return low
}

func (d *data) node(p *path, number int64) (node, error) {
	pg, err := d.page(p.Tree, number)
	if err != nil {
		return node{}, err
	} else if len(pg.content) == 0 {
		return node{}, fmt.Errorf("%w: an access path of %s lacks a page", store.ErrDamaged, d.file)
	}
	return p.asNode(pg), nil
}

func (p *path) asNode(pg *page) node {
	if !pg.isNode {
		pg.isNode, pg.branch = true, pg.content[0] == branchNode
	}
	if pg.branch {
		return node{pg, p.entrySize + childSize}
	}
	return node{pg, p.entrySize}
}

func (d *data) newNode(p *path, kind byte, items []byte) node {
	p.Pages++
	content := append(append(make([]byte, 0, pageSize), kind), items...)
	n := p.asNode(d.keep(pageAt(p.Tree, p.Pages), content))
	d.touch(n.page)
	return n
}

// seek returns the first entry above b or, going backward, the last below it, or nil.
func (d *data) seek(p *path, b bound, forward bool) ([]byte, error) {
	if p.Root == 0 {
		return nil, nil
	}
	return d.seekIn(p, p.Root, b, forward)
}

func (d *data) seekIn(p *path, number int64, b bound, forward bool) ([]byte, error) {
	n, err := d.node(p, number)
	if err != nil {
		return nil, err
	}
	if !n.branch {
		i := n.firstAbove(b, 0)
		if !forward {
			i--
		}
		if i < 0 || i >= n.count() {
			return nil, nil
		}
		return n.item(i), nil
	}
	for i := n.firstAbove(b, 1) - 1; i >= 0 && i < n.count(); i += int(step(forward)) {
		if entry, err := d.seekIn(p, n.child(i), b, forward); entry != nil || err != nil {
			return entry, err
		}
	}
	return nil, nil
}

func step(forward bool) int64 {
	if forward {
		return 1
	}
	return -1
}

// seekEqual returns the first entry that starts with prefix, or nil.
func (d *data) seekEqual(p *path, prefix []byte) ([]byte, error) {
	entry, err := d.seek(p, bound{prefix, true}, true)
	if !bytes.HasPrefix(entry, prefix) {
		entry = nil
	}
	return entry, err
}

func (d *data) insert(p *path, entry []byte) error {
	p.Entries++
	if p.Root == 0 {
		p.Root = d.newNode(p, leafNode, entry).id.number()
		return nil
	}
	split, err := d.insertIn(p, p.Root, entry, true)
	if split != nil {
		first := binary.BigEndian.AppendUint32(make([]byte, p.entrySize), uint32(p.Root))
		p.Root = d.newNode(p, branchNode, append(first, split...)).id.number()
	}
	return err
}

// insertIn adds an entry below a node, which may be the last of its level. If the node splits, it returns the item
// that its parent needs for the new one.
func (d *data) insertIn(p *path, number int64, entry []byte, last bool) ([]byte, error) {
	n, err := d.node(p, number)
	if err != nil {
		return nil, err
	}
	item, at := entry, 0
	if n.branch {
		at = n.firstAbove(bound{prefix: entry}, 1)
		if item, err = d.insertIn(p, n.child(at-1), entry, last && at == n.count()); item == nil {
			return nil, err
		}
	} else {
		at = n.firstAbove(bound{prefix: entry}, 0)
	}
	d.touch(n.page)
	n.content = slices.Insert(n.content, 1+at*n.size, item...)
	if len(n.content)+n.size <= pageSize || n.count() < minItems {
		return nil, nil
	}
	kept := n.count() / 2
	// Keys that arrive in order leave full nodes behind.
	if last && at == n.count()-1 {
		kept = at
	}
	right := d.newNode(p, n.content[0], n.content[1+kept*n.size:])
	n.content = n.content[:1+kept*n.size]
	return binary.BigEndian.AppendUint32(slices.Clone(right.item(0)[:p.entrySize]), uint32(right.id.number())), nil
}

func (d *data) remove(p *path, entry []byte) error {
	emptied, err := d.removeIn(p, p.Root, entry)
	if p.Entries--; emptied {
		p.Root = 0
	}
	return err
}

func (d *data) removeIn(p *path, number int64, entry []byte) (emptied bool, err error) {
	n, err := d.node(p, number)
	if err != nil {
		return false, err
	}
	var at int
	if n.branch {
		at = n.firstAbove(bound{prefix: entry}, 1) - 1
		if emptied, err = d.removeIn(p, n.child(at), entry); !emptied {
			return false, err
		}
	} else if at = n.firstAbove(bound{entry, true}, 0); at == n.count() || !bytes.Equal(n.item(at), entry) {
		return false, fmt.Errorf("%w: an access path of %s lacks a record", store.ErrDamaged, d.file)
	}
	d.touch(n.page)
	if n.content = slices.Delete(n.content, 1+at*n.size, 1+(at+1)*n.size); n.count() == 0 {
		n.content = nil
	}
	return n.content == nil, nil
}
