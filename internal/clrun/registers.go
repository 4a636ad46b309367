package clrun

import (
	"math"
	"math/bits"
	"slices"

	"github.com/clsh/clsh/internal/number"
	"github.com/clsh/clsh/params"
)

// register names one of a machine's int64 cells. The first is always zero, the next hold numeric variables
// without their decimal point, and the rest the intermediate results of one step.
type register uint8

const (
	zero           register = 0
	firstTemporary register = 64
	lastTemporary  register = dropped - 1
	// dropped takes the results that nothing reads.
	dropped register = math.MaxUint8
)

// registerSet has a bit for each register that can hold a variable.
type registerSet uint64

const everyRegister = ^registerSet(0)

// set returns the set of r alone, which is empty unless r can hold a variable.
func (r register) set() registerSet { return registerSet(1) << r &^ 1 }

func (s registerSet) first() register { return register(bits.TrailingZeros64(uint64(s))) }

// registers keep variables unpacked from one step to the next.
type registers struct {
	cells [int(dropped) + 1]int64
	// loaded have their variable's value, and changed have a newer one than its storage.
	loaded, changed registerSet
}

// registerOf returns zero for a variable that is not held in a register.
func (k *code) registerOf(v *variable) register { return register(slices.Index(k.held, v) + 1) }

// noteUse gives a variable a register if only its name leads to its storage, and notes what the step in hand can reach.
func (c *compiler) noteUse(v *variable) {
	k := c.code
	if v.typ.IsNumeric() && v.slot == ownSlot && !v.overlaid && len(k.held)+1 < int(firstTemporary) && k.registerOf(v) == zero {
		k.held = append(k.held, v)
	}
	if c.named |= k.registerOf(v).set(); v.pointer != nil {
		c.named = everyRegister
	}
}

// fetch loads variables into their registers. It reports false if one holds no number that a register takes.
func (m *machine) fetch(wanted registerSet) bool {
	for ; wanted != 0; wanted &= wanted - 1 {
		r := wanted.first()
		v := m.code.held[r-1]
		units, ok := unitsIn(m.own[v.offset:v.offset+v.size], &v.typ)
		if !ok {
			return false
		}
		m.cells[r], m.loaded = units, m.loaded|r.set()
	}
	return true
}

// release brings the storage of variables up to date, and leaves it to whoever reads or writes it next.
func (m *machine) release(set registerSet) {
	m.loaded &^= set
	if set &= m.changed; set != 0 {
		m.writeBack(set)
	}
}

func (m *machine) writeBack(set registerSet) {
	for m.changed &^= set; set != 0; set &= set - 1 {
		r := set.first()
		v := m.code.held[r-1]
		putUnits(m.own[v.offset:v.offset+v.size], &v.typ, m.cells[r])
	}
}

// unitsIn reads a number of type t. It reports false for bad decimal data, and for a number beyond [mostUnits].
func unitsIn(b []byte, t *params.Type) (int64, bool) {
	switch t.Kind {
	case params.Packed:
		return number.Unpack(b, t.Length)
	case params.Int:
		n := number.Signed(b)
		return n, n >= -mostUnits && n <= mostUnits
	}
	n := number.Unsigned(b)
	return int64(n), n <= mostUnits
}

func putUnits(b []byte, t *params.Type, units int64) {
	if t.Kind == params.Packed {
		number.Pack(b, units)
	} else {
		number.PutBinary(b, uint64(units))
	}
}

// unitsOf returns the least and the most units that both a register and a number of type t can have.
func unitsOf(t params.Type) (least, most int64) {
	bits := 8 * t.Size()
	switch {
	case t.Kind == params.Packed:
		most = number.Pow10[t.Length] - 1
		return -most, most
	case t.Kind == params.Uint:
		return 0, int64(min(uint64(1)<<bits-1, mostUnits))
	case bits == 64:
		return -mostUnits, mostUnits
	}
	return -1 << (bits - 1), 1<<(bits-1) - 1
}
