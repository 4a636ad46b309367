package copying

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/clsh/clsh/internal/command"
	"github.com/clsh/clsh/internal/dds"
	"github.com/clsh/clsh/internal/delimited"
	"github.com/clsh/clsh/internal/job"
	"github.com/clsh/clsh/internal/source"
)

// shownLength is how many characters of a value a message quotes.
const shownLength = 40

// importer is one run of CPYFRMIMPF.
type importer struct {
	*job.Frame
	args     *command.Args
	notation *notation
	// name is the import file, as messages give it.
	name   string
	fields []*dds.Field
	// width is how many values the first row of the table has, if that is more than the fields.
	width int
	// sequence numbers the records of a source file.
	sequence *sequence
	// columns has the place of each field in a fixed format.
	columns       []column
	defaults, row []byte
	useDefaults   bool
	rejects       rejects
	cut           notices
	// errorFile takes the rows that are rejected. It is nil for ERRRCDFILE(*NONE).
	errorFile *lineSink
	copied    int64
}

func importFile(f *job.Frame, args *command.Args) (err error) {
	m := &importer{
		Frame: f, args: args, useDefaults: args.Get("RPLNULLVAL").Is("*FLDDFT"),
		rejects: rejects{allowed: wholeNumber(args.Get("ERRLVL"))},
	}
	if m.notation, err = newNotation(f, args); err != nil {
		return err
	}
	given := args.Get("ERRRCDFILE")
	if given.Is("*NONE") {
		return m.run()
	}
	errorFile, err := findTarget(f, given.Part(0).Name(), given.Part(1).Text(), args.Get("ERRRCDOPT").Text())
	if err != nil {
		return err
	}
	// The rejected rows are kept even if the copy fails.
	var failure error
	err = errorFile.fillLines(f, func(s *lineSink) error {
		m.errorFile = s
		failure = m.run()
		return nil
	})
	return errors.Join(failure, err)
}

func (m *importer) run() error {
	member, option := m.args.Get("TOFILE").Part(1).Text(), m.args.Get("MBROPT").Text()
	if given := m.args.Get("FROMFILE"); given.Specified() {
		return origin{name: given.Part(0).Name(), member: given.Part(1).Text()}.each(m.Frame, func(in *input) error {
			if err := needText(m.Frame, in.Object); err != nil {
				return err
			}
			if member == fromMember {
				return m.load(in.String(), in.lines(m.Job.CodePage()), in.member.Name, option)
			}
			err := m.load(in.String(), in.lines(m.Job.CodePage()), member, option)
			if option == replace {
				option = add
			}
			return err
		})
	}
	ccsid, err := declaredCCSID(m.Frame, m.args, "FROMCCSID")
	if err != nil {
		return err
	}
	path, end := m.args.Get("FROMSTMF").Text(), ""
	if delimiter := m.args.Get("RCDDLM"); delimiter.Special() == "" {
		end = delimiter.Text()
	}
	return readLines(m.Frame, path, ccsid, end, func(lines *delimited.Lines) error { return m.load(path, lines.Next, member, option) })
}

// load fills one member from lines.
func (m *importer) load(name string, next func() (delimited.Line, error), member, option string) error {
	to, err := findTarget(m.Frame, m.args.Get("TOFILE").Part(0).Name(), member, option)
	if err != nil {
		return err
	}
	format := to.file.Format()
	m.name, m.fields, m.copied, m.width = name, dataFields(to.file), 0, 0
	if m.sequence = nil; to.file.Body.Source {
		m.sequence = new(newSequence())
	}
	m.defaults = format.DefaultRow(m.Job.System.Now(), m.Job.CodePage())
	m.row = slices.Clone(m.defaults)
	if m.notation.fixed {
		if err := m.readColumns(format); err != nil {
			return err
		}
	}
	rejected := m.rejects.count
	err = to.fill(m.Frame, func(rows sink) error {
		return placeFault(m.Frame, name, m.copyRows(delimited.NewRows(next, m.notation.Dialect), rows))
	})
	if err != nil {
		return err
	}
	if rejected = m.rejects.count - rejected; rejected > 0 {
		m.Diagnose("CLS6434", name, digits(rejected))
	}
	m.Complete("CPC2959", to.values(digits(m.copied))...)
	return nil
}

