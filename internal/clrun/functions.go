package clrun

import (
	"maps"
	"math"
	"slices"
	"strconv"

	"github.com/clsh/clsh/cl"
	"github.com/clsh/clsh/internal/job"
	"github.com/clsh/clsh/internal/number"
)

// signature is a built-in function's usual name and how many arguments it takes.
type signature struct {
	name        string
	least, most int
}

var signatures = map[string]signature{
	"%ADDRESS": {"%ADDR", 1, 1}, "%ADDR": {"%ADDR", 1, 1}, "%OFFSET": {"%OFS", 1, 1}, "%OFS": {"%OFS", 1, 1},
	"%BINARY": {"%BIN", 1, 3}, "%BIN": {"%BIN", 1, 3}, "%SUBSTRING": {"%SST", 3, 3}, "%SST": {"%SST", 3, 3},
	"%CHAR": {"%CHAR", 1, 1}, "%DEC": {"%DEC", 1, 3}, "%INT": {"%INT", 1, 1}, "%UINT": {"%UINT", 1, 1}, "%UNS": {"%UINT", 1, 1},
	"%CHECK": {"%CHECK", 2, 3}, "%CHECKR": {"%CHECKR", 2, 3}, "%SCAN": {"%SCAN", 2, 3},
	"%LEN": {"%LEN", 1, 1}, "%SIZE": {"%SIZE", 1, 1}, "%LOWER": {"%LOWER", 1, 2}, "%UPPER": {"%UPPER", 1, 2},
	"%TRIM": {"%TRIM", 1, 2}, "%TRIML": {"%TRIML", 1, 2}, "%TRIMR": {"%TRIMR", 1, 2},
	"%PARMS": {"%PARMS", 0, 0}, "%SWITCH": {"%SWITCH", 1, 1},
}

// arguments is one use of a built-in function.
type arguments struct {
	*compiler
	name string
	call *cl.Builtin
}

func (c *compiler) arguments(call *cl.Builtin) (arguments, bool) {
	s, known := signatures[call.Name]
	mark := len(c.findings)
	switch count := len(call.Args); {
	case !known:
		c.errorAt(call.Pos, "CPD0056", call.Name)
		c.suggest(call.Name, slices.Collect(maps.Keys(signatures)))
	case c.mode == singleMode:
		c.errorAt(call.Pos, "CLS2002", call.Name)
	case count < s.least || count > s.most || (s.name == "%BIN" && count == 2):
		c.errorAt(call.Pos, "CLS2034", call.Name, strconv.Itoa(count))
	}
	for _, arg := range call.Args {
		switch arg.(type) {
		case *cl.Builtin, *cl.List, *cl.Qualified, *cl.Param:
			c.errorAt(arg.Position(), "CPD0181", call.Name)
			c.hint("Its arguments must be variables or constants; put " + arg.String() + " in a variable first.")
		}
	}
	return arguments{c, s.name, call}, len(c.findings) == mark
}

func (c *compiler) function(call *cl.Builtin) expr {
	args, ok := c.arguments(call)
	if !ok {
		return expr{}
	}
	switch args.name {
	case "%SST":
		return args.substring()
	case "%BIN":
		return args.binaryPart().asBinary()
	case "%CHAR":
		return args.toCharacters()
	case "%DEC":
		return args.toDecimal()
	case "%INT":
		return args.toInteger(math.MinInt32, math.MaxInt32)
	case "%UINT":
		return args.toInteger(0, math.MaxUint32)
	case "%CHECK", "%CHECKR", "%SCAN":
		return args.search()
	case "%TRIM", "%TRIML", "%TRIMR":
		return args.trim()
	case "%LOWER", "%UPPER":
		return args.changeCase()
	case "%LEN", "%SIZE":
		return args.measure()
	case "%SWITCH":
		return args.switches()
	case "%ADDR":
		return args.address()
	case "%OFS":
		return args.offset()
	}
	c.program.guarded = true
	return numericExpr(func(m *machine) number.Value { return number.Int(int64(len(m.frame.Args))) })
}

// of compiles argument i, which must be of one of the classes.
func (a arguments) of(i int, classes ...class) expr {
	e := a.operand(a.call.Args[i])
	a.expect(e, a.call.Args[i].Position(), a.call.Name, classes...)
	return e
}

// variable returns argument i, which must be a variable. After an error it is not known.
func (a arguments) variable(i int) *variable {
	if v := a.variableIn(a.call.Args[i:i+1], a.call.Name); v != nil {
		return v
	}
	return &variable{}
}

// base compiles argument i, which is characters or *LDA.
func (a arguments) base(i int) expr {
	if isWord(a.call.Args[i], "*LDA") {
		return textExpr(job.LDASize, func(m *machine) []byte { return m.frame.Job.LDA })
	}
	return a.of(i, character, logical)
}

// position is a numeric argument that counts bytes.
type position struct {
	eval func(*machine) number.Value
	// fixed is the value of a constant, when eval is nil.
	fixed   int
	formula formula
}

func (a arguments) position(i int) position {
	e := a.of(i, numeric)
	if e.constant == nil || e.class != numeric {
		if e.number == nil {
			e.number = func(*machine) number.Value { return number.Value{} } // never runs
		}
		return position{eval: e.number, formula: e.formula}
	}
	return position{fixed: whole(e.number(nil)), formula: e.formula}
}

func (p position) at(m *machine) int {
	if p.eval == nil {
		return p.fixed
	}
	return whole(p.eval(m))
}

// whole returns the whole part of n, held to a range in which sums cannot overflow.
func whole(n number.Value) int {
	const limit = 1 << 40
	if units, ok := n.Int64(); ok {
		return int(max(-limit, min(limit, units)))
	}
	return n.Sign() * limit
}

func (a arguments) pointer(i int) func(*machine) []byte { return a.of(i, pointer).text }

func (a arguments) address() expr {
	v := a.variable(0)
	return expr{class: pointer, text: func(m *machine) []byte {
		m.scratch = append(m.scratch, make([]byte, job.PointerSize)...)
		result := m.scratch[len(m.scratch)-job.PointerSize:]
		m.setPointer(result, v, 0)
		return result
	}}
}

func (a arguments) offset() expr {
	pointer := a.pointer(0)
	hint := a.call.Args[0].String() + " does not point at storage."
	return numericExpr(func(m *machine) number.Value {
		offset, err := job.PointerOffset(pointer(m))
		m.must(err, hint)
		return number.Int(int64(offset))
	})
}

func (a arguments) measure() expr {
	v := a.variable(0)
	size := v.size
	if a.name == "%LEN" && v.known() {
		a.expect(variableExpr(v), a.call.Args[0].Position(), a.name, character, numeric, logical)
		size = length(v)
	}
	return fixedNumber(number.Int(int64(size)))
}
