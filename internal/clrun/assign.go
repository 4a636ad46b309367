package clrun

import (
	"github.com/clsh/clsh/cl"
	"github.com/clsh/clsh/internal/ebcdic"
	"github.com/clsh/clsh/internal/job"
	"github.com/clsh/clsh/internal/number"
)

// changeVariable compiles CHGVAR.
func (c *compiler) changeVariable(given keywords) action {
	receivers, pos := given.values("VAR"), given["VALUE"].Pos
	value := c.expression(given.values("VALUE"))
	c.offerShortcut(nil)
	if function, ok := receivers[0].(*cl.Builtin); ok && len(receivers) == 1 {
		return c.assignToFunction(function, value, pos)
	}
	v := c.variableIn(receivers, "VAR")
	if !v.known() || value.class == unknown {
		return nil
	}
	switch receiver := variableExpr(v); receiver.class {
	case character:
		return c.assignText(receiver, value, pos)
	case numeric:
		return c.assignNumber(v, value, pos)
	case logical:
		return c.assignLogical(v, value, pos)
	default:
		return c.assignPointer(receiver, value, pos)
	}
}

func (c *compiler) assignText(receiver, value expr, pos cl.Pos) action {
	c.expect(value, pos, "VALUE", character, logical, numeric)
	if value.class == numeric {
		return func(m *machine) error {
			n := value.number(m)
			m.storeNumberAsText(receiver.text(m), n)
			return nil
		}
	}
	if v, pieces := receiver.variable, value.pieces; v != nil && pieces != nil && canJoinInto(v, pieces) {
		return func(m *machine) error {
			m.joinInto(m.bytes(v), pieces)
			return nil
		}
	}
	c.offerShortcut(textAssignment(receiver.locator, value.locator))
	eval, place := value.text, receiver.text
	return func(m *machine) error {
		text := eval(m)
		ebcdic.Assign(place(m), text)
		return nil
	}
}

func (c *compiler) assignNumber(v *variable, value expr, pos cl.Pos) action {
	switch constant := value.constant.(type) {
	case *cl.Hex:
		n, ok := hexNumber(constant.Bytes, v.typ)
		if !ok {
			c.errorAt(pos, "CLS2015", constant.String(), v.name, v.typ.String())
		}
		value = fixedNumber(n)
	case *cl.Number:
		if n := value.number(nil); n.Truncate(v.typ.Decimals).Cmp(n) != 0 {
			c.errorAt(pos, "CLS2015", constant.Text, v.name, v.typ.String())
		}
	}
	if c.expect(value, pos, "VALUE", numeric, character, logical); value.class == numeric {
		c.offerShortcut(numberAssignment(wholeOf(v), v.typ, value.formula))
		eval := value.number
		return func(m *machine) error {
			m.setNumber(v, eval(m))
			return nil
		}
	}
	return func(m *machine) error {
		if n := m.numberFromText(value.text(m), false); !m.storeNumber(v, n) {
			m.tooLarge("CPF0819", v, n)
		}
		return nil
	}
}

func (c *compiler) assignLogical(v *variable, value expr, pos cl.Pos) action {
	if value = value.asLogical(); value.constant != nil {
		c.errorAt(pos, "CLS2015", value.constant.String(), v.name, v.typ.String())
	} else {
		c.expect(value, pos, "VALUE", logical, character)
	}
	if value.class == logical && value.variable != nil {
		c.offerShortcut(textAssignment(wholeOf(v), value.locator))
	} else {
		c.offerShortcut(truthAssignment(wholeOf(v), value.predicate))
	}
	return func(m *machine) error {
		text := value.text(m)
		if value.class == character && !ebcdic.IsLogical(ebcdic.TrimRight(text)) {
			m.fail("CPF0818", v.name+" is logical and takes only '0' or '1'.")
		}
		m.bytes(v)[0] = text[0]
		return nil
	}
}

func (c *compiler) assignPointer(receiver, value expr, pos cl.Pos) action {
	if c.OPM && isWord(value.constant, "*NULL") {
		c.errorAt(pos, "CLS2033", "*NULL")
	}
	value = c.nullBeside(value, receiver)
	c.expect(value, pos, "VALUE", pointer)
	return func(m *machine) error {
		copy(receiver.text(m), value.text(m))
		return nil
	}
}

// assignToFunction compiles a CHGVAR of %SST, %BIN or %OFS.
func (c *compiler) assignToFunction(function *cl.Builtin, value expr, pos cl.Pos) action {
	args, ok := c.arguments(function)
	if !ok {
		return nil
	}
	switch args.name {
	case "%SST":
		return c.assignText(args.substring(), value, pos)
	case "%BIN":
		receiver, eval := args.binaryPart().text, c.convertedToNumber(value, pos)
		return func(m *machine) error {
			if n := eval(m); !number.StoreBinary(receiver(m), true, 0, n) {
				m.fail("MCH1210", n.String()+" does not fit "+function.String()+".")
			}
			return nil
		}
	case "%OFS":
		receiver, eval := args.pointer(0), c.convertedToNumber(value, pos)
		return func(m *machine) error {
			m.must(job.SetPointerOffset(receiver(m), int64(whole(eval(m)))), function.String()+" cannot be set.")
			return nil
		}
	}
	c.errorAt(function.Pos, "CLS2003", "VAR")
	c.hint("Of the built-in functions, only %SST, %BIN and %OFS can be changed.")
	return nil
}

func (c *compiler) convertedToNumber(value expr, pos cl.Pos) func(*machine) number.Value {
	if c.expect(value, pos, "VALUE", numeric, character); value.class == numeric {
		return value.number
	}
	return func(m *machine) number.Value { return m.numberFromText(value.text(m), false) }
}
