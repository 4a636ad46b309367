package number

import "strings"

// The signs that IBM i writes.
const (
	signPlus  = 0xF
	signMinus = 0xD
)

// ShortPacked is the most digits that Unpack and Pack take: what fits eight bytes.
const ShortPacked = 15

// PackedSize returns the bytes that a packed number of so many digits takes.
func PackedSize(digits int) int { return digits/2 + 1 }

func isMinus(sign byte) bool { return sign == signMinus || sign == 0xB }

// Unpack reads the units of a packed number of at most ShortPacked digits. It reports false for bad decimal data.
// The spare half byte before an even count of digits is ignored.
func Unpack(b []byte, digits int) (int64, bool) {
	raw := Unsigned(b)
	sign, x := byte(raw&0xF), raw>>4&(1<<(uint(4*digits)&63)-1)
	// Adding 6 to a half byte carries exactly when it is not a digit.
	valid := sign > 9 && ((x+0x0666666666666666)^x)&0x1111111111111110 == 0
	x -= (16 - 10) * (x >> 4 & 0x0F0F0F0F0F0F0F0F)
	x -= (1<<8 - 100) * (x >> 8 & 0x00FF00FF00FF00FF)
	x -= (1<<16 - 1e4) * (x >> 16 & 0x0000FFFF0000FFFF)
	x -= (1<<32 - 1e8) * (x >> 32)
	if isMinus(sign) {
		return -int64(x), valid
	}
	return int64(x), valid
}

// Pack writes units, which must fit, to a packed number of at most eight bytes.
func Pack(b []byte, units int64) {
	raw, n := uint64(signPlus), uint64(units)
	if units < 0 {
		raw, n = signMinus, uint64(-units)
	}
	if n >= 1e8 {
		raw |= eightDigits(uint32(n/1e8)) << 36
		n %= 1e8
	}
	PutBinary(b, raw|eightDigits(uint32(n))<<4)
}

// eightDigits returns n, which is below 1e8, with a digit in each half byte.
// In two groups of four digits at once, it adds to each power of ten what that lacks of the power of sixteen.
func eightDigits(n uint32) uint64 {
	const both = 1<<32 | 1
	x := uint64(n) + uint64(n/1e4)*(1<<32-1e4)
	x += 6*(x*6554>>16&(0x3FF*both)) + 96*(x*5243>>19&(0x7F*both)) + 1536*(x*8389>>23&(0xF*both))
	return uint64(uint32(x>>16 | x))
}

// LoadPacked reads a packed number of any length. It reports false for bad decimal data.
func LoadPacked(b []byte, digits, scale int) (Value, bool) {
	if digits <= ShortPacked {
		units, ok := Unpack(b, digits)
		return Value{units: units, scale: scale}, ok
	}
	first := 2*len(b) - 1 - digits
	return fromDigits(digits, scale, b[len(b)-1]&0xF, func(i int) byte {
		return b[(first+i)/2] >> (4 - 4*((first+i)%2)) & 0xF
	})
}

// StorePacked writes v, with extra decimals cut. If v is too large it reports false and leaves b as it was.
func StorePacked(b []byte, digits, scale int, v Value) bool {
	if digits <= ShortPacked {
		units, ok := v.Units(scale)
		if ok = ok && magnitude(units) < uint64(Pow10[digits]); ok {
			Pack(b, units)
		}
		return ok
	}
	text, sign, ok := toDigits(v, digits, scale)
	if !ok {
		return false
	}
	text = strings.Repeat("0", 2*len(b)-1-digits) + text + string(rune('0'+sign))
	for i := range b {
		b[i] = (text[2*i]-'0')<<4 | (text[2*i+1] - '0')
	}
	return true
}

// fromDigits builds a number from its sign half byte and its digits, first to last.
func fromDigits(count, scale int, sign byte, digit func(int) byte) (Value, bool) {
	var v Value
	for i := range count {
		d := digit(i)
		if d > 9 {
			return Value{}, false
		}
		v = v.Mul(Value{units: 10}).Add(Value{units: int64(d)})
	}
	if isMinus(sign) {
		v = v.Neg()
	}
	return v.Mul(Value{units: 1, scale: scale}), sign > 9
}

// toDigits returns exactly count digits of v and its sign half byte, if v fits.
func toDigits(v Value, count, scale int) (text string, sign byte, ok bool) {
	v = v.Truncate(scale)
	text, sign = v.Digits(), signPlus
	if v.Sign() < 0 {
		sign = signMinus
	}
	if len(text) > count {
		return "", 0, false
	}
	return strings.Repeat("0", count-len(text)) + text, sign, true
}
