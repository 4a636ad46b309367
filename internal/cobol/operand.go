package cobol

import (
	"encoding/binary"
	"slices"
	"strconv"
	"strings"
	"unicode/utf16"

	"github.com/clsh/clsh/internal/cobol/diag"
	"github.com/clsh/clsh/internal/cobol/layout"
	"github.com/clsh/clsh/internal/cobol/picture"
	"github.com/clsh/clsh/internal/cobol/syntax"
	"github.com/clsh/clsh/internal/ebcdic"
	"github.com/clsh/clsh/internal/number"
)

// place finds an operand's bytes: between two offsets of static storage, unless locate is set.
type place struct {
	start, end int
	locate     func(*machine) []byte
	// column is set for an item of a table in static storage whose one subscript is an index or like one.
	column *column
	// address, and slice if there is one, are what locate goes by, if it finds a data item.
	address *address
	slice   *slice
}

// column says where the occurrences of an item lie, and where its subscript does.
type column struct{ first, step, indexAt int }

func (p *place) bytes(m *machine) []byte {
	if p.locate != nil {
		return p.locate(m)
	}
	return m.static[p.start:p.end]
}

func (p *place) isStatic() bool { return p.locate == nil }

// operand is anything that a statement reads or writes, with its names resolved.
type operand struct {
	syntax.At
	layout.Shape
	place
	// name is for messages.
	name string
	// item is set for a data item.
	item *layout.Item
	// addressed is set for ADDRESS OF an item.
	addressed *layout.Item
	// varies says that the length is known only at run time.
	varies bool
	// constant holds a literal's characters. With repeats they fill whatever they meet.
	constant []byte
	repeats  bool
	// written is a numeric literal as it stands in the source.
	written string
	// value is set for a number that lies in no data item: a literal, ZERO, a function or an expression.
	value *term
	// unknown marks an operand that has been reported, or that missing source might define.
	unknown bool
}

func (o *operand) isNumber() bool { return o.value != nil || o.IsNumeric() }

func (o *operand) isInteger() bool {
	if o.value != nil {
		return !o.value.floating && o.value.scale <= 0
	}
	return o.IsNumeric() && !o.IsFloat() && o.Scale <= 0
}

// computed returns an operand of a length that only locate knows.
func computed(at syntax.At, name string, category picture.Category, locate func(*machine) []byte) *operand {
	return &operand{At: at, Shape: layout.Shape{Category: category}, name: name, varies: true, place: place{locate: locate}}
}

// pieceOperand stands for whatever bytes a statement has put in machine.piece.
func pieceOperand(at syntax.At, shape layout.Shape, name string) *operand {
	return &operand{At: at, Shape: shape, name: name, place: place{locate: func(m *machine) []byte { return m.piece }}}
}

// unknownOperand returns an operand that fails when it is reached.
func (c *compiler) unknownOperand(at syntax.Expr, name, feature string) *operand {
	c.muted = true
	o := &operand{At: syntax.At{Pos: at.Position()}, Shape: layout.Number(layout.Display, 1, 0, false), name: name, unknown: true}
	o.locate = func(*machine) []byte { panic(unsupportedFault(feature)) }
	return o
}

// invalid reports a wrong operand and returns one to carry on with.
func (c *compiler) invalid(at syntax.Expr, format string, args ...any) *operand {
	c.errorf(at, format, args...)
	return c.unknownOperand(at, "the operand", "An operand in error")
}

// operand resolves something that a statement reads.
func (c *compiler) operand(e syntax.Expr) *operand {
	switch e := e.(type) {
	case *syntax.Literal:
		return c.literal(e)
	case *syntax.Ref:
		if char, ok := c.special.symbolics[e.Name]; ok {
			return figurative(e.At, e.Name, char)
		}
		return c.reference(e, false)
	case syntax.Repeated:
		if o := c.operand(e.Ref); o.repeats {
			return o
		}
		return c.invalid(e, "ALL takes a literal or a symbolic character")
	case allSubscript:
		return c.allSubscript(e)
	case *syntax.Function:
		return c.function(e)
	case *syntax.LengthOf:
		return c.lengthOf(e)
	case *syntax.AddressOf:
		return c.addressOf(e)
	case *syntax.EntryOf:
		return c.entryOf(e)
	case *syntax.Arithmetic:
		return c.numberOperand(e.At, "the expression", c.term(e))
	}
	return c.invalid(e, "Expected a data item or a literal")
}

// receiver resolves a data item that a statement changes.
func (c *compiler) receiver(ref *syntax.Ref) *operand {
	o := c.reference(ref, true)
	if o.item == nil && !o.unknown {
		return c.invalid(ref, "%s is a constant, so it cannot be changed", ref.Name)
	}
	return o
}

// numberOperand returns an operand whose characters, where a statement wants those, are the digits of a term.
func (c *compiler) numberOperand(at syntax.At, name string, t *term) *operand {
	buffer := c.newBuffer()
	o := computed(at, name, picture.Numeric, nil)
	o.value, o.Scale = t, t.scale
	page, exact := c.page, c.standalone(t)
	o.locate = func(m *machine) []byte {
		digits := exact(m).Digits()
		m.buffers[buffer] = page.Append(m.buffer(buffer, 0), strings.Repeat("0", max(t.shown-len(digits), 0))+digits)
		return m.buffers[buffer]
	}
	return o
}

