package copying

import (
	"bufio"
	"cmp"
	"errors"
	"io"
	"strings"

	"github.com/clsh/clsh/internal/catalog"
	"github.com/clsh/clsh/internal/dbfile"
	"github.com/clsh/clsh/internal/dds"
	"github.com/clsh/clsh/internal/job"
	"github.com/clsh/clsh/internal/number"
	"github.com/clsh/clsh/internal/scratch"
	"github.com/clsh/clsh/objects"
)

// The values of MBROPT.
const (
	noOption  = "*NONE"
	add       = "*ADD"
	replace   = "*REPLACE"
	updateAdd = "*UPDADD"
)

// target is a member that a copy fills.
type target struct {
	file *dbfile.Object
	// member is added, with this description, if the file lacks it.
	member dbfile.Member
	option string
	// byPath says that a path named the member, which is then added as ADDPFM adds one.
	byPath bool
}

// findTarget follows the overrides of a to-file.
func findTarget(f *job.Frame, name objects.Name, member, option string) (*target, error) {
	override := f.Overridden(name, job.DatabaseFile)
	file, err := dbfile.Find(f, override.To)
	if errors.Is(err, dbfile.ErrNoFile) {
		return nil, f.Escape("CPF2861", override.To.Object, cmp.Or(override.To.Library, objects.LibraryList))
	} else if err != nil {
		return nil, err
	}
	return &target{file: file, member: dbfile.Member{Name: cmp.Or(override.Database.Member, member)}, option: option}, checkWritable(f, file)
}

func checkWritable(f *job.Frame, file *dbfile.Object) error {
	switch err := f.Authorize(file.Object, job.Operate|job.Add); {
	case errors.Is(err, job.ErrNotAuthorized), file.Origin == catalog.BuiltIn:
		return f.Escape("CPF2864", file.Name.Object, file.Name.Library)
	case file.IsLogical():
		return f.Escape("CLS6403", file.Name.Object, file.Name.Library)
	default:
		return err
	}
}

func (t *target) values(more ...string) []string {
	return append([]string{t.file.Name.Object, t.file.Name.Library, t.member.Name}, more...)
}

// sink takes rows, and keeps none of them unless it is committed.
type sink interface {
	AddRow(row []byte) error
	Commit() error
	Abort() error
}

// fill gives the member the rows that write adds. If that fails the file is left as it was.
func (t *target) fill(f *job.Frame, write func(sink) error) error {
	member, err := t.file.Member(t.member.Name)
	isNew := errors.Is(err, dbfile.ErrNoMember)
	if isNew {
		member, err = t.addMember(f)
	}
	if err != nil {
		return err
	}
	t.member.Name = member.Name
	rows, err := t.open(f)
	if err == nil {
		if err = write(rows); err == nil {
			err = rows.Commit()
		}
		err = errors.Join(err, rows.Abort())
	}
	if err != nil && isNew {
		return errors.Join(err, t.file.RemoveMember(f, member))
	}
	return err
}

func (t *target) addMember(f *job.Frame) (*dbfile.Member, error) {
	if strings.HasPrefix(t.member.Name, "*") {
		t.member.Name = t.file.Name.Object
	}
	member, err := t.file.AddMember(f, t.member)
	switch {
	case dbfile.Diagnose(f, err):
		return nil, f.Escape("CPF2888", t.values()...)
	case err == nil && t.byPath:
		f.Complete("CPC7305", member.Name, t.file.Name.Object, t.file.Name.Library)
	case err == nil:
		f.Note(objects.Info, "CPF2889", t.values()...)
	}
	return member, err
}

func (t *target) open(f *job.Frame) (sink, error) {
	if t.option != updateAdd || !t.file.Body.Description.Unique {
		return t.file.Load(f, t.member.Name, t.option == replace)
	}
	staged, err := scratch.Create("", "clsh-copy-")
	if err != nil {
		return nil, err
	}
	return &merger{f, t, staged, bufio.NewWriter(staged)}, nil
}

// merger is the sink of *UPDADD. It sets the rows aside until all are known to be good.
type merger struct {
	frame  *job.Frame
	target *target
	staged *scratch.File
	writer *bufio.Writer
}

func (m *merger) AddRow(row []byte) error {
	_, err := m.writer.Write(row)
	return err
}

func (m *merger) Commit() (err error) {
	if err := m.writer.Flush(); err != nil {
		return err
	}
	if _, err := m.staged.Seek(0, io.SeekStart); err != nil {
		return err
	}
	file, err := m.target.file.Open(m.frame, dbfile.Options{Mode: dbfile.InputOutput, Member: m.target.member.Name})
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, file.Close()) }()
	p := newProgress(m.frame)
	defer p.erase()
	reader, row := bufio.NewReader(m.staged), make([]byte, file.Format.Length+file.Format.Nullable)
	for err == nil {
		if _, err = io.ReadFull(reader, row); errors.Is(err, io.EOF) {
			return nil
		} else if err == nil {
			err = errors.Join(merge(file, row), p.step())
		}
	}
	return err
}

func merge(file *dbfile.File, row []byte) error {
	_, refused := file.WriteRow(row)
	if !errors.Is(refused, dbfile.ErrDuplicate) {
		return refused
	}
	if _, err := file.ReadKey(file.KeyOf(nil, row)); errors.Is(err, dbfile.ErrNotFound) {
		return refused // The key that it repeats is that of a logical file.
	} else if err != nil {
		return err
	}
	return file.UpdateRow(row)
}

func (m *merger) Abort() error { return m.staged.Close() }

// isRefusal reports whether a sink can go on without the row that it failed to add.
func isRefusal(err error) bool {
	return errors.Is(err, dbfile.ErrDuplicate) || errors.Is(err, dbfile.ErrMapping)
}

// blankRow returns a row of a format's defaults, none of them null.
func blankRow(f *job.Frame, format *dds.Format) []byte {
	row := format.DefaultRow(f.Job.System.Now(), f.Job.CodePage())
	clear(row[format.Length:])
	return row
}

// sequence numbers source records, in hundredths. It stays at the highest number once it gets there.
type sequence struct{ next, step int64 }

const (
	sequenceSize = 6
	maxSequence  = 9999_99
)

func newSequence() sequence { return sequence{1_00, 1_00} }

func (s *sequence) stamp(record []byte) {
	number.Zone(record[:sequenceSize], s.next)
	s.next = min(s.next+s.step, maxSequence)
}

// lineSink adds lines of text to a source or program-described member.
type lineSink struct {
	sink
	field    *dds.Layout
	row      []byte
	isSource bool
	sequence sequence
	count    int64
}

func (t *target) fillLines(f *job.Frame, write func(*lineSink) error) error {
	if err := needText(f, t.file); err != nil {
		return err
	}
	return t.fill(f, func(rows sink) error {
		s := &lineSink{sink: rows, field: textField(t.file), row: blankRow(f, t.file.Format()), isSource: t.file.Body.Source}
		s.sequence = newSequence()
		return write(s)
	})
}

// addLine adds a line, and reports whether all of it fitted.
func (s *lineSink) addLine(line []byte) (fits bool, err error) {
	if s.count++; s.isSource {
		s.sequence.stamp(s.row)
	}
	return s.field.SetData(s.row, line), s.AddRow(s.row)
}
