package clrun

import (
	"slices"
	"strconv"

	"github.com/clsh/clsh/cl"
	"github.com/clsh/clsh/internal/vm"
	"github.com/clsh/clsh/objects"
)

// unclosedBlock is the error for a block that the source ends in.
const unclosedBlock = "CLS2017"

// maxNesting is far above IBM i's own limit of 25 levels. It keeps the compiler's stack small.
const maxNesting = 1000

// body compiles all the items: the declarations, the main part and the subroutines.
func (c *compiler) body() {
	c.nameSubroutines()
	c.emitAddresses()
	c.prologue()
	c.block()
	for c.peek() != "" && c.peek() != "SUBR" && c.peek() != "ENDPGM" {
		c.stray(c.take())
		c.block()
	}
	if c.peek() == "SUBR" {
		c.subroutineSection()
	}
	end := cl.Pos{Line: len(c.file.Lines), Col: 1}
	if c.peek() == "ENDPGM" {
		it := c.take()
		c.allowed(it.cmd)
		c.match(it.cmd)
		end = it.cmd.Pos
	}
	c.emitEnding(end, false)
	c.closeScope()
	if c.mode != singleMode {
		c.code.shortcuts = vm.NewProgram(len(c.code.steps), c.code.describe)
	}
}

// peek returns the name of the next item if it is a statement of the language.
func (c *compiler) peek() string {
	if c.next < len(c.items) {
		return c.items[c.next].name
	}
	return ""
}

// take returns the next item, and makes its labels stand for the next step.
func (c *compiler) take() item {
	it := c.items[c.next]
	c.next, c.file = c.next+1, it.file
	for _, label := range it.labels {
		c.defineLabel(label)
	}
	return it
}

var (
	declarations = []string{"PGM", "DCL", "DCLF", "DCLPRCOPT", "COPYRIGHT", "INCLUDE"}
	blockEnds    = []string{"ENDDO", "ENDSELECT", "WHEN", "OTHERWISE", "SUBR", "ENDSUBR", "ENDPGM"}
)

// prologue compiles the declarations and the program-level monitors that follow them.
func (c *compiler) prologue() {
	for c.next < len(c.items) && c.items[c.next].cmd != nil {
		switch name := c.items[c.next].cmd.Name; {
		case c.peek() == "MONMSG":
			c.programMonitor(c.take())
		case slices.Contains(declarations, name):
			c.statement(c.take(), false)
		default:
			c.running = true
			return
		}
	}
}

// block compiles statements up to one that ends a block, which it leaves.
func (c *compiler) block() {
	for c.next < len(c.items) && !slices.Contains(blockEnds, c.peek()) {
		if it := c.take(); it.cmd != nil {
			c.statement(it, true)
		}
	}
}

// statement compiles one command with its block, if it opens one. With monitored set, it takes the MONMSG commands that follow.
func (c *compiler) statement(it item, monitored bool) {
	if c.depth++; c.depth > maxNesting {
		c.errorAt(it.cmd.Pos, "CLS2018", strconv.Itoa(maxNesting))
		c.next = len(c.items)
		return
	}
	defer func() { c.depth-- }()
	if it.name != "" && !c.allowed(it.cmd) && c.mode == singleMode {
		return
	}
	if !c.structure(it, monitored) {
		index := c.emitCommand(it.cmd, func() action { return c.promptable(it) })
		if monitored {
			c.commandMonitors(it.cmd, index)
		}
	}
}

// structure compiles a statement that is not one monitorable step, and reports whether it was one.
func (c *compiler) structure(it item, monitored bool) bool {
	switch it.name {
	case "PGM", "DCL", "DCLF", "DCLPRCOPT", "COPYRIGHT", "INCLUDE":
		c.declaration(it)
	case "IF":
		c.ifStatement(it, monitored)
	case "DO":
		c.match(it.cmd)
		c.blockUntil(it, "ENDDO")
	case "DOWHILE":
		c.doWhile(it)
	case "DOUNTIL":
		c.doUntil(it)
	case "DOFOR":
		c.doFor(it)
	case "SELECT":
		c.selectStatement(it)
	case "LEAVE", "ITERATE":
		c.leaveOrIterate(it)
	case "GOTO":
		c.emitGoto(it.cmd.Pos, c.gotoTarget(it.cmd))
	case "RETURN":
		c.match(it.cmd)
		c.emitEnding(it.cmd.Pos, true)
	case "CALLSUBR":
		c.callSubroutine(it.cmd)
	case "RTNSUBR":
		c.returnFromSubroutine(it.cmd)
	case "ELSE", "MONMSG", "ENDDO", "ENDSELECT", "WHEN", "OTHERWISE", "SUBR", "ENDSUBR", "ENDPGM":
		c.stray(it)
	default:
		return false
	}
	return true
}

