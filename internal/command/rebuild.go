package command

import (
	"slices"
	"strconv"
	"strings"

	"github.com/clsh/clsh/cl"
	"github.com/clsh/clsh/internal/ebcdic"
	"github.com/clsh/clsh/internal/source"
	"github.com/clsh/clsh/objects"
)

// embedded is a command inside a *CMDSTR parameter. It is bound to its definition or, for a call or a command
// that is not known, kept as pieces of text with operands between them.
type embedded struct {
	name   string
	bound  *Bound
	pieces []piece
}

type piece struct {
	text    string
	operand *node
	// quoted keeps character data in apostrophes even if it looks like a name.
	quoted bool
}

func (b *binder) commandString(p *Param, values []cl.Value, pos source.Pos) *node {
	n := &node{def: p, pos: pos, specified: true}
	cmd, err := cl.AsCommand(values)
	if err != nil {
		b.findings = append(b.findings, SyntaxFindings(b.file, err)...)
		b.hint("Parameter " + b.keyword + " takes a command, without apostrophes.")
		return n
	}
	name := objects.Name{Library: cmd.Library, Object: cmd.Name}
	n.command = &embedded{name: (&cl.Command{Library: cmd.Library, Name: cmd.Name}).String()}
	var def *Definition
	if b.scope != nil {
		if def = b.scope.Command(name); def == nil {
			b.findings = append(b.findings, NotFound(at(b.file, cmd.Pos), name, nil))
		}
	}
	if def == nil || def.Name == "CALL" || def.Name == "CALLPRC" {
		b.keepAsText(n, def, cmd)
	} else {
		bound, findings := def.Bind(b.file, cmd, b.ccsid, b.scope)
		b.findings = append(b.findings, findings...)
		n.command.bound, n.dynamic = bound, len(bound.dynamic) > 0 || len(bound.refusals) > 0
	}
	if !n.dynamic {
		r := resolver{checker: checker{report: report{keyword: b.keyword}, ccsid: b.ccsid}}
		r.rebuild(n)
		b.findings = append(b.findings, r.findings...)
	}
	return n
}

func (b *binder) keepAsText(n *node, def *Definition, cmd *cl.Command) {
	given := cmd.Params
	if def != nil {
		matched, findings := def.match(b.file, cmd)
		b.findings = append(b.findings, findings...)
		given = nil
		for i, param := range matched {
			if param != nil {
				given = append(given, &cl.Param{Pos: param.Pos, Keyword: def.Params[i].Keyword, Values: param.Values})
			}
		}
	}
	for position, param := range given {
		// In a call, &DIGITS must not turn into a number, nor &NAME lose its case.
		quoted := param.Keyword == "PARM" || param.Keyword == "" && position > 0
		n.write(" ")
		b.writeValue(n, param, quoted)
	}
}

func (n *node) write(text string) { n.command.pieces = append(n.command.pieces, piece{text: text}) }

func (b *binder) writeRow(n *node, values []cl.Value, separator string, quoted bool) {
	for i, v := range values {
		if i > 0 {
			n.write(separator)
		}
		b.writeValue(n, v, quoted)
	}
}

func (b *binder) writeValue(n *node, v cl.Value, quoted bool) {
	switch v := v.(type) {
	case *cl.Param:
		if v.Bare {
			b.writeRow(n, v.Values, " ", quoted)
			return
		}
		n.write(v.Keyword + "(")
		if joinsValues(v.Values) {
			b.writeExpression(n, v.Values, quoted)
		} else {
			b.writeRow(n, v.Values, " ", quoted)
		}
		n.write(")")
	case *cl.List:
		if joinsValues(v.Values) {
			b.writeExpression(n, v.Values, quoted)
			return
		}
		b.writeValue(n, &cl.Param{Values: v.Values}, quoted)
	case *cl.Qualified:
		b.writeRow(n, v.Parts, "/", false)
	case *cl.Variable, *cl.Builtin, *cl.Binary, *cl.Unary:
		operand := &node{def: &Param{Type: Any}, pos: b.at(v), written: v}
		b.operand(operand, "CLS1037", true)
		n.command.pieces = append(n.command.pieces, piece{operand: operand, quoted: quoted})
		n.dynamic = true
	default:
		n.write(v.String())
	}
}

