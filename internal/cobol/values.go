package cobol

import (
	"slices"

	"github.com/clsh/clsh/internal/cobol/diag"
	"github.com/clsh/clsh/internal/cobol/layout"
	"github.com/clsh/clsh/internal/cobol/picture"
	"github.com/clsh/clsh/internal/cobol/syntax"
	"github.com/clsh/clsh/internal/ebcdic"
)

// initialValue writes an item's VALUE, or its default, into the storage of its record.
func (c *compiler) initialValue(item *layout.Item, record []byte) {
	c.muted = false
	element := record[item.Offset:][:item.Size]
	switch {
	case item.Entry.Constant != nil || item.Unknown && item.Children == nil:
		return
	case item.Entry.Values != nil:
		c.valueClause(item, element)
	case item.Children != nil:
		for _, child := range item.Children {
			if child.Redefines == nil {
				c.initialValue(child, record)
			}
		}
	case c.zeroInitialize:
	case c.noInitialize:
		ebcdic.Fill(element)
	default:
		if value := c.defaultValue(&item.Shape, item.Entry.Name.At); value != nil {
			c.constantMove(value, item.Shape, element)
		}
	}
	repeat(record[item.Offset:][:item.Extent()], element)
}

// defaultValue returns what INITIALIZE moves to an item, or nil if it leaves such an item alone.
func (c *compiler) defaultValue(shape *layout.Shape, at syntax.At) *operand {
	switch {
	case shape.Category > picture.Group:
		return nil
	case shape.HoldsNumber() || shape.Category == picture.Boolean:
		return c.literal(&syntax.Literal{At: at, Kind: syntax.Zero})
	}
	return c.literal(&syntax.Literal{At: at, Kind: syntax.Space})
}

func (c *compiler) valueClause(item *layout.Item, element []byte) {
	value, shape := c.operand(item.Entry.Values[0].From), item.Shape
	wrong := func(why string) { c.report.Errorf(value.Pos, diag.Data, "The VALUE of %s %s", item.Title(), why) }
	ref, isRef := item.Entry.Values[0].From.(*syntax.Ref)
	switch {
	case value.unknown && (!isRef || len(c.candidates(ref)) != 1):
		return
	case value.constant == nil:
		wrong("must be a literal")
		return
	case shape.Category == picture.Numeric && !value.repeats && value.value == nil:
		wrong("must be numeric")
		return
	case shape.Category == picture.Numeric && value.value != nil && !shape.IsFloat():
		if v := value.value.constant; !shape.Fits(v) || v.Sign() < 0 && !shape.Signed {
			wrong("does not fit its PICTURE")
		}
	case shape.Category != picture.National && !shape.IsPointer() && (value.value == nil || !shape.HoldsNumber()):
		// A VALUE is neither edited nor justified.
		shape = layout.Text(shape.Size)
	}
	c.constantMove(value, shape, element)
}

// constantMove does a MOVE of a constant while compiling. It reports false if that has to wait until run time.
func (c *compiler) constantMove(from *operand, shape layout.Shape, dst []byte) (done bool) {
	to := &operand{At: from.At, Shape: shape, name: "the item", place: place{end: len(dst)}}
	move := c.generalMove(from, to)
	defer func() {
		if cause := recover(); cause != nil {
			if _, isFault := cause.(*fault); !isFault {
				panic(cause)
			}
		}
	}()
	move(&machine{static: dst})
	return true
}

// repeat fills dst with copies of pattern.
func repeat(dst, pattern []byte) {
	for filled := copy(dst, pattern); filled > 0 && filled < len(dst); {
		filled += copy(dst[filled:], dst[:filled])
	}
}

func (c *compiler) initialize(s *syntax.Initialize) {
	for _, ref := range s.Items {
		target := c.receiver(ref)
		if target.unknown || target.Category != picture.Group {
			c.initializeField(s, target)
			continue
		}
		c.initializeGroup(s, target)
	}
}

