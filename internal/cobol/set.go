package cobol

import (
	"github.com/clsh/clsh/internal/cobol/layout"
	"github.com/clsh/clsh/internal/cobol/picture"
	"github.com/clsh/clsh/internal/cobol/syntax"
	"github.com/clsh/clsh/internal/job"
)

func (c *compiler) set(s *syntax.Set) {
	keyword, isKeyword := s.Value.(*syntax.Keyword)
	var value *operand
	if !isKeyword {
		if value = c.operand(s.Value); len(s.Items) > 1 && value.constant == nil && !value.unknown {
			value = c.snapshot(value)
		}
	}
	for _, item := range s.Items {
		ref, isRef := item.(*syntax.Ref)
		address, isAddress := item.(*syntax.AddressOf)
		switch {
		case isAddress && !isKeyword && s.How == "TO":
			c.setAddress(address, value)
		case !isRef:
			c.errorf(item, "SET cannot change this operand")
		case !isKeyword:
			c.setItem(c.receiver(ref), s.How, value)
		case keyword.Word == "ON" || keyword.Word == "OFF":
			c.setSwitch(ref, keyword.Word == "ON")
		default:
			c.setCondition(ref, keyword.Word == "TRUE")
		}
	}
}

func (c *compiler) setItem(to *operand, how string, value *operand) {
	switch {
	case to.unknown || value.unknown:
		c.do(moveText(value, to))
	case to.Category == picture.Pointer && how != "TO":
		c.movePointer(to, c.integerOf(c.numeric(value)), how == "DOWN")
	case to.IsPointer():
		if !value.IsPointer() || value.Category != to.Category && value.constant == nil {
			c.errorf(value, "%s can be set only to a %s or NULL", to.name, to.Category)
		}
		c.do(moveText(value, to))
	case !to.IsNumeric():
		c.errorf(to, "SET takes an index, an integer item or a pointer, and %s is %s", to.name, to.Category)
	default:
		op := map[string]operator{"UP": add, "DOWN": subtract}[how]
		c.emitCompute(c.numeric(value), op, result{operand: to})
	}
}

func pointerCheck(err error, name string) {
	if err != nil {
		panic(&fault{err: err, hint: "The pointer is " + name + "."})
	}
}

func (c *compiler) movePointer(pointer *operand, by integer, down bool) {
	c.do(func(m *machine) {
		offset, err := job.PointerOffset(pointer.bytes(m))
		pointerCheck(err, pointer.name)
		step := by.get(m)
		if down {
			step = -step
		}
		pointerCheck(job.SetPointerOffset(pointer.bytes(m), int64(offset+step)), pointer.name)
	})
}

func isNull(pointer []byte) bool {
	return [layout.PointerSize]byte(pointer) == [layout.PointerSize]byte{}
}

func (c *compiler) setAddress(target *syntax.AddressOf, value *operand) {
	area, ok := c.linkageArea(target.Item)
	switch {
	case !ok:
		c.do(moveText(c.invalid(target, "SET ADDRESS OF takes a level-01 or level-77 item of the LINKAGE SECTION"), value))
	case value.Category != picture.Pointer && !value.unknown:
		c.errorf(value, "An address can be set only to a pointer or NULL")
	default:
		c.module.setsAddresses = true
		c.do(func(m *machine) { m.areas[area] = m.follow(value.bytes(m), value.name) })
	}
}

// follow returns the storage that a pointer names, or nil for NULL.
func (m *machine) follow(pointer []byte, name string) []byte {
	if isNull(pointer) {
		return nil
	}
	storage, err := m.frame.Job.Pointers.Storage(pointer)
	pointerCheck(err, name)
	return storage
}

func (c *compiler) pointerOperand(at syntax.At, name string, category picture.Category, set func(m *machine, pointer []byte)) *operand {
	buffer := c.newBuffer()
	return &operand{At: at, Shape: layout.Shape{Category: category, Size: layout.PointerSize}, name: name,
		place: place{locate: func(m *machine) []byte {
			pointer := m.buffer(buffer, layout.PointerSize)
			set(m, pointer)
			return pointer
		}}}
}

func (c *compiler) addressOf(e *syntax.AddressOf) *operand {
	o := c.reference(e.Item, false)
	if o.item == nil {
		return c.invalid(e, "ADDRESS OF takes a data item")
	}
	owner, reach := &address{area: c.homes[o.item.Record].area}, c.reach(o, e.Item)
	address := c.pointerOperand(e.At, "ADDRESS OF "+o.name, picture.Pointer, func(m *machine, pointer []byte) {
		space := owner.space(m)
		if space == nil {
			clear(pointer)
			return
		}
		m.frame.Job.Pointers.Set(pointer, space, cap(space)-cap(reach.bytes(m)))
	})
	address.addressed = o.item
	return address
}

// reach finds an item whose address is all that is wanted. A linkage record may then be longer than its storage,
// and is nil if it has none.
func (c *compiler) reach(o *operand, ref *syntax.Ref) place {
	h := c.homes[o.item]
	if h == nil || h.section != linkageSection || ref.Start != nil || ref.Subscripts != nil {
		return o.place
	}
	return place{locate: func(m *machine) []byte {
		space := m.areas[h.area]
		return space[:min(o.Size, len(space))]
	}}
}

func (c *compiler) setSwitch(ref *syntax.Ref, on bool) {
	number := switchNumber(c.special.devices[ref.Name])
	if number < 0 {
		c.errorf(ref, "%s is not the mnemonic of an UPSI switch", ref.Name)
	}
	c.do(func(m *machine) { m.frame.Job.Switches[number] = on })
}

func (c *compiler) setCondition(ref *syntax.Ref, truth bool) {
	item := c.lookUp(ref)
	switch {
	case item == nil || item.Unknown:
		unknown := c.unknownOperand(ref, ref.Name, "The use of "+ref.Name)
		c.do(moveText(unknown, unknown))
	case !item.IsCondition():
		c.errorf(ref, "Only a condition-name can be set to TRUE or FALSE, and %s is not one", ref.Name)
	case truth:
		c.setVariable(c.access(item.Parent, ref, true), item.Entry.Values[0].From)
	case item.Entry.False == nil:
		c.errorf(ref, "%s has no WHEN SET TO FALSE value", ref.Name)
	default:
		c.setVariable(c.access(item.Parent, ref, true), item.Entry.False)
	}
}

// setVariable places a literal by the rules of VALUE, which neither edits nor justifies text.
func (c *compiler) setVariable(variable *operand, literal syntax.Expr) {
	value := c.operand(literal)
	if variable.Justified = false; variable.Editing != nil && value.value == nil {
		variable.Shape = layout.Text(variable.Size)
	}
	c.emitMove(value, variable)
}
