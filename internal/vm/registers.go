package vm

import (
	"cmp"
	"maps"
	"math"
	"math/bits"
	"slices"
)

// register names one of a machine's cells. The first is always zero, the next hold numbers of the program without
// their decimal point, and the rest the intermediate results of one step.
type register uint8

const (
	zero           register = 0
	firstTemporary register = 64
	lastTemporary  register = dropped - 1
	// dropped takes the results that nothing reads.
	dropped register = math.MaxUint8
)

// registerSet has a bit for each register that can hold a number of the program.
type registerSet uint64

const (
	everyRegister = ^registerSet(0)
	// always is the bit of register zero, which is never loaded. It marks what must not be skipped.
	always registerSet = 1
)

// set returns the set of r alone, which is empty for zero and for a temporary.
func (r register) set() registerSet { return registerSet(1) << r &^ always }

func (s registerSet) first() register { return register(bits.TrailingZeros64(uint64(s))) }

// Extent is the bytes of a machine's own storage from Start up to End.
type Extent struct{ Start, End int }

func (e Extent) overlaps(other Extent) bool { return e.Start < other.End && other.Start < e.End }

// field is a number at a fixed place in a machine's own storage.
type field struct {
	Extent
	Format
}

// mostUsed picks the fields to hold in registers. No two share a byte.
func mostUsed(uses map[field]int) (held []field) {
	byUse := func(f, g field) int {
		return cmp.Or(uses[g]-uses[f], f.Start-g.Start, f.End-g.End, int(f.Kind)-int(g.Kind), f.Scale-g.Scale,
			cmp.Compare(f.Least, g.Least), cmp.Compare(f.Most, g.Most))
	}
	for _, f := range slices.SortedFunc(maps.Keys(uses), byUse) {
		if len(held)+1 == int(firstTemporary) {
			break
		}
		if !slices.ContainsFunc(held, func(other field) bool { return other.overlaps(f.Extent) }) {
			held = append(held, f)
		}
	}
	return held
}

// registersIn returns the registers whose numbers have a byte in e.
func (a *Assembler) registersIn(e Extent) (set registerSet) {
	for i, f := range a.held {
		if f.overlaps(e) {
			set |= register(i + 1).set()
		}
	}
	return set
}

// prepare gets registers and storage ready for an instruction. It reports false if a number cannot be read.
func (m *Machine) prepare(in *instruction) bool {
	for missing := in.reads &^ m.loaded; missing != 0; missing &= missing - 1 {
		r := missing.first()
		f := &m.code.held[r-1]
		units, ok := f.read(m.Own[f.Start:f.End])
		if !ok {
			return false
		}
		m.cells[r], m.loaded = units, m.loaded|r.set()
	}
	m.release(in.releases)
	return true
}

// Release brings all storage up to date, and leaves it to whoever reads or writes it next.
func (m *Machine) Release() {
	if m.loaded != 0 {
		m.release(everyRegister)
	}
}

// Discard empties the registers without writing them back, for storage that nothing will read again.
func (m *Machine) Discard() { m.loaded, m.changed = 0, 0 }

func (m *Machine) release(set registerSet) {
	changed := m.changed & set
	for m.loaded, m.changed = m.loaded&^set, m.changed&^set; changed != 0; changed &= changed - 1 {
		r := changed.first()
		f := &m.code.held[r-1]
		f.write(m.Own[f.Start:f.End], m.cells[r])
	}
}
