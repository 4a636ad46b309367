// Package clrun compiles and runs CL.
//
// A compile has three passes. The first flattens the source and its includes into a row of commands. The second
// declares the variables, giving each an offset in one block of storage. The third turns commands into steps:
// closures with their variables, types, command definitions and jump targets resolved. Blocks become jumps, and
// each step knows its monitors. A [machine] runs the steps for one call.
//
// The closures define the language. For speed, assignments, conditions and jumps also have shortcuts for package vm.
//
// Programs and scripts share all of this. In a script, a command with an error becomes a step that fails when it
// is reached, as it would at the prompt. Commands that are not built in are looked up when they are reached.
package clrun

import (
	"slices"
	"strings"

	"github.com/clsh/clsh/cl"
	"github.com/clsh/clsh/internal/command"
	"github.com/clsh/clsh/internal/job"
	"github.com/clsh/clsh/internal/messages"
	"github.com/clsh/clsh/internal/source"
	"github.com/clsh/clsh/objects"
	"github.com/clsh/clsh/params"
)

// Builtins are the commands that every job has.
type Builtins interface {
	// Command returns nil if there is no built-in command of that name.
	Command(name string) *job.Command
	CommandNames() []string
}

// Options is what a compile needs besides the source.
type Options struct {
	CCSID    params.CCSID
	Builtins Builtins
	Finder   source.Finder
	// OPM applies the rules of CRTCLPGM, not those of CRTBNDCL.
	OPM bool
	// UserCommand, if set, finds other commands, so that their use is checked now and not only when it is reached.
	UserCommand func(objects.Name) *command.Definition
}

// mode is the kind of CL that is being compiled.
type mode uint8

const (
	programMode mode = iota
	scriptMode
	// singleMode is one command without variables, as QCMDEXC and a batch job run it.
	singleMode
)

type compiler struct {
	Options
	mode    mode
	setting command.Allow
	code    *code
	symbols *symbols

	items []item
	next  int
	// file is the source of the command in hand.
	file     *source.File
	findings source.Findings
	// deferred says that errors are to be raised when their command is reached.
	deferred bool

	scope       *scope
	loops       []loop
	depth       int
	subroutines map[string]*target
	program     *Program
	used        map[*variable]bool
	// named are the variables that the step in hand names, and offered is how it can run faster.
	named   []*variable
	offered offer
	// running says that a command other than a declaration has been seen.
	running bool
}

func newCompiler(options Options, mode mode, symbols *symbols) *compiler {
	c := &compiler{
		Options: options, mode: mode, setting: command.Module, code: &code{}, symbols: symbols,
		scope: newScope(), subroutines: map[string]*target{}, program: &Program{}, deferred: mode != programMode,
		used: map[*variable]bool{},
	}
	if options.OPM {
		c.setting = command.Program
	}
	return c
}

// Compile compiles a program. The program is nil if the findings hold an error.
func Compile(file *source.File, options Options) (*Program, source.Findings) {
	c := newCompiler(options, programMode, newSymbols())
	return c.compileWhole(file)
}

func (c *compiler) compileWhole(file *source.File) (*Program, source.Findings) {
	if c.compile(file); c.findings.HasErrors() {
		return nil, c.findings
	}
	return c.finishProgram(file), c.findings
}

// CheckScript returns all that would go wrong with a script's commands if each were reached.
// The program is only for its outline, and nil if the findings hold an error.
func CheckScript(file *source.File, options Options) (*Program, source.Findings) {
	c := newCompiler(options, scriptMode, newSymbols())
	c.deferred = false
	return c.compileWhole(file)
}

// Kind is what a file of CL is.
type Kind uint8

// The kinds of CL file.
const (
	Script Kind = iota
	ProgramSource
	JobStream
)

// KindOf tells the kinds apart: a program has a PGM command, and a job stream starts with //BCHJOB.
func KindOf(file *source.File) Kind {
	tree, _ := cl.Parse(file.Text())
	for _, statement := range tree.Statements {
		switch cmd := statement.Command; {
		case cmd == nil:
		case cmd.Reader:
			return JobStream
		case cmd.Name == "PGM":
			return ProgramSource
		}
	}
	return Script
}

func (c *compiler) compile(file *source.File) {
	c.file = file
	c.flatten(file, nil)
	c.compileItems()
}

func (c *compiler) compileItems() {
	if c.mode != singleMode {
		c.declareAll()
	}
	c.body()
	c.findings.Sort()
}

func (c *compiler) at(pos cl.Pos) source.Pos { return c.file.At(pos.Line, pos.Col) }

// errorAt adds an error that is a message of the catalogue.
func (c *compiler) errorAt(pos cl.Pos, id string, values ...string) {
	c.findings = append(c.findings, messages.Finding(c.at(pos), id, values...))
}

// hint adds advice to the last finding.
func (c *compiler) hint(text string) { c.findings[len(c.findings)-1].Hint = text }

func (c *compiler) suggest(word string, among []string) {
	slices.Sort(among)
	if nearest := command.Nearest(word, among); nearest != "" {
		c.hint("Did you mean " + nearest + "?")
	}
}

func (c *compiler) syntaxError(err error) {
	c.findings = append(c.findings, command.SyntaxFindings(c.file, err)...)
}

// builtin returns the built-in command that cmd names, or nil.
func (c *compiler) builtin(cmd *cl.Command) *job.Command {
	if cmd.Library == "" || cmd.Library == "QSYS" || strings.HasPrefix(cmd.Library, "*") {
		return c.Builtins.Command(cmd.Name)
	}
	return nil
}

// keywords is a command's parameters by keyword.
type keywords map[string]*cl.Param

// values returns what stands in a parameter, or nil if it was left out.
func (k keywords) values(keyword string) []cl.Value {
	if param := k[keyword]; param != nil {
		return param.Values
	}
	return nil
}

// match assigns a statement's parameters to its keywords. It reports false if that went wrong.
func (c *compiler) match(cmd *cl.Command) (keywords, bool) {
	given, findings := c.builtin(cmd).Match(c.file, cmd)
	if !cmd.Broken {
		c.findings = append(c.findings, findings...)
	}
	return given, !cmd.Broken && !findings.HasErrors()
}

// word returns the one unquoted word in a parameter, or "" if it was left out or, with an error, is no word.
func (c *compiler) word(given keywords, keyword string) string {
	values := given.values(keyword)
	if len(values) == 0 {
		return ""
	}
	if word, ok := values[0].(*cl.Word); ok && len(values) == 1 {
		return word.Text
	}
	c.badValue(values[len(values)-1], keyword)
	return ""
}

func (c *compiler) badValue(value cl.Value, keyword string) {
	c.errorAt(value.Position(), "CPD0084", "", keyword, value.String())
}
