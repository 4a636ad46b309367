package cobol

import (
	"iter"
	"slices"

	"github.com/clsh/clsh/internal/cobol/layout"
	"github.com/clsh/clsh/internal/cobol/picture"
	"github.com/clsh/clsh/internal/cobol/syntax"
	"github.com/clsh/clsh/internal/ebcdic"
	"github.com/clsh/clsh/internal/number"
)

// largestImage is the longest receiver for which the result of moving a constant is worked out in advance.
const largestImage = 4096

func (c *compiler) moveStatement(s *syntax.Move) {
	if s.Corresponding {
		for _, ref := range s.To {
			for from, to := range c.corresponding(s.From, ref) {
				c.emitMove(from, to)
			}
		}
		return
	}
	from := c.operand(s.From)
	if len(s.To) > 1 && from.constant == nil && !from.isStatic() {
		from = c.snapshot(from)
	}
	for _, ref := range s.To {
		to := c.receiver(ref)
		if to.Category == picture.Index || from.Category == picture.Index || to.IsPointer() {
			c.errorf(ref, "MOVE does not take an index or a pointer; use SET")
		}
		c.emitMove(from, to)
	}
}

// snapshot emits a step that evaluates an operand once, and returns an operand for what it found.
func (c *compiler) snapshot(o *operand) *operand {
	if o.value != nil {
		o.value.settle(o.value.decimals())
		save, kept := c.saved(o.value)
		kept.shown = o.value.shown
		c.do(save)
		return c.numberOperand(o.At, o.name, kept)
	}
	buffer, kept := c.newBuffer(), *o
	c.do(func(m *machine) {
		b := o.bytes(m)
		copy(m.buffer(buffer, len(b)), b)
	})
	kept.place = place{locate: func(m *machine) []byte { return m.buffers[buffer] }}
	return &kept
}

// emitMove adds an elementary or group move.
func (c *compiler) emitMove(from, to *operand) {
	move, image := c.moveOrImage(from, to)
	c.do(move)
	c.offer(moveShortcut(from, to, image))
}

// move compiles an elementary or group move.
func (c *compiler) move(from, to *operand) func(*machine) {
	move, _ := c.moveOrImage(from, to)
	return move
}

// moveOrImage also returns what the receiver will hold, if that is known.
func (c *compiler) moveOrImage(from, to *operand) (move func(*machine), image []byte) {
	if from.constant != nil && !to.varies && !to.unknown && to.Size <= largestImage {
		if image := make([]byte, to.Size); c.constantMove(from, to.Shape, image) {
			at := to.place
			return func(m *machine) { copy(at.bytes(m), image) }, image
		}
	}
	return c.generalMove(from, to), nil
}

func (c *compiler) generalMove(from, to *operand) func(*machine) {
	switch {
	case from.unknown || to.unknown:
		return moveText(from, to)
	case from.IsPointer() != to.IsPointer() && from.Category != picture.Group && to.Category != picture.Group:
		c.errorf(from, "A pointer can be set only from another pointer")
		return moveText(from, to)
	case to.HoldsNumber() && (from.isNumber() || from.Category == picture.NumericEdited):
		return c.moveNumber(from, to)
	case from.repeats:
		return c.moveRepeated(from, to)
	case from.Category == picture.Group || to.Category == picture.Group || to.IsPointer():
		return moveText(from, to)
	case to.HoldsNumber():
		return c.moveTextToNumber(from, to)
	case to.Category == picture.National:
		return moveNational(c.asNational(c.asText(from)), to)
	case to.Category == picture.Alphabetic && from.isNumber() || from.Category == picture.National:
		c.errorf(from, "%s is %s and cannot be moved to an item that is %s", from.name, from.Category, to.Category)
	case to.Editing != nil:
		from = c.asText(from)
		return func(m *machine) { to.Editing.EditText(to.bytes(m), from.bytes(m)) }
	}
	return moveText(c.asText(from), to)
}

