package clrun

import (
	"maps"
	"slices"

	"github.com/clsh/clsh/cl"
	"github.com/clsh/clsh/internal/source"
	"github.com/clsh/clsh/params"
)

// A machine finds storage through its slots. Parameters follow these two, and so do a session's later requests.
const (
	// noSlot is always empty, which sends a based variable down the slow path.
	noSlot = iota
	ownSlot
	firstParameterSlot
)

// variable is a declared variable. It is immutable once the declarations are done.
type variable struct {
	name string
	// typ is the zero Type for a name that absent source might declare.
	typ params.Type
	// The variable is size bytes at offset in a slot or, if pointer is set, from where that points.
	slot, offset, size int
	pointer            *variable
	// declared is where a variable with storage of its own was declared by DCL.
	declared source.Pos
}

// symbols is the variables of a program, or of all the requests of a session.
type symbols struct {
	byName  map[string]*variable
	ordered []*variable
	// incomplete says that source is absent which might declare more.
	incomplete bool
	// slot is where new variables go, and image is their first content.
	slot  int
	image []byte
	// addresses are the pointers that start out pointing at a variable.
	addresses []address
	// files are the declared files, by their OPNID.
	files map[string]*declaredFile
}

type address struct {
	pointer, target *variable
	offset          int
}

func newSymbols() *symbols { return &symbols{byName: map[string]*variable{}, slot: ownSlot} }

// extended returns a copy of s whose new variables go in another slot.
func (s *symbols) extended(slot int) *symbols {
	return &symbols{byName: maps.Clone(s.byName), ordered: slices.Clone(s.ordered), files: maps.Clone(s.files), slot: slot}
}

func (s *symbols) add(v *variable) {
	if old := s.byName[v.name]; old != nil {
		s.ordered = slices.DeleteFunc(s.ordered, func(other *variable) bool { return other == old })
	}
	s.byName[v.name], s.ordered = v, append(s.ordered, v)
}

// lookUp returns a variable. One that is not declared has the zero Type.
func (c *compiler) lookUp(use *cl.Variable) *variable {
	if v := c.symbols.byName[use.Name]; v != nil {
		c.used[v] = true
		c.named = append(c.named, v)
		return v
	}
	switch {
	case c.mode == singleMode:
		c.errorAt(use.Pos, "CLS2002", use.Name)
	case !c.symbols.incomplete:
		c.errorAt(use.Pos, "CPD0727", use.Name)
		c.suggest(use.Name, slices.Collect(maps.Keys(c.symbols.byName)))
	}
	return &variable{name: use.Name}
}

// lookUpAll checks that the variables in the parameters of a command that clsh does not know are declared.
func (c *compiler) lookUpAll(values []cl.Value) {
	for _, value := range values {
		switch value := value.(type) {
		case *cl.Variable:
			c.lookUp(value)
		case *cl.Param:
			c.lookUpAll(value.Values)
		case *cl.List:
			c.lookUpAll(value.Values)
		case *cl.Qualified:
			c.lookUpAll(value.Parts)
		case *cl.Builtin:
			c.lookUpAll(value.Args)
		}
	}
}

// variableIn returns the one variable in a row of values, or nil after an error.
func (c *compiler) variableIn(values []cl.Value, keyword string) *variable {
	if use, ok := values[0].(*cl.Variable); ok && len(values) == 1 {
		return c.lookUp(use)
	}
	c.errorAt(values[len(values)-1].Position(), "CLS2003", keyword)
	return nil
}

func (v *variable) known() bool { return v != nil && v.typ.Kind != 0 }

func (v *variable) isInteger() bool { return v.typ.Kind == params.Int || v.typ.Kind == params.Uint }
