package clrun

import (
	"maps"
	"slices"

	"github.com/clsh/clsh/cl"
	"github.com/clsh/clsh/internal/messages"
	"github.com/clsh/clsh/internal/source"
)

// scope holds the labels of the main part or of one subroutine. GOTO cannot cross from one to another.
type scope struct {
	targets    map[string]*target
	defined    map[string]bool
	uses       []labelUse
	subroutine bool
}

type labelUse struct {
	name string
	pos  source.Pos
}

func newScope() *scope { return &scope{targets: map[string]*target{}, defined: map[string]bool{}} }

func (s *scope) target(name string) *target {
	if s.targets[name] == nil {
		s.targets[name] = &target{}
	}
	return s.targets[name]
}

func (c *compiler) defineLabel(label cl.Label) {
	if c.scope.defined[label.Name] {
		c.errorAt(label.Pos, "CPD0717", label.Name)
		return
	}
	c.scope.defined[label.Name] = true
	c.land(c.scope.target(label.Name))
}

// gotoTarget returns where a GOTO goes.
func (c *compiler) gotoTarget(cmd *cl.Command) *target {
	given, _ := c.match(cmd)
	name := c.word(given, "CMDLBL")
	if name != "" {
		c.scope.uses = append(c.scope.uses, labelUse{name, c.at(given.values("CMDLBL")[0].Position())})
	}
	return c.scope.target(name)
}

// closeScope reports the labels that were used and never defined.
func (c *compiler) closeScope() {
	for _, use := range c.scope.uses {
		if c.scope.defined[use.name] || c.code.lacksSource {
			continue
		}
		c.findings = append(c.findings, messages.Finding(use.pos, "CLS2024", use.name))
		if c.scope.subroutine {
			c.hint("GOTO cannot leave a subroutine.")
		}
		c.suggest(use.name, slices.Collect(maps.Keys(c.scope.defined)))
	}
}
