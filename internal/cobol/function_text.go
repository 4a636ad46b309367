package cobol

import (
	"bytes"
	"slices"
	"strings"

	"github.com/clsh/clsh/internal/cobol/layout"
	"github.com/clsh/clsh/internal/cobol/picture"
	"github.com/clsh/clsh/internal/cobol/syntax"
	"github.com/clsh/clsh/internal/ebcdic"
	"github.com/clsh/clsh/internal/number"
)

func textFunction(name string) intrinsic {
	switch name {
	case "LENGTH":
		return intrinsic{1, 1, func(c *compiler, f *syntax.Function) *operand {
			o := c.operand(f.Args[0])
			return c.lengthOperand(f.At, o, characterSize(o.Category))
		}}
	case "UPPER-CASE", "LOWER-CASE":
		return intrinsic{1, 1, (*compiler).changeCase}
	case "REVERSE":
		return intrinsic{1, 1, (*compiler).reverse}
	case "TRIM", "TRIML", "TRIMR":
		return intrinsic{1, 2, (*compiler).trim}
	case "CHAR":
		return intrinsic{1, 1, (*compiler).char}
	case "ORD":
		return intrinsic{1, 1, (*compiler).ord}
	case "NUMVAL":
		return intrinsic{1, 1, (*compiler).numval}
	case "NUMVAL-C":
		return intrinsic{1, 2, (*compiler).numval}
	case "NATIONAL-OF":
		return intrinsic{1, 1, func(c *compiler, f *syntax.Function) *operand { return renamed(c.asNational(c.textArgument(f))) }}
	case "DISPLAY-OF":
		return intrinsic{1, 1, func(c *compiler, f *syntax.Function) *operand { return c.displayOf(c.asNational(c.textArgument(f))) }}
	case "UTF8STRING":
		return intrinsic{1, 1, func(c *compiler, f *syntax.Function) *operand {
			text := c.asNational(c.textArgument(f))
			return computed(f.At, f.Name, picture.Alphanumeric, func(m *machine) []byte { return []byte(decodeNational(text.bytes(m))) })
		}}
	}
	return intrinsic{}
}

// renamed returns an operand with o's characters that is no data item.
func renamed(o *operand) *operand { return computed(o.At, o.name, o.textCategory(), o.bytes) }

func (o *operand) textCategory() picture.Category {
	if o.Category == picture.National {
		return picture.National
	}
	return picture.Alphanumeric
}

func (c *compiler) textArgument(f *syntax.Function) *operand {
	o := c.operand(f.Args[0])
	if o.Storage != layout.Display || o.IsPointer() {
		return c.invalid(o, "FUNCTION %s takes characters, and %s is not a DISPLAY item", f.Name, o.name)
	}
	return o
}

// displayOf returns national text in the program's character set.
func (c *compiler) displayOf(o *operand) *operand {
	return c.formatted(o, func(m *machine) string { return decodeNational(o.bytes(m)) })
}

// rewritten returns a copy of an operand's characters, changed in place.
func (c *compiler) rewritten(o *operand, change func([]byte)) *operand {
	buffer := c.newBuffer()
	copied := computed(o.At, o.name, o.textCategory(), func(m *machine) []byte {
		text := o.bytes(m)
		own := m.buffer(buffer, len(text))
		copy(own, text)
		change(own)
		return own
	})
	copied.Size, copied.varies = o.Size, o.varies
	return copied
}

func (c *compiler) changeCase(f *syntax.Function) *operand {
	o, table, convert := c.textArgument(f), &c.page.Upper, strings.ToUpper
	if f.Name == "LOWER-CASE" {
		table, convert = &c.page.Lower, strings.ToLower
	}
	if o.Category == picture.National {
		return c.rewritten(o, func(text []byte) { copy(text, appendNational(nil, convert(decodeNational(text)))) })
	}
	return c.rewritten(o, func(text []byte) { ebcdic.Translate(text, table) })
}

func (c *compiler) reverse(f *syntax.Function) *operand {
	o := c.textArgument(f)
	return c.rewritten(o, func(text []byte) {
		if slices.Reverse(text); o.Category == picture.National {
			for pair := range slices.Chunk(text, 2) {
				slices.Reverse(pair)
			}
		}
	})
}

// trim takes the characters to remove as its second argument, or LEADING or TRAILING.
func (c *compiler) trim(f *syntax.Function) *operand {
	o, left, right := c.textArgument(f), f.Name != "TRIMR", f.Name != "TRIML"
	unwanted := figurative(f.At, "SPACE", ebcdic.Blank)
	if len(f.Args) > 1 {
		if side, ok := f.Args[1].(*syntax.Keyword); ok {
			left, right = side.Word == "LEADING", side.Word == "TRAILING"
		} else {
			unwanted = c.operand(f.Args[1])
		}
	}
	unit := characterSize(o.Category)
	if unit > 1 {
		unwanted = c.asNational(unwanted)
	}
	return computed(f.At, f.Name, o.textCategory(), func(m *machine) []byte {
		text, set := o.bytes(m), unwanted.bytes(m)
		inSet := func(char []byte) bool {
			for at := 0; at+unit <= len(set); at += unit {
				if set[at] == char[0] && set[at+unit-1] == char[unit-1] {
					return true
				}
			}
			return false
		}
		for left && len(text) > 0 && inSet(text) {
			text = text[unit:]
		}
		for right && len(text) > 0 && inSet(text[len(text)-unit:]) {
			text = text[:len(text)-unit]
		}
		return text
	})
}

