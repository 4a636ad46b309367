package clrun

import (
	"slices"

	"github.com/clsh/clsh/cl"
	"github.com/clsh/clsh/internal/ebcdic"
	"github.com/clsh/clsh/internal/number"
	"github.com/clsh/clsh/params"
)

// class is what an expression's operators care about in a type.
type class uint8

const (
	// unknown follows an error, or a name that absent source might declare. It suits everything.
	unknown class = iota
	character
	numeric
	logical
	pointer
)

func (k class) String() string {
	return [...]string{"unknown", "character", "numeric", "logical", "pointer"}[k]
}

// expr is a compiled expression. A logical one has both text and truth, and a pointer has text.
type expr struct {
	class  class
	text   func(*machine) []byte
	number func(*machine) number.Value
	truth  func(*machine) bool
	// formula, predicate and locator are number, truth and text as instructions, where those can do it.
	formula   formula
	predicate predicate
	locator   locator
	// pieces are the operands of a chain of concatenations.
	pieces []piece
	// variable is set if the expression is just that.
	variable *variable
	// constant is set if the expression is just that.
	constant cl.Value
	// length is the length of text, or 0 if that is only known at run time.
	length int
}

// expression compiles a row of values, which must not be empty.
func (c *compiler) expression(values []cl.Value) expr {
	tree, err := cl.AsExpression(values)
	if err != nil {
		c.syntaxError(err)
		return expr{}
	}
	return c.operand(tree)
}

func (c *compiler) operand(value cl.Value) expr {
	switch value := value.(type) {
	case *cl.Variable:
		return variableExpr(c.lookUp(value))
	case *cl.Number:
		return c.numberConstant(value)
	case *cl.List:
		if len(value.Values) > 0 {
			return c.expression(value.Values)
		}
	case *cl.Builtin:
		return c.function(value)
	case *cl.Unary:
		return c.unary(value)
	case *cl.Binary:
		return c.binary(value)
	case *cl.Qualified:
		c.errorAt(value.Pos, "CLS2030", value.String())
		c.hint("Quote a name with a slash, and put blanks around the slash of a division.")
		return expr{}
	}
	if text, ok := c.characters(value); ok {
		return expr{class: character, constant: value, length: len(text), locator: locateConstant(text), text: func(*machine) []byte { return text }}
	}
	c.errorAt(value.Position(), "CLS2030", value.String())
	return expr{}
}

func variableExpr(v *variable) expr {
	e := expr{variable: v, length: v.size, locator: wholeOf(v), text: func(m *machine) []byte { return m.bytes(v) }}
	switch {
	case v.typ.IsNumeric():
		e.class, e.formula, e.number = numeric, storedFormula(e.locator, v.typ), func(m *machine) number.Value { return m.number(v) }
	case v.typ.Kind == params.Char:
		e.class = character
	case v.typ.Kind == params.Logical:
		e.class, e.truth = logical, func(m *machine) bool { return m.bytes(v)[0] == ebcdic.One }
		e.predicate = textPredicate(outcomes[cl.Equal], e.locator, locateConstant([]byte{ebcdic.One}))
	case v.typ.Kind == params.Pointer:
		e.class = pointer
	}
	return e
}

func (c *compiler) numberConstant(value *cl.Number) expr {
	const longest = 31
	n, ok := number.Parse(value.Text)
	if !ok || len(n.Digits()) > longest || n.Scale() > longest {
		c.errorAt(value.Pos, "CLS2030", value.Text)
		return expr{}
	}
	e := fixedNumber(n)
	e.constant = value
	return e
}

func fixedNumber(n number.Value) expr {
	return expr{class: numeric, formula: constantFormula(n), number: func(*machine) number.Value { return n }}
}

func numericExpr(eval func(*machine) number.Value) expr { return expr{class: numeric, number: eval} }

func textExpr(length int, eval func(*machine) []byte) expr {
	return expr{class: character, length: length, text: eval}
}

func logicalExpr(test predicate, truth func(*machine) bool) expr {
	return expr{class: logical, length: 1, predicate: test, truth: truth, text: func(m *machine) []byte {
		digit := byte(ebcdic.Zero)
		if truth(m) {
			digit = ebcdic.One
		}
		m.scratch = append(m.scratch, digit)
		return m.scratch[len(m.scratch)-1:]
	}}
}

// isText reports whether e can be used as characters.
func (e expr) isText() bool { return e.class == character || e.class == logical }

// asLogical returns e as a logical expression if it is one, or is the constant '0' or '1'.
func (e expr) asLogical() expr {
	if e.class == character && e.constant != nil {
		if text := e.text(nil); ebcdic.IsLogical(text) {
			on := text[0] == ebcdic.One
			return logicalExpr(constantPredicate(on), func(*machine) bool { return on })
		}
	}
	return e
}

// expect reports an expression that is not of a class that its user takes.
func (c *compiler) expect(e expr, pos cl.Pos, user string, classes ...class) bool {
	if e.class != unknown && !slices.Contains(classes, e.class) {
		c.errorAt(pos, "CLS2031", user, classes[0].String(), e.class.String())
	}
	return slices.Contains(classes, e.class)
}

// condition compiles a parameter that must be logical.
func (c *compiler) condition(values []cl.Value, keyword string) expr {
	e := c.expression(values).asLogical()
	c.expect(e, values[0].Position(), keyword, logical)
	return e
}

// numeric compiles a parameter that must be a number.
func (c *compiler) numeric(values []cl.Value, keyword string) func(*machine) number.Value {
	e := c.expression(values)
	c.expect(e, values[0].Position(), keyword, numeric)
	return e.number
}

// typ returns the type that a command or program sees e as.
func (e expr) typ() params.Type {
	switch {
	case e.variable != nil:
		return e.variable.typ
	case e.class == character:
		return params.Char.Of(e.length)
	case e.class == numeric:
		return constantType
	case e.class == logical:
		return logicalType
	case e.class == pointer:
		return pointerType
	}
	return params.Type{}
}

// value evaluates e for a command. A variable gives its own storage.
func (e expr) value(m *machine) params.Value {
	ccsid := m.frame.Job.CCSID
	if e.variable != nil || e.class != numeric {
		v := params.Value{Type: e.typ(), Bytes: e.text(m), CCSID: ccsid}
		if e.variable == nil {
			v.Bytes = append([]byte{}, v.Bytes...)
			v.Type.Length = len(v.Bytes)
		}
		return v
	}
	n := e.number(m)
	v := ccsid.New(params.Packed.Of(max(constantType.Length, len(n.Digits()), n.Scale())).Scaled(n.Scale()))
	if !v.Type.Valid() || !number.StorePacked(v.Bytes, v.Type.Length, v.Type.Decimals, n) {
		m.fail("MCH1210", "The result is too long for a parameter.")
	}
	return v
}
