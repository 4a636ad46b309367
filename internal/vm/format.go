package vm

import (
	"encoding/binary"

	"github.com/clsh/clsh/internal/number"
)

// Kind is how a number is stored.
type Kind uint8

// The kinds of number. Signed and Unsigned are binary.
const (
	Packed Kind = iota
	Zoned
	Signed
	Unsigned
)

// Format says how to read and write a number of at most [number.MaxDigits] decimal digits or eight binary bytes.
type Format struct {
	Kind  Kind
	Scale int
	// Least and Most bound its units. A number outside them is left to the closures.
	Least, Most int64
}

// Binary returns the format of a binary number that may have any value that fits its bytes and a register.
func Binary(signed bool, size int) Format {
	if size == 8 && signed {
		return Format{Kind: Signed, Least: -MostUnits, Most: MostUnits}
	} else if signed {
		return Format{Kind: Signed, Least: -1 << (8*size - 1), Most: 1<<(8*size-1) - 1}
	}
	return Format{Kind: Unsigned, Most: int64(min(uint64(1)<<(8*size)-1, MostUnits))}
}

func (f *Format) bound() int64 { return max(f.Most, -f.Least) }

// read reports false unless write would give the same bytes again. A copy through a register is then exact.
func (f *Format) read(b []byte) (units int64, ok bool) {
	switch f.Kind {
	case Packed:
		units, ok = number.UnpackPreferred(b)
	case Zoned:
		units, ok = number.UnzonePreferred(b)
	case Signed:
		if ok = true; len(b) == 4 {
			units = int64(int32(binary.BigEndian.Uint32(b)))
		} else {
			units = number.Signed(b)
		}
	case Unsigned:
		units, ok = int64(number.Unsigned(b)), true
	}
	return units, ok && units >= f.Least && units <= f.Most
}

func (f *Format) write(b []byte, units int64) {
	switch {
	case f.Kind >= Signed && len(b) == 4:
		binary.BigEndian.PutUint32(b, uint32(units))
	case f.Kind >= Signed:
		number.PutBinary(b, uint64(units))
	case f.Kind == Zoned:
		number.Zone(b, units)
	case len(b) <= 8:
		number.Pack(b, units)
	default:
		number.PackLong(b, units)
	}
}