// replacementFor returns what INITIALIZE moves to an item of a shape, or nil.
func (c *compiler) replacementFor(s *syntax.Initialize, shape *layout.Shape) *operand {
	if s.Replacing == nil {
		return c.defaultValue(shape, s.At)
	}
	categories := map[picture.Category]string{
		picture.Alphabetic: "ALPHABETIC", picture.Alphanumeric: "ALPHANUMERIC", picture.AlphanumericEdited: "ALPHANUMERIC-EDITED",
		picture.Numeric: "NUMERIC", picture.ExternalFloat: "NUMERIC", picture.NumericEdited: "NUMERIC-EDITED",
		picture.Boolean: "BOOLEAN", picture.National: "NATIONAL",
	}
	at := slices.IndexFunc(s.Replacing, func(r syntax.Replacement) bool { return r.Category == categories[shape.Category] })
	if at < 0 {
		return nil
	}
	return c.operand(s.Replacing[at].By)
}

func (c *compiler) initializeField(s *syntax.Initialize, field *operand) {
	if value := c.replacementFor(s, &field.Shape); value != nil {
		c.emitMove(value, field)
	}
}

// patch is a run of bytes that INITIALIZE sets: to constant data, or else by a move to machine.piece.
type patch struct {
	offset, size int
	data         []byte
	move         func(*machine)
	// each holds the patches of one element of a table, whose elements are size bytes long.
	each  []patch
	times int
}

func (c *compiler) initializeGroup(s *syntax.Initialize, group *operand) {
	patches := c.patches(s, group.item)
	c.do(func(m *machine) { applyPatches(m, patches, group.bytes(m)) })
}

// patches returns what INITIALIZE does to one occurrence of an item, with touching constants joined.
func (c *compiler) patches(s *syntax.Initialize, item *layout.Item) []patch {
	if item.Children == nil {
		return c.fieldPatch(s, item)
	}
	var joined []patch
	for _, child := range item.Children {
		if child.Redefines != nil || child.Name == "" && child.Children == nil {
			continue
		}
		parts := c.patches(s, child)
		switch {
		case child.Occurs == 0 || len(parts) == 0:
		case len(parts) == 1 && len(parts[0].data) == child.Size:
			parts[0].data, parts[0].size = slices.Repeat(parts[0].data, child.Occurs), child.Extent()
		default:
			parts = []patch{{size: child.Size, each: parts, times: child.Occurs}}
		}
		for _, p := range parts {
			p.offset += child.Offset - item.Offset
			if last := len(joined) - 1; last >= 0 && p.data != nil && joined[last].data != nil && joined[last].offset+joined[last].size == p.offset {
				joined[last].data, joined[last].size = append(joined[last].data, p.data...), joined[last].size+p.size
			} else {
				joined = append(joined, p)
			}
		}
	}
	return joined
}

func (c *compiler) fieldPatch(s *syntax.Initialize, item *layout.Item) []patch {
	value := c.replacementFor(s, &item.Shape)
	if value == nil {
		return nil
	}
	if data := make([]byte, item.Size); value.constant != nil && c.constantMove(value, item.Shape, data) {
		return []patch{{size: item.Size, data: data}}
	}
	return []patch{{size: item.Size, move: c.move(value, pieceOperand(s.At, item.Shape, item.Title()))}}
}

// applyPatches stops at the end of storage, which a table with DEPENDING ON may have cut short.
func applyPatches(m *machine, patches []patch, storage []byte) {
	for i := range patches {
		switch p := &patches[i]; {
		case p.offset >= len(storage):
			return
		case p.data != nil:
			copy(storage[p.offset:], p.data)
		case p.move != nil:
			m.piece = storage[p.offset:][:p.size]
			p.move(m)
		default:
			for n, at := 0, p.offset; n < p.times && at < len(storage); n, at = n+1, at+p.size {
				applyPatches(m, p.each, storage[at:])
			}
		}
	}
}
