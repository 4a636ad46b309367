package clrun

import (
	"errors"
	"slices"
	"strconv"

	"github.com/clsh/clsh/cl"
	"github.com/clsh/clsh/internal/command"
	"github.com/clsh/clsh/internal/source"
	"github.com/clsh/clsh/library"
)

// The limits on what includes can add up to.
const (
	maxIncludeDepth = 32
	maxCommands     = 2_000_000
)

// item is one command of the flattened source.
type item struct {
	file   *source.File
	labels []cl.Label
	// cmd is nil for labels at the very end.
	cmd *cl.Command
	// name is the command's name if it is a statement of the language, and otherwise empty.
	name string
	// faults are the errors of a declaration in a script, to be raised when it is reached.
	faults source.Findings
}

func (c *compiler) newItem(labels []cl.Label, cmd *cl.Command) item {
	it := item{file: c.file, labels: labels, cmd: cmd}
	if builtin := c.builtin(cmd); builtin != nil && builtin.Run == nil && !cmd.Reader {
		it.name = cmd.Name
	}
	return it
}

// flatten adds the commands of a file and its includes to c.items. Like IBM's compiler, it stops reading at ENDPGM.
func (c *compiler) flatten(file *source.File, includers []string) {
	parse := cl.Parse
	if file.Path == "" {
		parse = cl.ParseInteractive // typed text has no path
	}
	tree, err := parse(file.Text())
	lastLine := c.flattenTree(file, tree, includers)
	for _, finding := range command.SyntaxFindings(file, err) {
		if finding.Pos.Line <= lastLine {
			c.findings = append(c.findings, finding)
		}
	}
}

// flattenTree returns the last line that it read.
func (c *compiler) flattenTree(file *source.File, tree *cl.File, includers []string) int {
	var labels []cl.Label
	for _, statement := range tree.Statements {
		labels = append(labels, statement.Labels...)
		if statement.Command == nil {
			continue
		}
		c.file = file
		it := c.newItem(labels, statement.Command)
		c.items, labels = append(c.items, it), nil
		switch it.name {
		case "INCLUDE":
			c.include(it.cmd, append(slices.Clip(includers), file.Path))
		case "ENDPGM":
			return statement.EndLine
		}
	}
	if labels != nil {
		c.items = append(c.items, item{file: file, labels: labels})
	}
	return len(file.Lines) + 1
}

func (c *compiler) include(cmd *cl.Command, includers []string) {
	args := c.constantArgs(cmd)
	if args == nil || c.mode == singleMode {
		return
	}
	ref := source.Reference{Language: source.CL, Member: args.Get("SRCMBR").Text(), Path: args.Get("SRCSTMF").Text()}
	if file := args.Get("SRCFILE"); file.Special() == "" {
		ref.Library, ref.File = file.Name().Library, file.Name().Object
	}
	wanted := ref.Member + ref.Path
	included, err := c.Finder.Find(c.file, ref)
	switch {
	case errors.Is(err, source.ErrNotFound):
		c.missing(cmd.Pos, "Include "+wanted+" is not among the sources.")
	case errors.As(err, new(*library.AmbiguousError)):
		c.missing(cmd.Pos, "Include "+err.Error()+".")
	case err != nil:
		c.errorAt(cmd.Pos, "CLS2001", wanted, err.Error())
	case slices.Contains(includers, included.Path):
		c.errorAt(cmd.Pos, "CLS2001", wanted, "it includes itself")
	case len(includers) > maxIncludeDepth || len(c.items) > maxCommands:
		c.errorAt(cmd.Pos, "CLS2001", wanted, "includes are limited to "+strconv.Itoa(maxIncludeDepth)+
			" levels and "+strconv.Itoa(maxCommands)+" commands")
	default:
		c.flatten(included, includers)
	}
}

// missing warns of absent source. Names that it might declare are then no errors, and the code cannot start.
func (c *compiler) missing(pos cl.Pos, text string) {
	finding := source.Finding{Pos: c.at(pos), Severity: source.Warning, Code: source.Missing, Text: text}
	c.findings = append(c.findings, finding)
	c.symbols.incomplete, c.code.lacksSource = true, true
	finding.Severity = source.Error
	c.code.obstacles = append(c.code.obstacles, finding)
}

// constantArgs binds a statement that takes no variables. It returns nil after an error.
func (c *compiler) constantArgs(cmd *cl.Command) *command.Args {
	if cmd.Broken {
		return nil
	}
	bound, findings := c.builtin(cmd).Bind(c.file, cmd, c.CCSID, nil)
	if c.findings = append(c.findings, findings...); findings.HasErrors() {
		return nil
	}
	args, _ := bound.Args(nil, command.Env{})
	return args
}
