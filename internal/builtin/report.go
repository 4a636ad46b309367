package builtin

import (
	"fmt"
	"strings"
	"text/tabwriter"
	"time"

	"github.com/clsh/clsh/internal/command"
	"github.com/clsh/clsh/internal/job"
)

// Report is what a DSP or WRK command shows. The cells of neighbouring rows line up.
type Report struct {
	text  strings.Builder
	table *tabwriter.Writer
}

// Row adds a line of cells. With none it is an empty line, after which columns line up anew.
func (r *Report) Row(cells ...string) {
	if r.table == nil {
		r.table = tabwriter.NewWriter(&r.text, 0, 0, 2, ' ', 0)
	}
	for i, cell := range cells {
		cells[i] = strings.NewReplacer("\t", " ", "\n", " ", "\v", " ", "\f", " ").Replace(cell)
	}
	_, _ = fmt.Fprintln(r.table, strings.Join(cells, "\t")) // a strings.Builder cannot fail
}

// Show writes the report to the job's output or, after OUTPUT(*PRINT), to a printer file.
func (r *Report) Show(f *job.Frame, args *command.Args, printerFile string) error {
	if r.table != nil {
		_ = r.table.Flush()
	}
	if !args.Has("OUTPUT") || !args.Get("OUTPUT").Is("*PRINT") && !args.Get("OUTPUT").Is("*PRTWRAP") {
		for line := range strings.Lines(r.text.String()) {
			if err := f.Display(strings.TrimRight(line, " \n")); err != nil {
				return err
			}
		}
		return nil
	}
	printer, err := f.OpenPrinter(printerFile)
	if err != nil {
		return err
	}
	for line := range strings.Lines(r.text.String()) {
		printer.PrintLine(strings.TrimSuffix(line, "\n"))
	}
	return printer.Close()
}

// Stamp returns a time as reports show it, or "" for the zero time.
func Stamp(t time.Time) string {
	if t.IsZero() {
		return ""
	}
	return t.Format(time.DateTime)
}
