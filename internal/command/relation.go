package command

import (
	"bytes"
	"cmp"
	"slices"
	"strings"

	"github.com/clsh/clsh/cl"
	"github.com/clsh/clsh/internal/ebcdic"
	"github.com/clsh/clsh/internal/messages"
	"github.com/clsh/clsh/internal/number"
	"github.com/clsh/clsh/params"
)

// passed is a value as the program gets it, special values replaced. Comparisons are between these.
type passed struct {
	numeric bool
	number  number.Value
	bytes   []byte
}

func (n *node) passed(ccsid params.CCSID) passed {
	n = n.first()
	p := n.def.leaf()
	switch {
	case n.mapping != nil && n.mapping.To != nil:
		return passedConstant(p, n.mapping.To, ccsid)
	case n.mapping != nil:
		return passedConstant(p, &cl.Word{Text: n.mapping.From}, ccsid)
	case n.data.Bytes == nil && (p.Type == Date || p.Type == Time || p.Type == Logical):
		return passed{bytes: bytes.Repeat([]byte{ebcdic.Zero}, p.Length)}
	case n.data.Bytes == nil && p.Type == Hex:
		return passed{bytes: make([]byte, p.Length)}
	}
	return passed{numeric: p.Type.isNumeric() || n.isNumeric(), number: n.number, bytes: n.data.Bytes}
}

// passedConstant reads a constant of a definition as a value of p's type.
func passedConstant(p *Param, v cl.Value, ccsid params.CCSID) passed {
	text, _ := constantText(v)
	if value, ok := number.Parse(text); ok && p.Type.isNumeric() {
		return passed{numeric: true, number: value}
	}
	switch {
	case p.Type == Date && definedDate(text) != "":
		return passed{bytes: ccsid.Encode(definedDate(text))}
	case p.Type == Time && allDigits(text) && len(text) < 6:
		return passed{bytes: ccsid.Encode(strings.Repeat("0", 6-len(text)) + text)}
	case p.Type == Hex:
		n := &node{def: p, written: v, data: characters(constantBytes(v, ccsid, false), ccsid)}
		(&checker{ccsid: ccsid}).checkHex(n)
		return passed{bytes: n.data.Bytes}
	}
	return passed{bytes: constantBytes(v, ccsid, false)}
}

func (a passed) compare(b passed) int {
	switch {
	case a.numeric && b.numeric:
		return a.number.Cmp(b.number)
	case a.numeric:
		return 1
	case b.numeric:
		return -1
	}
	return ebcdic.Compare(a.bytes, b.bytes)
}

// compareFromRight orders text as RANGE does, with the shorter padded on the left.
func (a passed) compareFromRight(b passed) int {
	if a.numeric || b.numeric {
		return a.compare(b)
	}
	x, y := ebcdic.TrimRight(a.bytes), ebcdic.TrimRight(b.bytes)
	return cmp.Or(cmp.Compare(len(x), len(y)), bytes.Compare(x, y))
}

// comparand returns a constant, or the value of the parameter that a variable names.
func (a *Args) comparand(p *Param, v cl.Value) passed {
	if keyword, ok := keywordOf(v); ok {
		return a.nodes[a.def.index[keyword]].passed(a.ccsid)
	}
	return passedConstant(p.leaf(), v, a.ccsid)
}

func keywordOf(v cl.Value) (string, bool) {
	if variable, ok := v.(*cl.Variable); ok {
		return variable.Name[1:], true
	}
	return "", false
}

// checkRelations checks REL and RANGE: against constants if args is nil, otherwise against other parameters.
func (c *checker) checkRelations(n *node, args *Args) {
	p := n.def
	for _, relation := range p.Relations {
		if _, refers := keywordOf(relation.With); refers != (args != nil) {
			continue
		}
		limit := passedConstant(p, relation.With, c.ccsid)
		if args != nil {
			limit = args.comparand(p, relation.With)
		}
		order, isRange := n.passed(c.ccsid).compare, len(p.Relations) == 2
		if isRange {
			order = n.passed(c.ccsid).compareFromRight
		}
		if holds(relation.Op, order(limit)) {
			continue
		}
		value := n.string()
		if !n.isNumeric() {
			value = quote(value)
		}
		switch {
		case isRange:
			c.fail(n.pos, "CPD0085", value)
			c.hint("The range is " + p.Relations[0].With.String() + " to " + p.Relations[1].With.String() + ".")
		case relation.Op == cl.Greater:
			c.fail(n.pos, "CLS1035", value, relation.With.String())
		case relation.Op == cl.GreaterOrEqual:
			c.fail(n.pos, "CPD0088", value, relation.With.String())
		default:
			c.fail(n.pos, "CLS1029", value, string(relation.Op), relation.With.String())
		}
		return
	}
}