func moveText(from, to *operand) func(*machine) {
	src, dst := from.place, to.place
	switch fixed := !from.varies && !to.varies; {
	case to.Justified:
		return func(m *machine) { alignRight(dst.bytes(m), src.bytes(m), []byte{ebcdic.Blank}) }
	case fixed && to.Size == 1 && from.Size >= 1:
		return func(m *machine) { dst.bytes(m)[0] = src.bytes(m)[0] }
	case fixed && from.Size >= to.Size:
		return func(m *machine) { copy(dst.bytes(m), src.bytes(m)) }
	}
	return func(m *machine) { ebcdic.Assign(dst.bytes(m), src.bytes(m)) }
}

func alignRight(dst, src, blank []byte) {
	spare := max(len(dst)-len(src), 0)
	copy(dst[spare:], src[len(src)-(len(dst)-spare):])
	repeat(dst[:spare], blank)
}

const nationalBlank = "\x00 "

func moveNational(from, to *operand) func(*machine) {
	return func(m *machine) {
		if dst, src := to.bytes(m), from.bytes(m); to.Justified {
			alignRight(dst, src, []byte(nationalBlank))
		} else {
			repeat(dst[copy(dst, src):], []byte(nationalBlank))
		}
	}
}

// asNational returns text as UTF-16.
func (c *compiler) asNational(o *operand) *operand {
	switch {
	case o.Category == picture.National || o.unknown:
		return o
	case o.constant != nil:
		converted := constantOperand(o.At, o.name, picture.National, appendNational(nil, c.page.Decode(o.constant)))
		if converted.repeats = o.repeats; o.repeats && o.constant[0] == 0xFF {
			converted.constant[0], converted.constant[1] = 0xFF, 0xFF
		}
		return converted
	}
	buffer, page := c.newBuffer(), c.page
	return computed(o.At, o.name, picture.National, func(m *machine) []byte {
		m.buffers[buffer] = appendNational(m.buffer(buffer, 0), page.Decode(o.bytes(m)))
		return m.buffers[buffer]
	})
}

// asText returns an operand as characters. Those of a numeric item are its digits, without the sign.
func (c *compiler) asText(o *operand) *operand {
	if o.isNumber() && !o.isInteger() && o.Category != picture.ExternalFloat {
		c.errorf(o, "%s is not an integer, so it cannot stand for characters", o.name)
	}
	if o.value != nil || !o.IsNumeric() || o.IsFloat() || o.IsZoned() && !o.Signed && o.Scale >= 0 {
		return o
	}
	return c.converted(o, layout.Number(layout.Display, o.Digits-min(o.Scale, 0), max(o.Scale, 0), false))
}

// converted returns an operand for the value of o in another shape, kept in a buffer of its own.
func (c *compiler) converted(o *operand, shape layout.Shape) *operand {
	buffer := c.newBuffer()
	kept := &operand{At: o.At, Shape: shape, name: o.name, place: place{locate: func(m *machine) []byte { return m.buffer(buffer, shape.Size) }}}
	fill := c.move(o, kept)
	return &operand{At: o.At, Shape: shape, name: o.name, place: place{locate: func(m *machine) []byte {
		fill(m)
		return m.buffers[buffer]
	}}}
}

func (c *compiler) moveRepeated(from, to *operand) func(*machine) {
	if to.Category == picture.National {
		from = c.asNational(from)
	}
	pattern := from.constant
	digits := !slices.ContainsFunc(pattern, func(char byte) bool { return char < ebcdic.Zero || char > ebcdic.Zero+9 })
	if to.Category == picture.AlphanumericEdited || to.HoldsNumber() && digits {
		text := make([]byte, to.Size)
		if to.HoldsNumber() {
			text = make([]byte, max(to.Digits-to.Scale, 1))
		}
		repeat(text, pattern)
		return c.generalMove(constantOperand(from.At, from.name, picture.Alphanumeric, text), to)
	}
	return func(m *machine) { repeat(to.bytes(m), pattern) }
}

func (c *compiler) moveNumber(from, to *operand) func(*machine) {
	if from.value == nil && from.Shape == to.Shape && from.Editing == nil {
		return moveText(from, to)
	}
	if from.value == nil && from.IsZoned() && to.IsZoned() && !to.PlusIsC {
		return moveZoned(from, to)
	}
	t := valueOf(from)
	t.settle(max(t.decimals(), to.Scale))
	assign := c.assign(t, result{operand: to})
	return func(m *machine) { assign(m) }
}

