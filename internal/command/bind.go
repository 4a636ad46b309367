package command

import (
	"slices"
	"strconv"
	"strings"

	"github.com/clsh/clsh/cl"
	"github.com/clsh/clsh/internal/source"
	"github.com/clsh/clsh/objects"
	"github.com/clsh/clsh/params"
)

// Scope is what the program around a command knows.
type Scope interface {
	// Operand compiles a variable, a built-in function or an expression, and returns the index of its value among
	// the operands of [Bound.Args]. The type is zero if unknown. If it is not ok, the Scope has reported why.
	Operand(v cl.Value) (index int, t params.Type, ok bool)
	// Command returns the definition of a command inside a parameter, or nil.
	Command(name objects.Name) *Definition
}

// Bound is a command that has been checked against its definition. It is immutable.
type Bound struct {
	args Args
	// dynamic lists the parameters that Args must complete.
	dynamic []int
	// refusals is why the command cannot run, whatever its operands are.
	refusals source.Findings
}

// Definition returns what the command was bound to.
func (b *Bound) Definition() *Definition { return b.args.def }

// Bind checks all of a command that can be known before it runs. A nil scope allows no variables.
// The Bound is never nil, but if the findings hold an error its Args gives that error again.
func (d *Definition) Bind(file *source.File, cmd *cl.Command, ccsid params.CCSID, scope Scope) (*Bound, source.Findings) {
	given, findings := d.match(file, cmd)
	b := binder{checker: checker{report: report{findings: findings}, ccsid: ccsid}, file: file, scope: scope}
	b.prompted = isPrompted(cmd)
	bound := &Bound{args: Args{def: d, pos: at(file, cmd.Pos), ccsid: ccsid, nodes: slices.Clone(d.defaultsIn(ccsid))}}
	// A prompt could supply what is missing, so that is an error only if the command runs as it stands.
	unanswered := checker{ccsid: ccsid}
	for i, p := range d.Params {
		b.keyword = p.Keyword
		switch {
		case given[i] != nil && !cmd.Broken:
			n := b.parameter(p, given[i].Values, at(file, given[i].Pos))
			bound.args.nodes[i] = n
			if n.dynamic {
				bound.dynamic = append(bound.dynamic, i)
			}
		case p.Min > 0 && b.prompted && !p.Hidden():
			unanswered.keyword = p.Keyword
			unanswered.fail(bound.args.pos, "CPD0071")
		}
	}
	if b.prompted {
		unanswered.crossCheck(&bound.args, false)
	} else if !b.findings.HasErrors() && !b.incomplete && !cmd.Broken {
		b.crossCheck(&bound.args, false)
	}
	bound.refusals = unanswered.findings
	for _, finding := range b.findings {
		if finding.Severity == source.Error {
			bound.refusals = append(bound.refusals, finding)
		}
	}
	for _, refusal := range unsupported(&bound.args, nil) {
		bound.refusals = append(bound.refusals, refusal)
		b.findings = append(b.findings, source.Finding{
			Pos: refusal.Pos, Severity: source.Warning, Code: source.Unsupported, Text: refusal.Text,
		})
	}
	return bound, b.findings
}

func (d *Definition) defaultsIn(ccsid params.CCSID) []*node {
	if nodes, ok := d.defaults.Load(ccsid); ok {
		return nodes.([]*node)
	}
	c := checker{ccsid: ccsid}
	nodes := make([]*node, len(d.Params))
	for i, p := range d.Params {
		nodes[i] = c.omitted(p)
	}
	d.defaults.Store(ccsid, nodes)
	return nodes
}

// binder fits the values in the source to the lists, groups and scalars of a definition.
type binder struct {
	checker
	file     *source.File
	scope    Scope
	prompted bool
	// incomplete says that the Scope refused an operand.
	incomplete bool
}

func (b *binder) at(v cl.Value) source.Pos { return at(b.file, v.Position()) }

// parameter binds all that was given for a PARM or an ELEM, which may be a list.
func (b *binder) parameter(p *Param, values []cl.Value, pos source.Pos) *node {
	if isOmitted(values) {
		return b.omitted(p)
	}
	if n := b.singleValue(p, values); n != nil {
		return n
	}
	if p.Max <= 1 {
		return b.item(p, values, pos)
	}
	n := &node{def: p, pos: pos, shape: list, specified: true}
	if p.Type != ElementList && joinsValues(values) {
		n.adopt(b.item(p, values, pos))
		values = nil
	}
	for i, v := range values {
		if row := rowAt(values, i); !isOmitted(row) {
			n.adopt(b.item(p, row, b.at(v)))
		} else if p.Default != nil && find(p.Single, p.defaultText()) == nil {
			n.adopt(b.omittedItem(p))
		}
	}
	if len(n.children) > p.Max {
		b.fail(n.children[p.Max].pos, "CLS1021", strconv.Itoa(p.Max))
	}
	return b.finish(n)
}