func (b *binder) writeExpression(n *node, values []cl.Value, quoted bool) {
	expression, err := cl.AsExpression(values)
	if err != nil {
		b.findings = append(b.findings, SyntaxFindings(b.file, err)...)
		return
	}
	b.writeValue(n, expression, quoted)
}

// rebuild sets n to the text of its command, with constants in place of the operands.
func (r *resolver) rebuild(n *node) {
	var text strings.Builder
	text.WriteString(n.command.name)
	if bound := n.command.bound; bound != nil {
		args := &bound.args
		if n.dynamic {
			var findings source.Findings
			if args, findings = bound.Args(r.operands, *r.env); args == nil {
				r.findings = append(r.findings, findings...)
				return
			}
		}
		text.WriteString(args.parameters(false))
	}
	for _, piece := range n.command.pieces {
		text.WriteString(piece.text)
		if piece.operand == nil {
			continue
		}
		if operand := *piece.operand; r.load(&operand) {
			text.WriteString(operand.asConstant(piece.quoted))
		}
	}
	n.text = text.String()
	n.data = characters(r.ccsid.Encode(n.text), r.ccsid)
	if len(n.data.Bytes) > n.def.Length {
		r.fail(n.pos, "CPD0074", quote(n.text), strconv.Itoa(n.def.Length))
	}
}

// String returns the command as a job log shows it: in keyword form, with constants in place of variables,
// and without the values that DSPINPUT hides.
func (a *Args) String() string { return a.def.Name + a.parameters(true) }

func (a *Args) parameters(forLog bool) string {
	var text strings.Builder
	for _, n := range a.nodes {
		switch {
		case !n.specified:
		case forLog && n.def.IsSecret():
			text.WriteString(" " + n.def.Keyword + "()")
		default:
			text.WriteString(" " + n.def.Keyword + "(" + n.source(true) + ")")
		}
	}
	return text.String()
}

// IsSecret reports whether DSPINPUT keeps the value of p, or of a part of it, out of the job log.
func (p *Param) IsSecret() bool {
	return p.Display == "*NO" || p.Display == "*PROMPT" || slices.ContainsFunc(p.Parts, (*Param).IsSecret)
}

// source returns n as CL, without its outer parentheses. Operands show their values once they are known.
func (n *node) source(known bool) string {
	switch {
	case !n.specified:
		return "*N"
	case n.shape == group || n.shape == list:
		return n.childrenSource(known)
	case n.command != nil:
		return n.text
	case n.written != nil && (n.operand == 0 || !known || n.def.Returns || n.def.Type == VarName):
		if word, ok := n.written.(*cl.Word); ok && !n.def.MixedCase {
			return word.Text
		}
		return n.written.String()
	}
	return n.asConstant(n.mapping == nil && !n.def.Type.isName() && !n.def.Restricted)
}

func (n *node) childrenSource(known bool) string {
	var parts []string
	last := 0
	for _, child := range n.children {
		if child.def.Hidden() {
			continue
		}
		part := child.source(known)
		if child.specified && (child.shape == list || child.shape == group && child.def.Type == ElementList) {
			part = "(" + part + ")"
		}
		if parts = append(parts, part); child.specified {
			last = len(parts)
		}
	}
	parts = parts[:last]
	if n.shape == group && n.def.Type == QualifiedName {
		slices.Reverse(parts)
		return strings.Join(parts, "/")
	}
	return strings.Join(parts, " ")
}

// asConstant writes a run-time value as CL. Character data loses its trailing blanks.
func (n *node) asConstant(quoted bool) string {
	if n.given.Bytes != nil {
		n = &node{data: n.given, number: n.number}
	}
	text := n.string()
	data := characters(ebcdic.TrimRight(n.data.Bytes), n.data.CCSID)
	switch {
	case n.isNumeric():
		return text
	case !isPrintable(data):
		return (&cl.Hex{Bytes: data.Bytes}).String()
	case !quoted && (text == "*" || isName(strings.TrimPrefix(text, "*"), Generic)):
		return text
	case text == "":
		return "' '"
	}
	return (&cl.String{Text: text}).String()
}
