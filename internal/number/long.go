package number

// shortSize is the size of the longest packed number that Pack and Unpack take.
const shortSize = ShortPacked/2 + 1

// UnpackLong is Unpack for up to MaxDigits digits.
func UnpackLong(b []byte, digits int) (int64, bool) {
	if digits <= ShortPacked {
		return Unpack(b, digits)
	}
	split := len(b) - shortSize
	low, ok := Unpack(b[split:], ShortPacked)
	var high int64
	for i := digits - ShortPacked - 1; i >= 0; i-- {
		digit := b[split-1-i/2] >> (4 * (i % 2)) & 0xF
		high, ok = high*10+int64(digit), ok && digit <= 9
	}
	if isMinus(b[len(b)-1] & 0xF) {
		high = -high
	}
	return high*Pow10[ShortPacked] + low, ok
}

// UnpackPreferred is UnpackLong for the bytes that Pack and PackLong write, and reports false for any others.
// The half byte before an even count of digits counts as a digit.
func UnpackPreferred(b []byte) (units int64, ok bool) {
	if len(b) <= shortSize {
		units, ok = Unpack(b, ShortPacked)
	} else {
		units, ok = UnpackLong(b, min(2*len(b)-1, MaxDigits))
		ok = ok && (2*len(b)-1 <= MaxDigits || b[0]>>4 == 0)
	}
	sign := b[len(b)-1] & 0xF
	return units, ok && (sign == signPlus || sign == signMinus && units != 0)
}

// PackLong is Pack for a number of nine or ten bytes.
func PackLong(b []byte, units int64) {
	split, n := len(b)-shortSize, magnitude(units)
	Pack(b[split:], int64(n%1e15))
	PutBinary(b[:split], eightDigits(uint32(n/1e15)))
	if units < 0 {
		b[len(b)-1] &= 0xF0 | signMinus
	}
}