func constantOperand(at syntax.At, name string, category picture.Category, data []byte) *operand {
	data = slices.Clip(append([]byte{}, data...))
	return &operand{At: at, Shape: layout.Shape{Category: category, Size: len(data)}, name: name, constant: data,
		place: place{locate: func(*machine) []byte { return data }}}
}

func figurative(at syntax.At, name string, char byte) *operand {
	o := constantOperand(at, name, picture.Alphanumeric, []byte{char})
	o.repeats = true
	return o
}

func (c *compiler) literal(l *syntax.Literal) *operand {
	o := constantOperand(l.At, "the literal", picture.Alphanumeric, c.literalBytes(l))
	o.repeats = l.All && o.Size > 0 || l.Kind >= syntax.Zero
	switch l.Kind {
	case syntax.National, syntax.NationalHex:
		o.Category = picture.National
	case syntax.Boolean:
		o.Category = picture.Boolean
	case syntax.Null:
		return constantOperand(l.At, "NULL", picture.Pointer, make([]byte, layout.PointerSize))
	case syntax.Zero:
		o.value = constantTerm(number.Value{})
	case syntax.Number, syntax.Float:
		o.value, o.Category, o.written = c.numericLiteral(l), picture.Numeric, l.Text
		o.Digits, o.Scale, o.Signed = o.Size, o.value.scale, strings.ContainsAny(l.Text[:1], "+-")
	}
	return o
}

func (c *compiler) numericLiteral(l *syntax.Literal) *term {
	if l.Kind == syntax.Float {
		f, err := strconv.ParseFloat(l.Text, 64)
		if err != nil {
			c.errorf(l, "The number %s is too large for floating-point", l.Text)
			f = 0
		}
		t := constantTerm(fromFloat(f))
		t.floating = true
		return t
	}
	if len(strings.Trim(l.Text, "+-")) > picture.MaxDigits+strings.Count(l.Text, ".") {
		c.report.Errorf(l.Pos, diag.Limit, "The number has more digits than the limit of %d", picture.MaxDigits)
		return constantTerm(number.Value{})
	}
	v, _ := number.Parse(l.Text)
	return constantTerm(v)
}

// literalBytes returns a literal's characters. Those of a number are its digits.
func (c *compiler) literalBytes(l *syntax.Literal) []byte {
	switch sequence := c.special.collating; l.Kind {
	case syntax.Hex, syntax.NationalHex:
		return []byte(l.Text)
	case syntax.National:
		return appendNational(nil, l.Text)
	case syntax.Number, syntax.Float:
		return c.page.Encode(strings.Replace(strings.TrimLeft(l.Text, "+-"), ".", "", 1))
	case syntax.Zero:
		return []byte{ebcdic.Zero}
	case syntax.Space:
		return []byte{ebcdic.Blank}
	case syntax.Quote:
		if c.apostrophe {
			return c.page.Encode("'")
		}
		return c.page.Encode(`"`)
	case syntax.HighValue:
		if sequence != nil {
			return []byte{sequence.high}
		}
		return []byte{0xFF}
	case syntax.LowValue, syntax.Null:
		if sequence != nil {
			return []byte{sequence.low}
		}
		return []byte{0}
	}
	return c.page.Encode(l.Text)
}

func appendNational(dst []byte, text string) []byte {
	for _, unit := range utf16.Encode([]rune(text)) {
		dst = binary.BigEndian.AppendUint16(dst, unit)
	}
	return dst
}

func decodeNational(data []byte) string {
	units := make([]uint16, len(data)/2)
	for i := range units {
		units[i] = binary.BigEndian.Uint16(data[2*i:])
	}
	return string(utf16.Decode(units))
}

// characterSize returns the bytes that one character of a category takes.
func characterSize(category picture.Category) int {
	if category == picture.National {
		return 2
	}
	return 1
}

func (c *compiler) lengthOf(e *syntax.LengthOf) *operand {
	if ref, ok := e.Item.(*syntax.Ref); ok && ref.Subscripts == nil && ref.Start == nil {
		// The length of a table's element needs no subscript, and that of a linkage item no address.
		if item := c.lookUp(ref); item != nil && !item.Unknown && !item.IsCondition() && item.Entry.Constant == nil {
			return c.length(e.At, c.currentSize(item))
		}
	}
	return c.lengthOperand(e.At, c.operand(e.Item), 1)
}

// lengthOperand returns the length of o, counted in units of so many bytes.
func (c *compiler) lengthOperand(at syntax.At, o *operand, unit int) *operand {
	if o.varies || o.unknown {
		return c.length(at, integer{eval: func(m *machine) int { return len(o.bytes(m)) / unit }})
	}
	return c.length(at, integer{constant: o.Size / unit})
}

// length returns a count as the nine-digit register that LENGTH OF is.
func (c *compiler) length(at syntax.At, n integer) *operand {
	const digits = 9
	t := constantTerm(number.Int(int64(n.constant)))
	if n.eval != nil {
		t = integerTerm(func(m *machine) int64 { return int64(n.eval(m)) })
	}
	t.shown = digits
	o := c.numberOperand(at, "the length", t)
	if n.eval == nil {
		o.constant = make([]byte, digits)
		number.Zone(o.constant, int64(n.constant))
		o.place, o.Size, o.varies = constantOperand(at, "", picture.Numeric, o.constant).place, digits, false
	}
	return o
}
