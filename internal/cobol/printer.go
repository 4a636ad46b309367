package cobol

import (
	"github.com/clsh/clsh/internal/cobol/layout"
	"github.com/clsh/clsh/internal/cobol/report"
	"github.com/clsh/clsh/internal/cobol/syntax"
	"github.com/clsh/clsh/internal/dds"
	"github.com/clsh/clsh/internal/job"
)

// maxAdvance is the most lines that one WRITE moves, or that one part of a logical page has.
const maxAdvance = 32767

// advancing is a compiled ADVANCING phrase.
type advancing struct {
	before, page bool
	lines        integer
}

func (c *compiler) advancing(phrase *syntax.Advancing) *advancing {
	if phrase == nil {
		return nil
	}
	a := &advancing{before: phrase.Before, page: phrase.Lines == nil}
	system := ""
	if ref, ok := phrase.Lines.(*syntax.Ref); ok {
		system = c.special.devices[ref.Name]
	}
	switch {
	case system == "C01":
		a.page = true
	case system != "CSP" && !a.page:
		a.lines = c.integer(phrase.Lines)
	}
	return a
}

// linage is a compiled LINAGE clause. A footing of 0 is none.
type linage struct {
	lines, footing, top, bottom integer
	counterItem                 *layout.Item
	counter                     *counter
}

func (c *compiler) bindLinage(l *linage, clause *syntax.Linage) {
	optional := func(e syntax.Expr) integer {
		if e == nil {
			return integer{}
		}
		return c.integer(e)
	}
	l.lines, l.footing, l.top, l.bottom = optional(clause.Lines), optional(clause.Footing), optional(clause.Top), optional(clause.Bottom)
	l.counter = c.counterOf(c.access(l.counterItem, &syntax.Ref{At: syntax.At{Pos: clause.Lines.Position()}}, true))
}

// paper is what a printer prints on. It starts above its first line, and keeps a failure for Err and Close.
type paper interface {
	Line() int
	Space(lines int)
	Print(text string)
	Err() error
	Close() error
	newPage()
	setLength(lines int)
	overflowed() bool
}

// spooledPaper is a spooled file.
type spooledPaper struct{ *job.Printer }

func (p spooledPaper) newPage()            { p.SkipTo(1) }
func (p spooledPaper) setLength(lines int) { p.PageLength = lines }
func (p spooledPaper) overflowed() bool    { return p.Line() >= p.Overflow }

// printer is an open printer file, or a host text file that is open for output.
type printer struct {
	paper
	// With LINAGE, these describe the present logical page, and line is the place in its body.
	length, lines, footing, line int
}

func connectPrinter(m *machine, spec *fileSpec, mode syntax.OpenMode) (connection, outcome) {
	if mode != syntax.Output && mode != syntax.Extend {
		return nil, ended(statusWrongMode)
	}
	var formats *dds.File
	if spec.device == "FORMATFILE" {
		var result outcome
		if formats, result = printerFormats(m, spec); !result.succeeded() {
			return nil, result
		}
	}
	device, err := m.frame.OpenPrinter(spec.object)
	if check(err); formats != nil {
		return &formatFile{report.Writer{Job: m.frame.Job, Printer: device, File: formats}}, ended(statusOK)
	}
	return newPrinter(m, spec, spooledPaper{device}), ended(statusOK)
}

func newPrinter(m *machine, spec *fileSpec, on paper) *printer {
	p := &printer{paper: on}
	if spec.linage != nil {
		p.startPage(m, spec.linage)
		spec.linage.counter.set(m, p.line)
	}
	return p
}

func (p *printer) close() error { return p.Close() }

// startPage reads the LINAGE items, which may change from page to page, and goes to the first line of a new body.
func (p *printer) startPage(m *machine, l *linage) {
	lines, footing, top, bottom := l.lines.get(m), l.footing.get(m), l.top.get(m), l.bottom.get(m)
	if lines < 1 || footing < 0 || footing > lines || min(top, bottom) < 0 || max(lines, top, bottom) > maxAdvance {
		panic(rangeFault("LINAGE %d, FOOTING %d, TOP %d and BOTTOM %d do not make a page.", lines, footing, top, bottom))
	}
	if p.line > 0 {
		p.Space(p.length - p.Line() + 1)
	}
	p.lines, p.footing, p.line, p.length = lines, footing, 1, top+lines+bottom
	p.setLength(p.length)
	p.Space(top + 1 - p.Line())
}

func (p *printer) do(m *machine, verb *recordVerb, record []byte) ([]byte, outcome) {
	if verb.format != nil {
		return nil, ended(statusWrongFormat)
	}
	text, a := m.module.page.Decode(record), verb.advance
	if a == nil {
		a = &advancing{lines: integer{constant: 1}}
	}
	lines := a.lines.get(m)
	if lines < 0 || lines > maxAdvance {
		panic(rangeFault("ADVANCING takes 0 to %d lines, not %d.", maxAdvance, lines))
	}
	if a.before {
		p.Print(text)
	}
	f := m.file(verb.spec)
	switch l := verb.spec.linage; {
	case l != nil:
		f.endOfPage = p.advanceInBody(m, l, lines, a.page)
	case a.page:
		p.newPage()
	default:
		p.Space(lines)
		f.endOfPage = p.overflowed()
	}
	if !a.before {
		p.Print(text)
	}
	return nil, outcomeOf(m, p.Err())
}

// advanceInBody moves within the logical page, and reports the end-of-page condition.
func (p *printer) advanceInBody(m *machine, l *linage, lines int, newPage bool) bool {
	overflow := p.line+lines > p.lines
	if newPage || overflow {
		p.startPage(m, l)
	} else {
		p.line += lines
		p.Space(lines)
	}
	l.counter.set(m, p.line)
	return overflow || !newPage && p.footing > 0 && p.line >= p.footing
}