func (m *importer) copyRows(from *delimited.Rows, to sink) error {
	p := newProgress(m.Frame)
	defer p.erase()
	first, count := wholeNumber(m.args.Get("FROMRCD").Part(0)), wholeNumber(m.args.Get("FROMRCD").Part(1))
	start := preamble{importer: m, heading: m.args.Get("RMVCOLNAM").Is("*YES")}
	for number := int64(1); count == 0 || number < first+count; number++ {
		row, err := from.Next()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err = errors.Join(err, p.step()); err != nil {
			return err
		}
		if row.Line == 1 && start.isSeparatorLine(row) {
			number--
			continue
		}
		isData, err := start.isData(row, number >= first)
		if err == nil && isData {
			err = m.copyRow(row, to)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (m *importer) copyRow(row *delimited.Row, to sink) error {
	fault := m.convert(row)
	if fault == nil {
		if m.sequence != nil {
			m.sequence.stamp(m.row)
		}
		if fault = to.AddRow(m.row); fault == nil {
			m.copied++
			return nil
		} else if !isRefusal(fault) {
			return fault
		}
	}
	if m.errorFile != nil {
		if _, err := m.errorFile.addLine(m.Job.CodePage().Encode(row.Text)); err != nil {
			return err
		}
	}
	reason := strings.TrimSuffix(fault.Error(), ".")
	if m.copied+m.rejects.count == 0 && m.looksLikeHeading(row) {
		reason += ". If this line is a heading, give RMVCOLNAM(*YES) or FROMRCD"
	}
	return m.rejects.reject(m.Frame, "CLS6423", m.name, strconv.Itoa(row.Line), reason)
}

// looksLikeHeading reports whether a row has no digit where the file has numbers or dates.
func (m *importer) looksLikeHeading(row *delimited.Row) bool {
	for i, field := range m.fields[:min(len(m.fields), len(row.Cells))] {
		if (field.IsNumeric() || field.IsDateTime()) && strings.ContainsAny(row.Cells[i].Text, "0123456789") {
			return false
		}
	}
	return true
}

// convert sets m.row from a row of text, or says what is wrong with that.
func (m *importer) convert(row *delimited.Row) error {
	cells := row.Cells
	if m.notation.fixed {
		cells = m.cutColumns(row.Text)
	}
	for i := max(len(m.fields), m.width); i < len(cells); i++ {
		if strings.TrimSpace(cells[i].Text) != "" {
			return fmt.Errorf("value %d, %s, comes after the last field, %s: a value that holds %q needs quotes",
				i+1, shown(cells[i].Text), m.fields[len(m.fields)-1].Name, m.notation.Field)
		}
	}
	copy(m.row, m.defaults)
	for i, field := range m.fields {
		var err error
		switch {
		case row.Stray == i+1:
			err = errors.New("text follows the closing quote: write a quote within a value twice")
		case i >= len(cells):
			err = m.setNull(field, "the row ends before it")
		default:
			err = m.setField(field, cells[i], row.Line)
		}
		if err != nil {
			return fmt.Errorf("field %s (%s): %w", field.Name, field.TypeName(), err)
		}
	}
	return nil
}

func (m *importer) setField(field *dds.Field, cell delimited.Cell, line int) error {
	isText := !field.IsNumeric() && !field.IsDateTime()
	if isText && !cell.Quoted && cell.Text == "" && (field.Nullable || m.useDefaults) || !isText && strings.TrimSpace(cell.Text) == "" {
		return m.setNull(field, "the value is empty")
	}
	setNull(field, m.row, false)
	err := m.notation.parse(field, m.row, cell.Text)
	if errors.Is(err, errCut) {
		m.cut.send(m.Frame, "CLS6435", m.name, strconv.Itoa(line), field.Name, field.TypeName(), shown(cell.Text))
	} else if err != nil {
		return fmt.Errorf("%s %w", shown(cell.Text), err)
	}
	return nil
}

// setNull deals with a field that has no value. It holds its default already.
func (m *importer) setNull(field *dds.Field, why string) error {
	if m.useDefaults {
		return nil
	} else if !field.Nullable {
		return errors.New(why + ", and the field cannot be null: RPLNULLVAL(*FLDDFT) gives it its default")
	}
	setNull(field, m.row, true)
	return nil
}

func shown(text string) string {
	return strconv.Quote(source.Abbreviate(text, shownLength))
}
