package clrun

import (
	"bytes"
	"slices"

	"github.com/clsh/clsh/cl"
	"github.com/clsh/clsh/internal/command"
	"github.com/clsh/clsh/internal/job"
	"github.com/clsh/clsh/objects"
	"github.com/clsh/clsh/params"
)

// call is a compiled CALL, CALLPRC or TFRCTL.
type call struct {
	index int
	args  []argument
	// names and temporaries say which arguments are variables, and which are copied.
	names       []string
	temporaries []int
	// settled says that the arguments are all in the program's own storage, so a machine sets them up only once.
	settled bool
}

// callMemory is what one machine keeps of one call between its runs.
type callMemory struct {
	site      job.Site
	args      []params.Value
	constants job.Constants
	// name is the program that spelling, the content of the variables in PGM, last stood for.
	name     objects.Name
	spelling []byte
}

func (c *compiler) newCall(given keywords, procedure bool) *call {
	k := &call{index: c.code.calls, args: c.callArguments(given.values("PARM"), procedure)}
	c.code.calls++
	k.names = make([]string, len(k.args))
	for i, arg := range k.args {
		if arg.variable != nil {
			k.names[i] = arg.variable.name
		} else if arg.temporary != nil {
			k.temporaries = append(k.temporaries, i)
		}
	}
	k.settled = c.mode == programMode && !slices.ContainsFunc(k.args, func(arg argument) bool {
		return arg.variable == nil || arg.variable.slot != ownSlot
	})
	return k
}

// prepare sets the arguments up for the program that the site is linked to.
func (k *call) prepare(m *machine, memory *callMemory) {
	if !k.settled || len(memory.args) != len(k.args) {
		k.setArguments(m, memory)
	}
}

func (k *call) setArguments(m *machine, memory *callMemory) {
	if len(memory.args) != len(k.args) {
		memory.site.Variables, memory.site.Settled, memory.args = k.names, k.settled, make([]params.Value, len(k.args))
		for i, arg := range k.args {
			if arg.variable != nil {
				memory.args[i] = params.Value{Type: arg.variable.typ, CCSID: m.frame.Job.CCSID}
			}
		}
	}
	for i := range k.args {
		if arg := &k.args[i]; arg.variable != nil {
			memory.args[i].Bytes = m.reference(arg.variable)
		} else if arg.temporary != nil {
			memory.args[i] = arg.temporary(m)
		}
	}
	if k.temporaries != nil {
		memory.constants.Place(memory.args, k.temporaries, memory.site.Program())
	}
}

// callProgram compiles CALL or TFRCTL.
func (c *compiler) callProgram(cmd *cl.Command, given keywords) action {
	name, constant := c.programName(cmd, given["PGM"])
	k := c.newCall(given, false)
	c.noteCall(cmd.Pos, constantName(given.values("PGM")), false, k.outline())
	transfer := cmd.Name == "TFRCTL"
	if transfer {
		c.checkTransfer(cmd, k, given.values("PARM"))
	}
	return func(m *machine) error {
		memory := &m.calls[k.index]
		if !constant || memory.name.Object == "" {
			if err := name(m, memory); err != nil {
				return err
			}
		}
		if err := m.frame.Link(&memory.site, memory.name); err != nil {
			return err
		}
		if k.prepare(m, memory); !transfer {
			return m.frame.Invoke(&memory.site, memory.args)
		}
		if err := m.frame.Admit(&memory.site, memory.args); err != nil {
			return err
		}
		// The machine may run again before the call ends, so the call gets copies.
		site := memory.site
		return &job.Transfer{Site: &site, Args: slices.Clone(memory.args)}
	}
}

// checkTransfer holds TFRCTL to what outlives the program: the parameters that it was given.
func (c *compiler) checkTransfer(cmd *cl.Command, k *call, values []cl.Value) {
	if c.mode != programMode || !c.OPM {
		c.notAllowed(cmd)
	}
	for i, arg := range k.args {
		if v := arg.variable; v == nil || (v.known() && v.slot < firstParameterSlot) {
			c.errorAt(values[i].Position(), "CLS2038", values[i].String())
		}
	}
}

// programName compiles PGM into code that sets a call's name. Variables are read anew only when they change.
func (c *compiler) programName(cmd *cl.Command, pgm *cl.Param) (set func(*machine, *callMemory) error, constant bool) {
	only := &cl.Command{Pos: cmd.Pos, Name: cmd.Name, Params: []*cl.Param{pgm}}
	bound := c.bind(c.builtin(cmd).Definition, only)
	return func(m *machine, memory *callMemory) error {
		start := len(m.scratch)
		for _, operand := range bound.operands {
			end := len(m.scratch)
			text := operand.text(m)
			m.scratch = append(append(m.scratch[:end], text...), 0)
		}
		if bytes.Equal(m.scratch[start:], memory.spelling) && memory.name.Object != "" {
			return nil
		}
		spelling := slices.Clone(m.scratch[start:])
		return bound.with(m, func(args *command.Args) error {
			memory.name, memory.spelling = args.Get("PGM").Name(), spelling
			return nil
		})
	}, bound.operands == nil
}

func (c *compiler) callProcedure(cmd *cl.Command, given keywords) action {
	values := given.values("PRC")
	text, ok := c.characters(values[0])
	if !ok || len(values) > 1 {
		c.errorAt(values[0].Position(), "CLS2014", "PRC")
	}
	name := c.CCSID.Decode(text)
	c.program.Imports = append(c.program.Imports, name)
	k, result := c.newCall(given, true), c.resultReceiver(given.values("RTNVAL"))
	c.noteCall(cmd.Pos, objects.Name{Object: name}, true, k.outline())
	return func(m *machine) error {
		memory := &m.calls[k.index]
		if err := m.frame.LinkProcedure(&memory.site, name); err != nil {
			return err
		}
		k.prepare(m, memory)
		if result == nil {
			return m.frame.Invoke(&memory.site, memory.args)
		}
		receiver := result(m)
		return m.frame.InvokeFor(&memory.site, memory.args, &receiver)
	}
}

// resultReceiver compiles RTNVAL: a variable, or %BIN of one. It returns nil for *NONE.
func (c *compiler) resultReceiver(values []cl.Value) func(*machine) params.Value {
	if len(values) == 0 || isWord(values[0], "*NONE") {
		return nil
	}
	if function, ok := values[0].(*cl.Builtin); ok && len(values) == 1 {
		if args, ok := c.arguments(function); !ok {
			return nil
		} else if args.name == "%BIN" {
			part := args.binaryPart().text
			return func(m *machine) params.Value {
				b := part(m)
				return params.Value{Type: params.Int.Of(len(b)), Bytes: b, CCSID: m.frame.Job.CCSID}
			}
		}
	}
	if v := c.variableIn(values, "RTNVAL"); v.known() {
		return variableExpr(v).value
	}
	return nil
}
