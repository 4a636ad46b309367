package clrun

import (
	"github.com/clsh/clsh/internal/ebcdic"
	"github.com/clsh/clsh/params"
)

// span is a constant, or a part of a variable whose start and length may come from registers.
type span struct {
	// A part that is always the same bytes of the program's own storage has an end.
	start, end int
	constant   []byte
	// The variable is size bytes at offset in a slot.
	slot, offset, size           int
	from, length                 int
	fromRegister, lengthRegister register
}

// storageOperands are the bytes that an instruction works on, and their type if they are a number.
type storageOperands struct {
	x, y   span
	typ    params.Type
	pieces []piece
}

// locator gives the span of an expression that needs no copy.
type locator func(*assembler) span

// wholeOf returns the locator of a variable, or nil if only a pointer leads to it.
func wholeOf(v *variable) locator {
	if v.slot == noSlot {
		return nil
	}
	return func(*assembler) span { return partOf(v, 0, v.size) }
}

func locateConstant(text []byte) locator {
	if len(text) == 0 {
		text = []byte{ebcdic.Blank} // it compares and assigns the same
	}
	return func(*assembler) span { return span{constant: text} }
}

// locatePart returns the locator of %SST, or nil if one of its arguments has no instructions.
func locatePart(v *variable, start, count formula) locator {
	if v == nil || v.slot == noSlot || start == nil || count == nil {
		return nil
	}
	return func(a *assembler) span {
		fromRegister, from := a.position(start)
		lengthRegister, length := a.position(count)
		s := partOf(v, from-1, length)
		if fromRegister != zero || lengthRegister != zero {
			s.end, s.fromRegister, s.lengthRegister = 0, fromRegister, lengthRegister
		}
		return s
	}
}

func partOf(v *variable, from, length int) span {
	s := span{slot: v.slot, offset: v.offset, size: v.size, from: from, length: length}
	if v.slot == ownSlot && s.holds(from, length) {
		s.start, s.end = v.offset+from, v.offset+from+length
	}
	return s
}

func (s *span) holds(from, length int) bool { return from >= 0 && length >= 1 && from+length <= s.size }

// position returns the whole part of a number as a register plus a constant.
func (a *assembler) position(f formula) (register, int) {
	s := a.rescaled(f(a, 0), 0)
	if s.isConstant() {
		return zero, int(s.constant)
	}
	return a.inRegister(s).register, 0
}

// reach returns a span's bytes, or nil if they are outside the variable or its storage.
func (m *machine) reach(s *span) []byte {
	if s.end != 0 {
		return m.own[s.start:s.end]
	}
	if s.constant != nil {
		return s.constant
	}
	from, length := s.from+int(m.cells[s.fromRegister]), s.length+int(m.cells[s.lengthRegister])
	if slot, start := m.slots[s.slot], s.offset+from; s.holds(from, length) && start+length <= cap(slot) {
		return slot[start : start+length]
	}
	return nil
}

func (m *machine) units(o *storageOperands) (int64, bool) {
	if b := m.reach(&o.x); b != nil {
		return unitsIn(b, &o.typ)
	}
	return 0, false
}

func (m *machine) store(o *storageOperands, units int64) bool {
	b := m.reach(&o.x)
	if b != nil {
		putUnits(b, &o.typ, units)
	}
	return b != nil
}

// order returns a number below, at or above zero as x sorts before, with or after y.
func (m *machine) order(o *storageOperands) (int64, bool) {
	switch x, y := m.reach(&o.x), m.reach(&o.y); {
	case x == nil || y == nil:
		return 0, false
	case x[0] != y[0] || len(x)+len(y) == 2:
		return int64(x[0]) - int64(y[0]), true
	default:
		return int64(ebcdic.Compare(x, y)), true
	}
}

// move assigns y to x.
func (m *machine) move(o *storageOperands) bool {
	switch x, y := m.reach(&o.x), m.reach(&o.y); {
	case x == nil || y == nil:
		return false
	case len(x) == 1:
		x[0] = y[0]
	default:
		ebcdic.Assign(x, y)
	}
	return true
}