func (n *node) adopt(child *node) {
	n.children = append(n.children, child)
	n.dynamic = n.dynamic || child.dynamic
}

// finish checks that nothing is missing from a list or group. That waits for the run
// if the command is prompted, or if a variable may hold a single value.
func (b *binder) finish(n *node) *node {
	if b.prompted {
		n.dynamic = true
	} else if n.first().operand == 0 || len(n.def.Single) == 0 {
		b.checkComplete(n)
	}
	return n
}

// rowAt returns what stands in one position of a list: the inside of a parenthesis, or the value alone.
func rowAt(values []cl.Value, i int) []cl.Value {
	if inner, ok := values[i].(*cl.List); ok {
		return inner.Values
	}
	return values[i : i+1]
}

// singleValue returns the node for a SNGVAL, or nil if values is none.
func (b *binder) singleValue(p *Param, values []cl.Value) *node {
	if len(p.Single) == 0 {
		return nil
	}
	for len(values) == 1 {
		inner, ok := values[0].(*cl.List)
		if !ok {
			break
		}
		values = inner.Values
	}
	for i, v := range values {
		text, _ := constantText(v)
		mapping := find(p.Single, strings.TrimRight(text, " "))
		if mapping == nil || text == "" {
			continue
		}
		if len(values) > 1 {
			if i > 0 && p.Max <= 1 || !strings.HasPrefix(text, "*") || find(p.leaf().Special, text) != nil {
				continue
			}
			b.fail(b.at(v), "CPD0094", text)
		}
		n := b.single(p, mapping)
		n.pos, n.specified, n.written = b.at(v), true, v
		return n
	}
	return nil
}

// item binds one repetition of a parameter.
func (b *binder) item(p *Param, values []cl.Value, pos source.Pos) *node {
	switch p.Type {
	case ElementList:
		return b.elements(p, values, pos)
	case QualifiedName:
		return b.qualified(p, values, pos)
	case CommandString:
		return b.commandString(p, values, pos)
	}
	return b.scalar(p, values, pos)
}

func (b *binder) elements(p *Param, values []cl.Value, pos source.Pos) *node {
	if joinsValues(values) && !slices.ContainsFunc(p.Parts, takesOperator) {
		values = []cl.Value{&cl.List{Pos: values[0].Position(), Values: values}}
	}
	n := &node{def: p, pos: pos, shape: group, specified: true, children: make([]*node, 0, len(p.Parts))}
	next := 0
	for _, part := range p.Parts {
		if part.Hidden() || next == len(values) {
			n.adopt(b.omitted(part))
			continue
		}
		n.adopt(b.parameter(part, rowAt(values, next), b.at(values[next])))
		next++
	}
	if next < len(values) {
		b.fail(b.at(values[next]), "CLS1021", strconv.Itoa(next))
	}
	return b.finish(n)
}

// takesOperator reports whether an element's values include an operator, which then joins nothing.
func takesOperator(p *Param) bool {
	return slices.Contains(p.Values, "*CAT") || find(p.Special, "*CAT") != nil
}

func (b *binder) qualified(p *Param, values []cl.Value, pos source.Pos) *node {
	for len(values) == 1 && isList(values[0]) {
		values = rowAt(values, 0)
	}
	written := []cl.Value{&cl.List{Pos: cl.Pos{Line: pos.Line, Col: pos.Col}, Values: values}}
	if len(values) == 1 {
		written = values
		if name, ok := values[0].(*cl.Qualified); ok {
			written = name.Parts
		}
	}
	n := &node{def: p, pos: pos, shape: group, specified: true, children: make([]*node, 0, len(p.Parts))}
	next := len(written) - 1
	for _, part := range p.Parts {
		if part.Hidden() || next < 0 {
			n.adopt(b.omitted(part))
			continue
		}
		n.adopt(b.parameter(part, rowAt(written, next), b.at(written[next])))
		next--
	}
	if next >= 0 {
		b.fail(b.at(written[0]), "CLS1031")
	}
	return b.finish(n)
}

func isList(v cl.Value) bool {
	_, ok := v.(*cl.List)
	return ok
}

// joinsValues reports whether a row that could be a list is one concatenation or calculation instead.
// Comparisons are not, since lists such as (*IF FIELD *EQ 1) hold them as values.
func joinsValues(values []cl.Value) bool {
	if len(values) < 3 || !cl.IsExpression(values) {
		return false
	}
	switch operator := values[1].(type) {
	case *cl.Word:
		return operator.Text == "*CAT" || operator.Text == "*BCAT" || operator.Text == "*TCAT"
	case *cl.Symbol:
		_, afterWord := values[0].(*cl.Word)
		return operator.Text != "*" || !afterWord
	}
	return false
}