// simple compiles a command that is one step.
func (c *compiler) simple(it item) action {
	if it.name == "" {
		return c.command(it.cmd)
	}
	given, ok := c.match(it.cmd)
	switch {
	case !ok:
		return nil
	case it.name == "CHGVAR":
		return c.changeVariable(given)
	case it.name == "CALLPRC":
		return c.callProcedure(it.cmd, given)
	case it.name == "ASSERT":
		return c.assert(given)
	case slices.Contains(fileStatements, it.name):
		return c.fileStatement(it.cmd, given)
	case it.name == "DMPCLPGM":
		return (*machine).dump
	}
	return c.callProgram(it.cmd, given)
}

// embedded compiles the command in a parameter such as THEN, if there is one.
func (c *compiler) embedded(values []cl.Value, monitored bool) {
	if len(values) == 0 {
		return
	}
	cmd, err := cl.AsCommand(values)
	if err != nil {
		c.syntaxError(err)
		return
	}
	if it := c.newItem(nil, cmd); slices.Contains(declarations, it.name) {
		c.errorAt(cmd.Pos, "CLS2019", cmd.Name)
	} else {
		c.statement(it, monitored)
	}
}

var strayPlaces = map[string]string{
	"ELSE": "after an IF", "MONMSG": "after the declarations or a command that can fail", "ENDDO": "at the end of a DO group",
	"ENDSELECT": "at the end of a SELECT group", "WHEN": "in a SELECT group, before OTHERWISE", "OTHERWISE": "last in a SELECT group",
	"SUBR": "after the main part, outside any group", "ENDSUBR": "at the end of a subroutine", "ENDPGM": "last in the source",
}

// stray refuses a statement that has lost what it belongs to. Its own block is still compiled, to keep the rest matched.
func (c *compiler) stray(it item) {
	c.errorAt(it.cmd.Pos, "CLS2020", it.name, strayPlaces[it.name])
	given, _ := c.builtin(it.cmd).Match(c.file, it.cmd)
	for _, keyword := range []string{"CMD", "THEN", "EXEC"} {
		c.embedded(keywords(given).values(keyword), false)
	}
}

// allowed checks that a built-in command can be used in this kind of source.
func (c *compiler) allowed(cmd *cl.Command) bool {
	if c.mode == scriptMode || c.builtin(cmd).Allow.Allows(c.setting) {
		return true
	}
	c.notAllowed(cmd)
	return false
}

func (c *compiler) notAllowed(cmd *cl.Command) {
	c.errorAt(cmd.Pos, "CPD0031", cmd.Name)
	switch {
	case cmd.Name == "CALLPRC" && c.OPM:
		c.hint("It needs ILE CL: name the source .clle.")
	case cmd.Name == "TFRCTL" && c.mode == programMode:
		c.hint("It needs OPM CL: name the source .clp.")
	}
}

func (c *compiler) declaration(it item) {
	switch {
	case it.name == "PGM" && slices.ContainsFunc(c.items[:c.next-1], func(before item) bool { return before.name != "INCLUDE" }):
		c.errorAt(it.cmd.Pos, "CLS2020", it.name, "first in the source")
	case c.running && c.mode == programMode && it.name != "INCLUDE":
		c.errorAt(it.cmd.Pos, "CLS2020", it.name, "among the declarations, before all other commands")
	case it.faults != nil:
		c.emit(it.cmd.Pos, failing(it.name, it.faults))
	case it.name == "DCLF" && c.deferred:
		c.emit(it.cmd.Pos, c.declareWhenReached(it))
	case it.name == "COPYRIGHT":
		c.constantArgs(it.cmd)
	case it.name == "DCLPRCOPT":
		c.processingOptions(it.cmd)
	}
}

func (c *compiler) processingOptions(cmd *cl.Command) {
	args := c.constantArgs(cmd)
	if args == nil {
		return
	}
	names := func(keyword string) (names []objects.Name) {
		if value := args.Get(keyword); value.Specified() && value.Special() == "" {
			for _, entry := range value.List() {
				if keyword == "BNDSRVPGM" {
					entry = entry.Part(0)
				}
				names = append(names, entry.Name())
			}
		}
		return names
	}
	c.code.mostSubroutines = args.Get("SUBRSTACK").Int()
	c.program.Processing = Processing{
		DefaultGroup: args.Get("DFTACTGRP").Text(), Group: args.Get("ACTGRP").Text(), Text: args.Get("TEXT").Text(),
		Authority: args.Get("AUT").Text(), UserProfile: args.Get("USRPRF").Text(),
		ServicePrograms: names("BNDSRVPGM"), BindingDirectories: names("BNDDIR"), Retrievable: args.Get("ALWRTVSRC").Text(),
	}
}

// emitAddresses adds the step that sets the pointers which are declared with ADDRESS.
func (c *compiler) emitAddresses() {
	if addresses := c.symbols.addresses; addresses != nil {
		c.emitStep(cl.Pos{Line: 1, Col: 1}, step{run: func(m *machine) error {
			for _, a := range addresses {
				m.setPointer(m.bytes(a.pointer), a.target, a.offset)
			}
			return nil
		}})
	}
}