func (c *compiler) char(f *syntax.Function) *operand {
	ordinal, sequence, buffer := c.integerOf(c.numericArgument(f.Args[0])), c.special.collating, c.newBuffer()
	return computed(f.At, f.Name, picture.Alphanumeric, func(m *machine) []byte {
		n, char := ordinal.get(m), m.buffer(buffer, 1)
		if n < 1 || n > 256 {
			panic(argumentFault(f, "It takes 1 to 256, not %d.", n))
		}
		char[0] = sequence.character(n)
		return char
	})
}

func (c *compiler) ord(f *syntax.Function) *operand {
	o, sequence := c.textArgument(f), c.special.collating
	return c.numberOperand(f.At, f.Name, integerTerm(func(m *machine) int64 {
		text := o.bytes(m)
		if len(text) == 0 {
			panic(argumentFault(f, "It takes one character."))
		}
		return int64(sequence.weight(text[0])) + 1
	}))
}

func (c *compiler) numval(f *syntax.Function) *operand {
	o, page := c.textArgument(f), c.page
	if o.Category == picture.National {
		o = c.displayOf(o)
	}
	reader := numberReader{point: page.Encode(".")[0], credit: page.Encode("CR"), debit: page.Encode("DB"), upper: &page.Upper}
	separator := page.Encode(",")[0]
	if c.special.conventions.DecimalComma {
		reader.point, separator = separator, reader.point
	}
	currency := constantOperand(f.At, "", picture.Alphanumeric, nil)
	if f.Name == "NUMVAL-C" {
		if reader.separator, currency = separator, c.currencySign(f.At); len(f.Args) > 1 {
			currency = c.operand(f.Args[1])
		}
	}
	return c.numberOperand(f.At, f.Name, &term{loose: true, scale: looseScale, digits: manyDigits, exact: func(m *machine) number.Value {
		v, ok := reader.read(o.bytes(m), ebcdic.TrimRight(currency.bytes(m)))
		if !ok {
			panic(argumentFault(f, "%s holds %q, which is not a number.", o.name, page.Trimmed(o.bytes(m))))
		}
		return v
	}})
}

func (c *compiler) currencySign(at syntax.At) *operand {
	sign := c.page.Encode("$")
	for owner := c; owner != nil; owner = owner.outer {
		if clauses := owner.tree.Environment.Currencies; len(clauses) > 0 {
			sign = c.literalBytes(clauses[0].Sign)
		}
	}
	return constantOperand(at, "the currency sign", picture.Alphanumeric, sign)
}

// numberReader reads the argument of NUMVAL and NUMVAL-C. A separator of 0 is none.
type numberReader struct {
	point, separator byte
	credit, debit    []byte
	upper            *[256]byte
}

// read takes blanks alone as zero.
func (r *numberReader) read(text, currency []byte) (v number.Value, ok bool) {
	negative, signs, digits, scale, ended := false, 0, 0, -1, false
	for ; len(text) > 0; text = text[1:] {
		switch char := text[0]; {
		case char >= ebcdic.Zero && char <= ebcdic.Zero+9 && !ended && digits < picture.MaxDigits:
			if v, digits = v.Mul(number.Int(10)).Add(number.Int(int64(char&0xF))), digits+1; scale >= 0 {
				scale++
			}
		case char == r.point && scale < 0 && !ended:
			scale = 0
		case char == r.separator && char != 0 && digits > 0 && scale < 0:
		case char == ebcdic.Blank:
			ended = digits > 0
		case char == picture.Plus || char == picture.Minus:
			negative, signs, ended = char == picture.Minus, signs+1, digits > 0
		case digits == 0 && len(currency) > 0 && bytes.HasPrefix(text, currency):
			text, currency = text[len(currency)-1:], nil
		case digits > 0 && (r.startsWith(text, r.credit) || r.startsWith(text, r.debit)):
			text, negative, signs, ended = text[1:], true, signs+1, true
		default:
			return v, false
		}
	}
	if v = v.Mul(number.New(1, max(scale, 0))); negative {
		v = v.Neg()
	}
	return v, signs <= 1
}

func (r *numberReader) startsWith(text, letters []byte) bool {
	return len(text) > 1 && r.upper[text[0]] == letters[0] && r.upper[text[1]] == letters[1]
}
