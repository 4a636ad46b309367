// Package trace prints what a job's programs do as they run.
package trace

import (
	"fmt"
	"io"
	"strings"

	"github.com/clsh/clsh/internal/job"
	"github.com/clsh/clsh/internal/source"
	"github.com/clsh/clsh/params"
)

// Tracer is a [job.Observer] that writes to the job's error stream.
type Tracer struct{}

// deepestIndent keeps a recursion on the screen.
const deepestIndent = 20

func write(f *job.Frame, text string) {
	indent := strings.Repeat("  ", min(max(f.Depth()-1, 0), deepestIndent))
	_, _ = io.WriteString(f.Job.Console.Err, "+ "+indent+source.Printable(text)+"\n")
}

// Statement implements [job.Observer].
func (Tracer) Statement(f *job.Frame, at source.Pos) {
	text := statementText(at)
	if at.File.Path != "" {
		text = fmt.Sprintf("%s:%d: %s", at.File.Path, at.Line, text)
	}
	write(f, text)
}

// statementText returns the source from a position to the end of its line, and the lines that continue a CL command.
func statementText(at source.Pos) string {
	line := []rune(at.LineText())
	text := strings.TrimSpace(string(line[min(max(at.Col-1, 0), len(line)):]))
	for strings.HasSuffix(text, "+") && at.Line < len(at.File.Lines) {
		at.Line++
		text = strings.TrimSuffix(text, "+") + strings.TrimSpace(at.LineText())
	}
	return text
}

// Call implements [job.Observer]. Where the callee declares another type, it shows what the callee will read too.
func (Tracer) Call(f *job.Frame, callee *job.Program, args []params.Value) {
	name := callee.Name.String()
	if callee.Procedure != "" {
		name = callee.Procedure + " in " + name
	}
	write(f, "call "+name)
	declared := callee.Parameters()
	for i, arg := range args {
		arg.CCSID = f.CCSID()
		label, value := fmt.Sprint(i+1), shown(arg)
		if i < len(declared) {
			label += " " + declared[i].Name
			if t := declared[i].Type; t.Length > 0 && t != arg.Type && !arg.Missing() {
				value += ", read as " + shown(arg.As(t))
			}
		}
		write(f, "  "+label+" = "+value)
	}
}

func shown(v params.Value) string {
	const longest = 200
	if v.Missing() {
		return "omitted"
	}
	text := source.Abbreviate(v.String(), longest)
	if !v.Type.Valid() {
		return text
	}
	return text + " " + v.Type.String()
}
