package clrun

import (
	"slices"
	"strings"

	"github.com/clsh/clsh/cl"
	"github.com/clsh/clsh/internal/job"
)

// witness is a part of a condition whose value explains a failed ASSERT.
type witness struct {
	spelling string
	value    expr
}

// assert compiles ASSERT. Its failure ends the request, since a test's own monitors must not hide it.
func (c *compiler) assert(given keywords) action {
	values := given.values("COND")
	holds, mark := c.condition(values, "COND").truth, len(c.findings)
	tree, err := cl.AsExpression(values)
	if err != nil {
		return nil
	}
	witnesses := c.witnesses(tree)
	c.findings = c.findings[:mark] // the condition has reported its own
	text := c.CCSID.Encode(spell(tree))
	message := textExpr(0, func(*machine) []byte { return text })
	if values := given.values("MSG"); len(values) > 0 {
		message = c.expression(values)
		c.expect(message, values[0].Position(), "MSG", character)
	}
	return func(m *machine) error {
		if holds(m) {
			return nil
		}
		var shown []string
		for _, w := range witnesses {
			if line := w.spelling + " is " + w.value.readable(m); !slices.Contains(shown, line) {
				shown = append(shown, line)
			}
		}
		failure := m.frame.Escape("CLS7001", m.frame.Job.CodePage().Trimmed(message.text(m)))
		return &job.Stop{Cause: failure.Explain(strings.Join(shown, "; "))}
	}
}

// witnesses returns the sides of each comparison in a condition, and its other logical operands, except constants.
func (c *compiler) witnesses(node cl.Value) []witness {
	switch node := node.(type) {
	case *cl.Unary:
		if node.Op == cl.Not {
			return c.witnesses(node.X)
		}
	case *cl.Binary:
		if _, compares := outcomes[node.Op]; compares || node.Op == cl.And || node.Op == cl.Or {
			return append(c.witnesses(node.X), c.witnesses(node.Y)...)
		}
	}
	if e := c.operand(node); e.constant == nil {
		return []witness{{spell(node), e}}
	}
	return nil
}

// spell returns an expression as text, without parentheses round the whole.
func spell(node cl.Value) string {
	text := node.String()
	switch node.(type) {
	case *cl.Binary, *cl.Unary:
		return text[1 : len(text)-1]
	}
	return text
}

func (e expr) readable(m *machine) string {
	if e.class == numeric {
		return e.number(m).Decimal().String()
	}
	return e.value(m).String()
}
