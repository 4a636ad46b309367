package cobol

import (
	"bytes"
	"math"
	"slices"

	"github.com/clsh/clsh/internal/cobol/layout"
	"github.com/clsh/clsh/internal/cobol/picture"
	"github.com/clsh/clsh/internal/cobol/syntax"
)

// chars is an operand of STRING, UNSTRING or INSPECT. A figurative constant is one character there.
type chars struct {
	constant []byte
	place
}

func (t *chars) bytes(m *machine) []byte {
	if t.constant != nil {
		return t.constant
	}
	return t.place.bytes(m)
}

// chars returns nil for an operand that was left out.
func (c *compiler) chars(e syntax.Expr) *chars {
	if e == nil {
		return nil
	}
	o := c.displayItem(c.operand(e))
	return &chars{o.constant, o.place}
}

// displayItem checks that an operand is made of characters.
func (c *compiler) displayItem(o *operand) *operand {
	switch {
	case o.Category == picture.National:
		const feature = "STRING, UNSTRING or INSPECT of national data"
		c.report.Unsupported(o.Pos, feature)
		return c.unknownOperand(o, o.name, feature)
	case o.Storage != layout.Display || o.IsPointer():
		return c.invalid(o, "This statement needs an item of usage DISPLAY, and %s is not one", o.name)
	}
	return o
}

// index is bytes.Index with a short path for one character.
func index(text, pattern []byte) int {
	if len(pattern) == 1 {
		return bytes.IndexByte(text, pattern[0])
	}
	return bytes.Index(text, pattern)
}

func (c *compiler) stringStatement(s *syntax.String) {
	type piece struct{ value, delimiter *chars }
	pieces := each(s.Pieces, func(p syntax.Piece) piece { return piece{c.chars(p.Value), c.chars(p.Delimiter)} })
	into, pointer := c.displayItem(c.receiver(s.Into)).place, c.counter(s.Pointer)
	c.branch(func(m *machine) (overflow bool) {
		dst, at := into.bytes(m), 0
		if pointer != nil {
			if at = pointer.get(m) - 1; at < 0 || at >= len(dst) {
				return true
			}
		}
		for _, p := range pieces {
			text := p.value.bytes(m)
			if p.delimiter != nil {
				if end := index(text, p.delimiter.bytes(m)); end >= 0 {
					text = text[:end]
				}
			}
			n := copy(dst[at:], text)
			if at += n; n < len(text) {
				overflow = true
				break
			}
		}
		if pointer != nil {
			pointer.set(m, at+1)
		}
		return overflow
	}, s.Overflow)
}

// unstring is a compiled UNSTRING statement.
type unstring struct {
	from              place
	delimiters        []delimiter
	fields            []unstringField
	pointer, tallying *counter
	// ending numbers the delimiters from 1, if there are several and each is one constant character.
	ending *[256]uint8
}

type delimiter struct {
	*chars
	all bool
}

// unstringField holds the moves from machine.piece to a receiver and to its DELIMITER item.
type unstringField struct {
	item            *operand
	move, delimiter func(*machine)
	count           *counter
}

func (c *compiler) unstring(s *syntax.Unstring) {
	u := &unstring{from: c.displayItem(c.operand(s.From)).place, pointer: c.counter(s.Pointer), tallying: c.counter(s.Tallying)}
	u.delimiters = each(s.Delimiters, func(d syntax.Delimiter) delimiter { return delimiter{c.chars(d.Value), d.All} })
	u.ending = numbered(u.delimiters)
	piece := pieceOperand(s.At, layout.Text(0), "a part of the text")
	piece.varies = true
	u.fields = each(s.Fields, func(f syntax.Field) unstringField {
		field := unstringField{item: c.receiver(f.Item), count: c.counter(f.Count)}
		if field.move = c.move(piece, field.item); f.Delimiter != nil {
			field.delimiter = c.move(piece, c.receiver(f.Delimiter))
		}
		return field
	})
	c.branch(u.run, s.Overflow)
}

func numbered(delimiters []delimiter) *[256]uint8 {
	isOther := func(d delimiter) bool { return len(d.constant) != 1 }
	if len(delimiters) < 2 || len(delimiters) > math.MaxUint8 || slices.ContainsFunc(delimiters, isOther) {
		return nil
	}
	var numbers [256]uint8
	for i, d := range slices.Backward(delimiters) {
		numbers[d.constant[0]] = uint8(i + 1)
	}
	return &numbers
}

func (u *unstring) run(m *machine) (overflow bool) {
	text, at, filled := u.from.bytes(m), 0, 0
	if u.pointer != nil {
		if at = u.pointer.get(m) - 1; at < 0 || at >= len(text) {
			return true
		}
	}
	for ; filled < len(u.fields) && at < len(text); filled++ {
		field := &u.fields[filled]
		length, found, skipped := u.next(m, text[at:], field.item)
		m.piece = text[at : at+length]
		field.move(m)
		if field.delimiter != nil {
			m.piece = found
			field.delimiter(m)
		}
		if field.count != nil {
			field.count.set(m, length)
		}
		at += length + skipped
	}
	if u.pointer != nil {
		u.pointer.set(m, at+1)
	}
	if u.tallying != nil {
		u.tallying.add(m, filled)
	}
	return at < len(text)
}

// next finds the length of the next field, the delimiter that ends it, and how much that delimiter takes.
func (u *unstring) next(m *machine, text []byte, receiver *operand) (length int, found []byte, skipped int) {
	if len(u.delimiters) == 0 {
		if length = len(receiver.bytes(m)); receiver.SignSeparate {
			length--
		}
		return min(length, len(text)), nil, 0
	}
	length, found, all := u.first(m, text)
	// The first character is tested apart, which is all that most delimiters need.
	for skipped = len(found); all && length+skipped < len(text) && text[length+skipped] == found[0]; skipped += len(found) {
		if len(found) > 1 && !bytes.HasPrefix(text[length+skipped:], found) {
			break
		}
	}
	return length, found, skipped
}

// first returns the place of the delimiter that comes first, or the end of the text.
func (u *unstring) first(m *machine, text []byte) (at int, found []byte, all bool) {
	if u.ending != nil {
		for i, char := range text {
			if n := u.ending[char]; n != 0 {
				return i, u.delimiters[n-1].constant, u.delimiters[n-1].all
			}
		}
		return len(text), nil, false
	}
	at = len(text)
	for _, d := range u.delimiters {
		pattern := d.bytes(m)
		if i := index(text[:min(at+len(pattern), len(text))], pattern); i >= 0 && i < at && len(pattern) > 0 {
			at, found, all = i, pattern, d.all
		}
	}
	return at, found, all
}