// moveZoned lines digits up without reading them, as IBM i does, so bad data passes through.
//
//go:noinline // or Go would not inline the calls in the closure
func moveZoned(from, to *operand) func(*machine) {
	src, dst, shift, signed := from.place, to.place, to.Scale-from.Scale, to.Signed
	return func(m *machine) {
		var digits [picture.MaxDigits]byte
		b := src.bytes(m)
		negative := b[len(b)-1]>>4 == 0xD || b[len(b)-1]>>4 == 0xB
		out := dst.bytes(m)
		alignDigits(out, digits[:copy(digits[:], b)], shift)
		if negative && signed && slices.ContainsFunc(out, func(d byte) bool { return d != ebcdic.Zero }) {
			out[len(out)-1] &= 0xDF
		}
	}
}

// alignDigits writes the digits of src, with shift zeros after them, at the right of dst.
func alignDigits(dst, src []byte, shift int) {
	skip := len(src) + shift - len(dst)
	for i := range dst {
		if at := i + skip; uint(at) < uint(len(src)) {
			dst[i] = src[at] | ebcdic.Zero
		} else {
			dst[i] = ebcdic.Zero
		}
	}
}

// moveTextToNumber reads text as an unsigned integer, by the low half of each byte.
func (c *compiler) moveTextToNumber(from, to *operand) func(*machine) {
	switch from.Category {
	case picture.Alphabetic, picture.AlphanumericEdited:
		c.errorf(from, "%s is %s and cannot be moved to an item that is %s", from.name, from.Category, to.Category)
	case picture.National:
		from = c.displayOf(from)
	}
	if to.IsZoned() && !to.PlusIsC {
		return func(m *machine) { alignDigits(to.bytes(m), from.bytes(m), to.Scale) }
	}
	wanted := max(to.Capacity()-to.Scale, 1)
	if to.IsFloat() {
		wanted = picture.MaxDigits
	}
	assign := c.assign(&term{digits: wanted, exact: func(m *machine) number.Value {
		var digits [picture.MaxDigits + 1]byte
		text := from.bytes(m)
		zoned := digits[:max(min(len(text), wanted, len(digits)), 1)]
		alignDigits(zoned, text, 0)
		v, ok := number.LoadZoned(zoned, 0)
		if !ok {
			panic(decimalFault(m, from))
		}
		return v
	}}, result{operand: to})
	return func(m *machine) { assign(m) }
}

// corresponding yields the pairs of items that have the same names in two groups.
func (c *compiler) corresponding(from syntax.Expr, to *syntax.Ref) iter.Seq2[*operand, *operand] {
	return func(yield func(from, to *operand) bool) {
		source, target := c.operand(from), c.receiver(to)
		if source.unknown || target.unknown {
			c.do(moveText(source, target))
			return
		}
		if source.Category != picture.Group || target.Category != picture.Group {
			c.errorf(from, "CORRESPONDING takes two groups")
			return
		}
		for _, pair := range matching(source.item, target.item) {
			if !yield(c.access(pair[0], from.(*syntax.Ref), false), c.access(pair[1], to, true)) {
				return
			}
		}
	}
}

func matching(from, to *layout.Item) [][2]*layout.Item {
	takesPart := func(it *layout.Item) bool {
		return it.Name != "" && it.Redefines == nil && it.Occurs == 0 && it.Category <= picture.Group
	}
	var pairs [][2]*layout.Item
	for _, a := range from.Children {
		at := slices.IndexFunc(to.Children, func(b *layout.Item) bool { return b.Name == a.Name && takesPart(b) })
		switch {
		case at < 0 || !takesPart(a):
		case a.Children != nil && to.Children[at].Children != nil:
			pairs = append(pairs, matching(a, to.Children[at])...)
		default:
			pairs = append(pairs, [2]*layout.Item{a, to.Children[at]})
		}
	}
	return pairs
}
