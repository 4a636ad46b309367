package clrun

import (
	"strings"

	"github.com/clsh/clsh/internal/ebcdic"
	"github.com/clsh/clsh/internal/number"
	"github.com/clsh/clsh/internal/source"
)

// These bytes are the same in every supported character set.
const (
	minusSign = 0x60
	period    = 0x4B
	comma     = 0x6B
)

// parseNumber reads text as CHGVAR does. The built-in functions also take a sign after the digits.
func parseNumber(text string, trailingSign bool) (number.Value, bool) {
	text = strings.Trim(text, " ")
	if trailingSign && text != "" {
		if last := text[len(text)-1:]; last == "-" || last == "+" {
			text = last + strings.TrimRight(text[:len(text)-1], " ")
		} else if first := text[:1]; first == "-" || first == "+" {
			text = first + strings.TrimLeft(text[1:], " ")
		}
	}
	return number.Parse(text)
}

// numberFromText is parseNumber at run time.
func (m *machine) numberFromText(text []byte, trailingSign bool) number.Value {
	if n, ok := plainNumber(ebcdic.TrimRight(text)); ok {
		return n
	}
	decoded := m.frame.Job.CodePage().Trimmed(text)
	n, ok := parseNumber(decoded, trailingSign)
	if !ok {
		const longest = 40
		m.fail("CPF0818", "'"+source.Abbreviate(decoded, longest)+"' is not a number.")
	}
	return n
}

// plainNumber reads the usual number without decoding it: only digits, or digits and a period, few enough for an int64.
func plainNumber(text []byte) (number.Value, bool) {
	units, point := int64(0), -1
	for i, b := range text {
		switch digit := b - ebcdic.Zero; {
		case digit <= 9:
			units = units*10 + int64(digit)
		case b == period && point < 0 && len(text) > 1:
			point = i
		default:
			return number.Value{}, false
		}
	}
	if point < 0 {
		point = len(text) - 1
	}
	return number.New(units, len(text)-1-point), len(text) > 0 && len(text) <= number.MaxDigits
}

// appendMagnitude adds n's digits to dst, without sign or leading zeros but with all its decimals.
func (m *machine) appendMagnitude(dst []byte, n number.Value) []byte {
	var buffer [number.MaxDigits + 2]byte
	digits, format := n.AppendDigits(buffer[:0]), m.frame.Job.DecimalFormat
	width := max(len(digits), n.Scale())
	if format == "J" {
		width = max(width, n.Scale()+1)
	}
	for place := width; place > 0; place-- {
		if place == n.Scale() {
			dst = append(dst, decimalPoint(format))
		}
		digit := byte(ebcdic.Zero)
		if place <= len(digits) {
			digit += digits[len(digits)-place] - '0'
		}
		dst = append(dst, digit)
	}
	return dst
}

func decimalPoint(format string) byte {
	if format == "" {
		return period
	}
	return comma
}

// storeNumberAsText right-aligns n in dst with zeros before it and any minus in the first column.
func (m *machine) storeNumberAsText(dst []byte, n number.Value) {
	var buffer [48]byte
	digits := m.appendMagnitude(buffer[:0], n)
	padding := len(dst) - len(digits)
	if padding < 0 || (padding == 0 && n.Sign() < 0) {
		m.fail("CPF0819", n.String()+" does not fit the characters that it is assigned to.")
	}
	for i := range padding {
		dst[i] = ebcdic.Zero
	}
	copy(dst[padding:], digits)
	if n.Sign() < 0 {
		dst[0] = minusSign
	}
}
