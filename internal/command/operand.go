package command

import (
	"strconv"

	"github.com/clsh/clsh/cl"
	"github.com/clsh/clsh/internal/source"
	"github.com/clsh/clsh/params"
)

// scalar binds one constant, variable or expression.
func (b *binder) scalar(p *Param, values []cl.Value, pos source.Pos) *node {
	for len(values) == 1 && isList(values[0]) {
		values = rowAt(values, 0)
	}
	if len(values) == 0 {
		return b.omittedItem(p)
	}
	n := &node{def: p, pos: b.at(values[0]), specified: true}
	if n.written = b.oneValue(p, values, pos); n.written == nil {
		return n
	}
	switch v := n.written.(type) {
	case *cl.Variable:
		if p.Type == VarName {
			n.text, n.data = v.Name, characters(b.ccsid.Encode(v.Name), b.ccsid)
		}
		if p.Type != VarName || b.scope != nil {
			b.operand(n, "CLS1037", !p.NoVariables)
		}
	case *cl.Builtin:
		b.operand(n, "CLS1038", p.takesExpressions())
	case *cl.Binary, *cl.Unary:
		b.operand(n, "CPD0104", p.takesExpressions())
	case *cl.Param:
		b.fail(n.pos, "CLS1022", v.Keyword)
		b.hint("A closing parenthesis may be missing before it.")
	case *cl.Qualified:
		b.fail(n.pos, "CPD0049")
		b.hint("Put apostrophes around a value that holds a slash.")
	default:
		b.constant(n)
	}
	return n
}

func (p *Param) takesExpressions() bool { return p.Expressions && !p.Returns && p.Type != VarName }

// oneValue reads a row as a single value. It returns nil after an error.
func (b *binder) oneValue(p *Param, values []cl.Value, pos source.Pos) cl.Value {
	if len(values) == 1 {
		name, qualified := values[0].(*cl.Qualified)
		switch {
		case qualified && p.Type == PathName && isLiteral(name):
			return &cl.String{Pos: name.Pos, Text: name.String()}
		case !qualified || !p.Type.isNumeric():
			return values[0]
		}
	} else if !cl.IsExpression(values) {
		b.fail(pos, "CPD0047")
		if p.Type == Char && isLiteral(&cl.Qualified{Parts: values}) {
			b.hint("Put apostrophes around text that holds blanks.")
		}
		return nil
	}
	value, err := cl.AsExpression(values)
	b.findings = append(b.findings, SyntaxFindings(b.file, err)...)
	return value
}

// isLiteral reports whether every part of a name is unquoted text.
func isLiteral(name *cl.Qualified) bool {
	for _, part := range name.Parts {
		switch part.(type) {
		case *cl.Word, *cl.Number, *cl.Symbol:
		default:
			return false
		}
	}
	return true
}

func (b *binder) constant(n *node) {
	switch p := n.def; {
	case p.Returns:
		b.fail(n.pos, "CLS1036")
	case p.Type == Date || p.Type == Time:
		b.setConstant(n)
		// What the digits mean depends on the job that runs the command.
		n.dynamic = n.mapping == nil && !b.findings.HasErrors()
	default:
		b.setConstant(n)
	}
}

// operand binds a value that is known only at run time. The message refusal says that it is not allowed.
func (b *binder) operand(n *node, refusal string, allowed bool) {
	if !allowed || b.scope == nil {
		b.fail(n.pos, refusal)
		return
	}
	index, t, ok := b.scope.Operand(n.written)
	if !ok {
		b.incomplete = true
		return
	}
	n.operand, n.dynamic = index+1, true
	switch p := n.def; {
	case t.Kind == 0 || p.Type == VarName:
	case p.Returns:
		b.checkReceiver(n, t)
	case t.Kind == params.Pointer, t.IsNumeric() && !p.takesNumbers():
		b.fail(n.pos, "CLS1023", n.written.String(), t.Kind.String(), string(p.Type))
		if t.IsNumeric() {
			b.hint("Convert it with %CHAR, or with CHGVAR to a character variable.")
		}
	}
}

func (p *Param) takesNumbers() bool {
	return p.Type.isNumeric() || p.Type == Any || p.Type == Date || p.Type == Time
}

// checkReceiver checks that a variable has the shape that a return parameter sets.
func (c *checker) checkReceiver(n *node, t params.Type) {
	p, name := n.def, n.written.String()
	text := t.Kind == params.Char || t.Kind == params.Logical
	switch {
	case p.Type == Any && t.Kind != params.Pointer:
	case p.Type == Dec:
		if t != p.storage() {
			c.fail(n.pos, "CPD0783", name, strconv.Itoa(p.Length), strconv.Itoa(p.Decimals))
		}
	case p.Type.isInteger():
		// Before CL had integers, programs received them in character variables.
		if !t.IsNumeric() && (!text || t.Length < p.Length) {
			c.fail(n.pos, "CLS1023", name, t.Kind.String(), string(p.Type))
		}
	case !text || t.Length < p.Length:
		c.fail(n.pos, "CPD0784", name, strconv.Itoa(p.Length))
	}
}
