package cobol

import (
	"encoding/binary"
	"fmt"
)

// address is the recipe for finding a data item at run time.
type address struct {
	name, record string
	area, offset int
	size         integer
	strides      []stride
	// shifts say how far variable tables before the item pull it back.
	shifts []func(*machine) int
}

// stride is one subscript that is known only at run time.
type stride struct {
	index, size integer
	limit       int
	table       string
	unchecked   bool
}

// farOffset is past the end of any storage, yet far from overflowing when sizes are multiplied by it.
const farOffset = 1 << 32

// element returns the number of the element that n selects, counting from 0.
func (s *stride) element(n int, item string) int {
	if uint(n-1) < uint(s.limit) {
		return n - 1
	}
	return s.outside(n, item)
}

func (s *stride) outside(n int, item string) int {
	if !s.unchecked {
		panic(rangeFault("A subscript of %s is %d, but %s has %d elements.", item, n, s.table, s.limit))
	}
	return max(min(n, farOffset), -farOffset) - 1
}

// start returns the item's offset in its area.
func (a *address) start(m *machine) int {
	offset := a.offset
	for i := range a.strides {
		s := &a.strides[i]
		offset += s.element(s.index.get(m), a.name) * s.size.get(m)
	}
	if a.shifts != nil {
		offset -= sum(m, a.shifts)
	}
	return offset
}

func (a *address) space(m *machine) []byte {
	if a.area == static {
		return m.static
	}
	return m.areas[a.area]
}

// within returns part of the item's space, if the space reaches that far.
func (a *address) within(space []byte, start, end int) []byte {
	if start < 0 || end > len(space) {
		a.outside(space)
	}
	return space[start:end]
}

func (a *address) outside(space []byte) {
	if space == nil {
		panic(&fault{id: "MCH3601", hint: fmt.Sprintf("%s has no storage: %s was not passed, and its address has not been set.", a.name, a.record)})
	}
	panic(&fault{id: "MCH0601", values: []string{a.record}, hint: a.name + " reaches outside the storage that it lies in."})
}

// place picks the cheapest way to find the item.
func (a address) place() place {
	start, size := a.offset, a.size.constant
	end := start + size
	switch fixed := a.size.eval == nil && a.shifts == nil; {
	case fixed && a.strides == nil && a.area == static:
		return place{start: start, end: end}
	case fixed && a.strides == nil:
		return place{address: &a, locate: func(m *machine) []byte { return a.within(m.areas[a.area], start, end) }}
	case fixed && len(a.strides) == 1 && a.strides[0].size.eval == nil && a.strides[0].index.eval != nil:
		p := place{address: &a, locate: a.element()}
		if s := a.strides[0]; a.area == static && s.index.binaryAt != 0 {
			p.column = &column{start, s.size.constant, s.index.binaryAt}
		}
		return p
	}
	return place{address: &a, locate: func(m *machine) []byte {
		start := a.start(m)
		return a.within(a.space(m), start, start+a.size.get(m))
	}}
}

// element finds an item with one subscript.
func (a *address) element() func(*machine) []byte {
	s := &a.strides[0]
	first, size, step, index := a.offset, a.size.constant, s.size.constant, s.index.eval
	if at := s.index.binaryAt; at != 0 && a.area == static {
		return func(m *machine) []byte {
			start := first + s.element(int(int32(binary.BigEndian.Uint32(m.static[at:]))), a.name)*step
			return a.within(m.static, start, start+size)
		}
	}
	return func(m *machine) []byte {
		start := first + s.element(index(m), a.name)*step
		return a.within(a.space(m), start, start+size)
	}
}

// slice is a reference modification that is checked at run time.
type slice struct {
	name             string
	start, length    integer
	unit             int
	toEnd, unchecked bool
}

// bounds returns the byte offsets that the slice selects in an item of so many bytes.
func (s *slice) bounds(m *machine, size int, alwaysCheck bool) (start, end int) {
	characters := size
	if s.unit > 1 {
		characters /= 2
	}
	from, length := s.start.get(m), s.length.get(m)
	if s.toEnd {
		length = characters - from + 1
	}
	if uint(from-1) >= uint(characters) || uint(length-1) > uint(characters-from) {
		if !s.unchecked || alwaysCheck || length < 0 {
			panic(rangeFault("%s (%d:%d) lies outside its %d characters.", s.name, from, length, characters))
		}
		from, length = max(min(from, farOffset), -farOffset), min(length, farOffset)
	}
	return (from - 1) * s.unit, (from - 1 + length) * s.unit
}

// sliced finds part of the item. Only that part has to lie within the storage.
func (a address) sliced(s *slice) func(*machine) []byte {
	if a.area == static && a.strides == nil && a.shifts == nil && a.size.eval == nil {
		return func(m *machine) []byte {
			start, end := s.bounds(m, a.size.constant, false)
			return a.within(m.static, a.offset+start, a.offset+end)
		}
	}
	return func(m *machine) []byte {
		offset := a.start(m)
		start, end := s.bounds(m, a.size.get(m), false)
		return a.within(a.space(m), offset+start, offset+end)
	}
}
