package vm

import (
	"slices"

	"github.com/clsh/clsh/internal/ebcdic"
)

// Own is the area number of a machine's own storage.
const Own = -1

// Span is some bytes: a constant, or a place in storage that may depend on registers.
type Span struct {
	area, offset int
	// end is set for the same bytes of the area every time.
	end      int
	constant []byte
	indexes  []index
	// The length is the sum of these. With a register, the span must end within room bytes of its last index's start.
	length         int
	lengthRegister register
	room           int
}

// index moves a span by stride bytes for each that a register plus bias is above zero, which must be less than count.
type index struct {
	register            register
	bias, count, stride int
}

// Text returns the span of a constant.
func Text(constant []byte) Span {
	if len(constant) == 0 {
		constant = []byte{ebcdic.Blank} // it compares and moves the same
	}
	return Span{constant: constant, length: len(constant)}
}

// At returns the span of so many bytes in an area.
func (a *Assembler) At(area, offset, size int) Span {
	a.failed = a.failed || size < 1
	return Span{area: area, offset: offset, end: offset + size, length: size}
}

// Element returns occurrence n, counting from 1, in a table of count elements that starts with s.
func (a *Assembler) Element(s Span, n Sum, count, stride int) Span {
	r, constant := a.position(n)
	a.failed = a.failed || count < 1 || s.constant != nil || r == zero && (constant < 1 || constant > count)
	if r != zero {
		s.end, s.indexes = 0, append(slices.Clip(s.indexes), index{r, constant - 1, count, stride})
	} else if s.offset += (constant - 1) * stride; s.end != 0 {
		s.end = s.offset + s.length
	}
	return s
}

// Part returns length bytes of s, from a start that counts from 1.
func (a *Assembler) Part(s Span, start, length Sum) Span {
	size := s.length
	r, constant := a.position(length)
	if r == zero {
		a.failed = a.failed || constant < 1
		s.length = constant
		return a.Element(s, start, size-constant+1, 1)
	}
	from, bias := a.position(start)
	a.failed = a.failed || s.constant != nil
	s.end, s.indexes = 0, append(slices.Clip(s.indexes), index{from, bias - 1, size, 1})
	s.lengthRegister, s.length, s.room = r, constant, size
	return s
}

// position returns the whole part of n as a register plus a constant.
func (a *Assembler) position(n Sum) (register, int) {
	n = a.Cut(n, 0)
	constant := n.constant
	if n.constant = 0; n.isConstant() {
		return zero, int(constant)
	}
	return a.inRegister(n).register, int(constant)
}

// extent returns all that s can be in the machine's own storage.
func (s *Span) extent() Extent {
	if s.constant != nil || s.area != Own {
		return Extent{}
	}
	e := Extent{s.offset, s.offset + s.length}
	if s.lengthRegister != zero {
		e.End = s.offset + 1
	}
	for _, i := range s.indexes {
		e.End += (i.count - 1) * i.stride
	}
	return e
}

func (s *Span) registers() registerSet {
	set := s.lengthRegister.set()
	for _, i := range s.indexes {
		set |= i.register.set()
	}
	return set
}

// isField reports whether s is always the same bytes of the machine's own storage.
func (s *Span) isField() bool { return s.end != 0 && s.area == Own }

func (s *Span) isIndexedByte() bool {
	return s.area == Own && s.constant == nil && len(s.indexes) == 1 && s.length == 1 && s.lengthRegister == zero
}

// reachByte is reach for a span that isIndexedByte.
func (m *Machine) reachByte(s *Span) *byte {
	i := &s.indexes[0]
	if at := int(m.cells[i.register]) + i.bias; uint(at) < uint(i.count) {
		return &m.Own[s.offset+at*i.stride]
	}
	return nil
}

// reach returns a span's bytes, or nil if they are out of range.
func (m *Machine) reach(s *Span) []byte {
	if s.isField() {
		return m.Own[s.offset:s.end]
	}
	if s.end != 0 && m.loaded == 0 && s.end <= len(m.Areas[s.area]) {
		return m.Areas[s.area][s.offset:s.end]
	}
	return m.workOut(s)
}

//go:noinline // so that reach can be inlined
func (m *Machine) workOut(s *Span) []byte {
	if s.constant != nil {
		return s.constant
	}
	start, last, length := s.offset, 0, s.length
	for k := range s.indexes {
		i := &s.indexes[k]
		if last = int(m.cells[i.register]) + i.bias; uint(last) >= uint(i.count) {
			return nil
		}
		start += last * i.stride
	}
	if s.lengthRegister != zero {
		if length += int(m.cells[s.lengthRegister]); length < 1 || length > s.room-last {
			return nil
		}
	}
	space := m.Own
	if s.area != Own {
		// An area that lies in the machine's own storage might have a newer value in a register.
		if space = m.Areas[s.area]; m.loaded != 0 && sameEnd(space, m.Own) {
			return nil
		}
	}
	if start+length > len(space) {
		return nil
	}
	return space[start : start+length]
}

// sameEnd reports whether two slices are of one array. Storage is passed on with all the capacity behind it.
func sameEnd(x, y []byte) bool {
	return cap(x) > 0 && cap(y) > 0 && &x[:cap(x)][cap(x)-1] == &y[:cap(y)][cap(y)-1]
}

// operands are the bytes that an instruction works on, and their format if they are a number.
type operands struct {
	x, y   Span
	format Format
}

func (m *Machine) load(o *operands) (int64, bool) {
	if b := m.reach(&o.x); b != nil {
		return o.format.read(b)
	}
	return 0, false
}

func (m *Machine) store(o *operands, units int64) bool {
	b := m.reach(&o.x)
	if b != nil {
		o.format.write(b, units)
	}
	return b != nil
}

func (m *Machine) accumulate(o *operands, amount int64) bool {
	b := m.reach(&o.x)
	if b == nil {
		return false
	}
	// A total that wraps round comes nowhere near the range.
	total, ok := o.format.read(b)
	if total += amount; !ok || total < o.format.Least || total > o.format.Most {
		return false
	}
	o.format.write(b, total)
	return true
}

// order returns a number below, at or above zero as x sorts before, with or after y.
func (m *Machine) order(o *operands) (int64, bool) {
	x, y := m.reach(&o.x), m.reach(&o.y)
	if x == nil || y == nil {
		return 0, false
	}
	return int64(ebcdic.Compare(x, y)), true
}

// move assigns y to x.
func (m *Machine) move(o *operands) bool {
	x, y := m.reach(&o.x), m.reach(&o.y)
	if x == nil || y == nil {
		return false
	}
	ebcdic.Assign(x, y)
	return true
}
