package number

import "encoding/binary"

const (
	// ones times a byte is eight of that byte.
	ones  uint64 = 0x0101010101010101
	zones        = 0xF0 * ones
)

// Unzone reads the units of a zoned number of at most MaxDigits digits. It reports false for bad decimal data.
// As on IBM i, only the digits and the sign are checked, not the other zones.
func Unzone(b []byte) (int64, bool) {
	if len(b) == 2 && b[0]&0xF <= 9 && b[1]-0xF0 <= 9 {
		return int64(b[0]&0xF*10 + b[1]&0xF), true
	}
	var units, bad uint64
	// The first part is the short one, so that each of the rest has eight digits.
	for at, size := 0, (len(b)-1)&7+1; at < len(b); at, size = at+size, 8 {
		x := Unsigned(b[at:at+size]) & (0xF * ones)
		bad |= x + 6*ones
		x -= (1<<8 - 10) * (x >> 8 & 0x00FF00FF00FF00FF)
		x -= (1<<16 - 100) * (x >> 16 & 0x0000FFFF0000FFFF)
		x -= (1<<32 - 1e4) * (x >> 32)
		units = units*1e8 + x
	}
	sign := b[len(b)-1] >> 4
	if isMinus(sign) {
		units = -units
	}
	return int64(units), sign > 9 && bad&(0x10*ones) == 0
}

// UnzonePreferred is Unzone for the bytes that Zone writes, and reports false for any others.
func UnzonePreferred(b []byte) (int64, bool) {
	var high int64
	ok := true
	if split := len(b) - 8; split > 0 {
		high, ok = UnzonePreferred(b[:split])
		b, ok = b[split:], ok && high >= 0
	}
	x := Unsigned(b) ^ zones>>(uint(64-8*len(b))&63)
	minus := x&0xF0 == (signPlus^signMinus)<<4
	if minus {
		x &^= 0xF0
	}
	ok = ok && (x|(x+6*ones))&zones == 0
	if x -= (1<<8 - 10) * (x >> 8 & 0x00FF00FF00FF00FF); len(b) > 2 {
		x -= (1<<16 - 100) * (x >> 16 & 0x0000FFFF0000FFFF)
		x -= (1<<32 - 1e4) * (x >> 32)
	}
	units := high*1e8 + int64(x)
	if minus {
		return -units, ok && units != 0
	}
	return units, ok
}

// Zone writes units, which must fit, as a zoned number.
func Zone(b []byte, units int64) {
	n, rest := magnitude(units), b
	for ; len(rest) > 8; rest, n = rest[:len(rest)-8], n/1e8 {
		binary.BigEndian.PutUint64(rest[len(rest)-8:], eightZoned(n%1e8))
	}
	if n < 100 {
		PutBinary(rest, n+(1<<8-10)*(n*103>>10)|zones)
	} else {
		PutBinary(rest, eightZoned(n))
	}
	if units < 0 {
		b[len(b)-1] &= signMinus<<4 | 0xF
	}
}

// eightZoned returns n, which is below 1e8, as eight zoned digits.
func eightZoned(n uint64) uint64 {
	x := n/1e4<<32 | n%1e4
	hundreds := x * 10486 >> 20 & 0x7F0000007F
	x = hundreds<<16 | (x - 100*hundreds)
	return x + (1<<8-10)*(x*103>>10&0x000F000F000F000F) | zones
}

// LoadZoned reads a zoned number of any length. It reports false for bad decimal data.
func LoadZoned(b []byte, scale int) (Value, bool) {
	if len(b) <= MaxDigits {
		units, ok := Unzone(b)
		return Value{units: units, scale: scale}, ok
	}
	return fromDigits(len(b), scale, b[len(b)-1]>>4, func(i int) byte { return b[i] & 0xF })
}

// StoreZoned writes v, with extra decimals cut. If v is too large it reports false and leaves b as it was.
func StoreZoned(b []byte, scale int, v Value) bool {
	if len(b) <= MaxDigits {
		units, ok := v.Units(scale)
		if ok = ok && magnitude(units) < uint64(Pow10[len(b)]); ok {
			Zone(b, units)
		}
		return ok
	}
	text, sign, ok := toDigits(v, len(b), scale)
	if !ok {
		return false
	}
	for i := range b {
		b[i] = 0xF0 | (text[i] - '0')
	}
	b[len(b)-1] &= sign<<4 | 0xF
	return true
}
