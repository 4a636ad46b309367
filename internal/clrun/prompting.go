package clrun

import (
	"errors"
	"slices"
	"strings"

	"github.com/clsh/clsh/cl"
	"github.com/clsh/clsh/internal/command"
	"github.com/clsh/clsh/internal/job"
	"github.com/clsh/clsh/internal/source"
	"github.com/clsh/clsh/objects"
	"github.com/clsh/clsh/params"
)

// promptable compiles a command that is one step. If it has prompt markers and the job has a user to ask,
// the step shows the form and then compiles and runs what comes back; otherwise the markers mean nothing.
func (c *compiler) promptable(it item) action {
	if !command.IsPrompted(it.cmd) || it.cmd.Broken {
		return c.simple(it)
	}
	missing := c.unanswered(it)
	asWritten := failing(it.name, missing)
	if missing == nil {
		asWritten = c.simple(it)
		c.offered = offer{}
	}
	p := &prompted{cmd: it.cmd, file: c.file, builtin: c.builtin(it.cmd), mode: c.mode, setting: c.setting,
		options: Options{CCSID: c.CCSID, Builtins: c.Builtins, OPM: c.OPM, Finder: noSource{}}}
	return func(m *machine) error {
		if m.frame.Job.Console.Prompter == nil {
			return asWritten(m)
		}
		return p.run(m)
	}
}

// unanswered returns the required parameters that a statement of the language leaves to the form.
func (c *compiler) unanswered(it item) source.Findings {
	if it.name == "" {
		return nil
	}
	if _, findings := c.builtin(it.cmd).Match(c.file, it.cmd); findings.HasErrors() {
		return nil
	}
	bare := &cl.Command{Pos: it.cmd.Pos, Name: it.cmd.Name}
	for _, param := range it.cmd.Params {
		bare.Params = append(bare.Params, &cl.Param{Pos: param.Pos, Keyword: param.Keyword, Bare: param.Bare, Values: param.Values})
	}
	_, findings := c.builtin(it.cmd).Match(c.file, bare)
	return findings
}

// prompted is a command with prompt markers, and what is needed to compile it again.
type prompted struct {
	cmd     *cl.Command
	file    *source.File
	builtin *job.Command
	options Options
	mode    mode
	setting command.Allow
}

func (p *prompted) run(m *machine) error {
	f, found := m.frame, p.builtin
	var err error
	if found == nil {
		if found, err = m.findCommand(p.cmd, p.file); err != nil {
			return err
		}
	}
	if _, findings := found.Match(p.file, p.cmd); findings.HasErrors() {
		return m.refuse(p.cmd.Name, findings)
	}
	text, err := f.Job.Console.Prompter(f, job.Prompting{
		Definition: found.Definition, Command: p.cmd, Coded: p.mode == programMode, Show: m.show,
		Check: func(text string) source.Findings {
			c, _ := p.compile(m, text)
			return c.findings
		},
	})
	if key, ok := errors.AsType[job.Declined](err); ok {
		return f.Escape("CPF6801", string(key))
	} else if err != nil {
		return f.Raise(err)
	}
	c, run := p.compile(m, text)
	if c.findings.HasErrors() {
		return m.refuse(p.cmd.Name, c.findings)
	}
	// The new code has calls of its own to remember, and shares the variables.
	inner := &machine{frame: f, symbols: m.symbols}
	inner.useSlots(m.slots)
	inner.load(c.code)
	return run(inner)
}

func (p *prompted) compile(m *machine, text string) (*compiler, action) {
	c := newCompiler(p.options, p.mode, m.symbols)
	c.file, c.setting, c.UserCommand = source.FromText("", text), p.setting, userCommands(m.frame)
	tree, err := cl.Parse(text)
	if c.syntaxError(err); err != nil || len(tree.Statements) != 1 || tree.Statements[0].Command == nil {
		c.errorAt(cl.Pos{Line: 1, Col: 1}, "CLS2016")
		return c, nil
	}
	return c, c.simple(c.newItem(nil, tree.Statements[0].Command))
}

func userCommands(f *job.Frame) func(objects.Name) *command.Definition {
	return func(name objects.Name) *command.Definition {
		if found, _ := f.Job.System.Loader.Command(f, name); found != nil {
			return found.Definition
		}
		return nil
	}
}

// show implements [job.Prompting.Show].
func (m *machine) show(use *cl.Variable) string {
	v := m.symbols.byName[use.Name]
	if !v.known() || v.pointer != nil || v.slot >= len(m.slots) || len(m.slots[v.slot]) < v.offset+v.size {
		return ""
	}
	value := params.Value{Type: v.typ, Bytes: m.slots[v.slot][v.offset : v.offset+v.size], CCSID: m.frame.Job.CCSID}
	if number, err := value.Decimal(); err == nil && v.typ.IsNumeric() {
		return number.String()
	}
	if text, err := value.Text(); err == nil && !v.typ.IsNumeric() {
		return (&cl.String{Text: strings.TrimRight(text, " ")}).String()
	}
	return ""
}

// Check returns what is wrong with one typed command, given the lines of the open block before it.
func (s *Session) Check(f *job.Frame, before, text string) source.Findings {
	c := newCompiler(optionsFor(f, s.builtins), scriptMode, s.symbols.extended(len(s.slots)))
	c.deferred, c.UserCommand = false, userCommands(f)
	c.compile(source.FromText("", before+text))
	line := strings.Count(before, "\n") + 1
	return slices.DeleteFunc(c.findings, func(finding source.Finding) bool {
		return finding.Pos.Line != line || finding.Code == unclosedBlock
	})
}

// Variables lists the names of the variables that have been declared.
func (s *Session) Variables() []string {
	names := make([]string, len(s.symbols.ordered))
	for i, v := range s.symbols.ordered {
		names[i] = v.name
	}
	return names
}
