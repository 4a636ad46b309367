package clrun

import (
	"fmt"
	"strings"

	"github.com/clsh/clsh/internal/number"
	"github.com/clsh/clsh/params"
)

// bytes returns a variable's storage.
func (m *machine) bytes(v *variable) []byte {
	if v.slot == ownSlot {
		return m.own[v.offset : v.offset+v.size]
	}
	return m.whole(v)
}

//go:noinline // so that bytes can be inlined
func (m *machine) whole(v *variable) []byte { return m.part(v, 0, v.size) }

// part returns length bytes of a variable, from offset. Only those bytes need to exist.
func (m *machine) part(v *variable, offset, length int) []byte {
	if slot, start := m.slots[v.slot], v.offset+offset; start+length <= cap(slot) {
		return slot[start : start+length]
	}
	return m.partSlowly(v, offset, length)
}

func (m *machine) partSlowly(v *variable, offset, length int) []byte {
	base, start := m.base(v), v.offset+offset
	if base == nil {
		m.fail("MCH3601", v.name+" "+whyAbsent(v)+".")
	}
	if start+length > cap(base) {
		m.fail("MCH0601", fmt.Sprintf("%s is %s, but the storage behind it ends after %d bytes.",
			v.name, v.typ, max(0, cap(base)-v.offset)), m.frame.Name())
	}
	return base[start : start+length]
}

func whyAbsent(v *variable) string {
	switch {
	case v.pointer != nil:
		return "is based on " + v.pointer.name + ", which is null"
	case v.slot >= firstParameterSlot:
		return fmt.Sprintf("is parameter %d, which was not passed", v.slot-firstParameterSlot+1)
	}
	return "has no storage, because its declaration has an error"
}

// base returns the storage that a variable's offset counts from, or nil if it has none.
func (m *machine) base(v *variable) []byte {
	if v.pointer == nil {
		return m.slots[v.slot]
	}
	pointer := m.bytes(v.pointer)
	if pointer[0] == 0 {
		return nil
	}
	storage, err := m.frame.Job.Pointers.Storage(pointer)
	m.must(err, v.name+" is based on "+v.pointer.name+", which points outside any storage.")
	return storage
}

// reference returns a variable's storage for passing on. It touches nothing, so it may be short or nil.
func (m *machine) reference(v *variable) []byte {
	base := m.base(v)
	if base == nil {
		return nil
	}
	return base[min(v.offset, cap(base)):min(v.offset+v.size, cap(base))]
}

// setPointer makes pointer name a place in a variable. That of a missing parameter is null.
func (m *machine) setPointer(pointer []byte, v *variable, offset int) {
	m.frame.Job.Pointers.Set(pointer, m.base(v), v.offset+offset)
}

// number reads a numeric variable.
func (m *machine) number(v *variable) number.Value {
	if v.isInteger() {
		return number.LoadBinary(m.bytes(v), v.typ.Kind == params.Int, 0)
	}
	n, ok := number.LoadPacked(m.bytes(v), v.typ.Length, v.typ.Decimals)
	if !ok {
		m.badDecimal(v)
	}
	return n
}

func (m *machine) badDecimal(v *variable) {
	m.fail("MCH1202", fmt.Sprintf("%s holds X'%X', which is not a %s number.", v.name, m.bytes(v), strings.Trim(v.typ.String(), "()")))
}

// storeNumber sets a numeric variable, and reports false if the number is too large for it.
func (m *machine) storeNumber(v *variable, n number.Value) bool {
	if v.typ.Kind == params.Packed {
		return number.StorePacked(m.bytes(v), v.typ.Length, v.typ.Decimals, n)
	}
	return number.StoreBinary(m.bytes(v), v.typ.Kind == params.Int, 0, n)
}

// setNumber sets a numeric variable or raises MCH1210.
func (m *machine) setNumber(v *variable, n number.Value) {
	if !m.storeNumber(v, n) {
		m.tooLarge("MCH1210", v, n)
	}
}

func (m *machine) tooLarge(id string, v *variable, n number.Value) {
	m.fail(id, fmt.Sprintf("%s does not fit %s, which is %s.", n.Decimal(), v.name, v.typ))
}