// condition is a test of one parameter. Without an operator, it asks whether the parameter was specified.
type condition struct {
	keyword string
	Relation
	// negated turns the question around, for PMTCTL's *UNSPCFD.
	negated bool
}

func (t condition) String() string {
	if t.Op == "" {
		return t.keyword + " is specified"
	}
	return t.keyword + " " + string(t.Op) + " " + t.With.String()
}

func (t condition) holds(a *Args) bool {
	n := a.nodes[a.def.index[t.keyword]]
	if t.Op == "" {
		return n.specified != t.negated
	}
	return holds(t.Op, n.passed(a.ccsid).compare(a.comparand(n.def, t.With)))
}

// waits reports whether the test needs a value that is not known until the command runs.
func (t condition) waits(a *Args) bool {
	other, refers := keywordOf(t.With)
	return t.Op != "" && (a.nodes[a.def.index[t.keyword]].dynamic || refers && a.nodes[a.def.index[other]].dynamic)
}

// quorum is conditions and NBRTRUE, which says how many of them must hold.
type quorum struct {
	conditions []condition
	op         cl.Operator
	count      int
}

func (q quorum) holds(a *Args) bool {
	count := 0
	for _, t := range q.conditions {
		if t.holds(a) {
			count++
		}
	}
	return holds(q.op, count-q.count)
}

// dependency is a DEP statement. Its control is nil for *ALWAYS.
type dependency struct {
	control *condition
	quorum
	message string
}

func (d *dependency) waits(a *Args) bool {
	return d.control != nil && d.control.waits(a) ||
		slices.ContainsFunc(d.conditions, func(t condition) bool { return t.waits(a) })
}

// explain says in words what the statement asks for.
func (d *dependency) explain() string {
	tests := make([]string, len(d.conditions))
	for i, t := range d.conditions {
		tests[i] = t.String()
	}
	amount := map[cl.Operator]string{
		cl.Equal: "exactly", cl.NotEqual: "other than", cl.Less: "fewer than", cl.Greater: "more than",
		cl.LessOrEqual: "at most", cl.GreaterOrEqual: "at least",
	}[d.op] + " " + number.Int(int64(d.count)).String()
	switch {
	case d.op == cl.Equal && d.count == 0:
		amount = "none"
	case d.op == cl.Equal && d.count == len(tests):
		amount = "all"
	}
	rule := amount + " of these must hold: " + strings.Join(tests, ", ") + "."
	if d.control == nil {
		return strings.ToUpper(rule[:1]) + rule[1:]
	}
	return "When " + d.control.String() + ", " + rule
}

// crossCheck applies the rules that span parameters: those that can be decided in Bind, or the rest in Args.
func (c *checker) crossCheck(a *Args, running bool) {
	for _, n := range a.nodes {
		if !n.specified || len(n.def.Relations) == 0 {
			continue
		}
		waits := slices.ContainsFunc(n.def.Relations, func(r Relation) bool {
			return condition{keyword: n.def.Keyword, Relation: r}.waits(a)
		})
		if value := n.first(); waits == running && value.mapping == nil && value.specified {
			c.keyword = n.def.Keyword
			c.checkRelations(value, a)
		}
	}
	for _, d := range a.def.dependencies {
		if d.waits(a) != running || d.control != nil && !d.control.holds(a) || d.holds(a) {
			continue
		}
		finding := messages.Finding(a.pos, "CPD0150").WithHint(d.explain())
		if d.message != "" {
			if finding.Code = d.message; a.def.MessageFile.Object != "" {
				finding.MessageFile = a.def.MessageFile.String()
			}
			if known := messages.Lookup(d.message); known != nil {
				finding.Text = messages.Substitute(known.Text, nil)
			}
		}
		c.findings = append(c.findings, finding)
	}
}

// PromptControl is a PMTCTL statement.
type PromptControl struct {
	quorum
	// or joins the statement to those before it with *OR, not *AND.
	or bool
}

// Prompts reports whether the PMTCTL statements of p call for it to be prompted, given the values in a.
func (a *Args) Prompts(p *Param) bool {
	// *AND binds tighter than *OR.
	all := true
	for i, control := range p.Controls {
		if control.or && i > 0 {
			if all {
				return true
			}
			all = true
		}
		all = all && control.holds(a)
	}
	return all
}
