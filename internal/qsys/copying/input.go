package copying

import (
	"cmp"
	"errors"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/clsh/clsh/internal/builtin"
	"github.com/clsh/clsh/internal/catalog"
	"github.com/clsh/clsh/internal/dbfile"
	"github.com/clsh/clsh/internal/dds"
	"github.com/clsh/clsh/internal/delimited"
	"github.com/clsh/clsh/internal/ebcdic"
	"github.com/clsh/clsh/internal/job"
	"github.com/clsh/clsh/internal/source"
	"github.com/clsh/clsh/library"
	"github.com/clsh/clsh/objects"
)

// input is a member that is being read: a stored one, an inline file, or source in a mounted folder.
type input struct {
	*dbfile.File
	name    objects.Name
	member  dbfile.Member
	mounted bool
}

// errNoFolder says that no mounted folder stands for a file.
var errNoFolder = errors.New("no mounted source file")

// origin says what a copy reads.
type origin struct {
	name objects.Name
	// member is a name, a generic name, *FIRST or *ALL.
	member  string
	arrival bool
	// anyFolder lets a named member be anywhere in a mounted library, as it can be for SRCMBR.
	anyFolder bool
}

// each opens the members in turn, through the file's overrides.
func (o origin) each(f *job.Frame, read func(*input) error) error {
	members, err := o.members(f)
	for i := 0; i < len(members) && err == nil; i++ {
		var in *input
		if in, err = o.open(f, members[i]); err == nil {
			err = errors.Join(read(in), in.Close())
		}
	}
	return err
}

func (o origin) members(f *job.Frame) ([]string, error) {
	if !builtin.IsGeneric(o.member) {
		return []string{o.member}, nil
	}
	override := f.Overridden(o.name, job.DatabaseFile)
	if override.Database.Member != "" {
		return nil, f.Escape("CPF2857")
	}
	names, err := memberNames(f, override.To)
	if err != nil {
		return nil, o.explain(f, err, override.To, o.member)
	}
	names = slices.DeleteFunc(names, func(name string) bool { return !builtin.Matches(name, o.member) })
	if len(names) == 0 {
		return nil, o.explain(f, dbfile.ErrNoMember, override.To, o.member)
	}
	return names, nil
}

// memberNames lists the stored members of a file, oldest first, and then the mounted ones.
func memberNames(f *job.Frame, name objects.Name) (names []string, err error) {
	mounted, err := mountedMembers(f, name)
	if err != nil {
		return nil, err
	}
	var stored []*dbfile.Member
	file, err := dbfile.Find(f, name)
	if err == nil {
		stored, err = file.Members()
	} else if errors.Is(err, dbfile.ErrNoFile) && len(mounted) > 0 {
		err = nil
	}
	for _, member := range stored {
		names = append(names, member.Name)
	}
	for _, member := range mounted {
		if !slices.Contains(names, member.Name) {
			names = append(names, member.Name)
		}
	}
	return names, err
}

// mountedMembers returns the sources in the first mounted subfolder that is named like a file.
func mountedMembers(f *job.Frame, name objects.Name) ([]library.Member, error) {
	lib := cmp.Or(f.Job.View.ResolveLibrary(name.Library), objects.LibraryList)
	for _, mount := range f.Job.View.Mounts() {
		if lib != mount.Library && lib != objects.LibraryList {
			continue
		}
		folder, err := library.OpenFolder(f.Job.HostPath(mount.Dir))
		if err != nil {
			return nil, err
		}
		all, err := folder.Members()
		members := slices.DeleteFunc(slices.Clone(all), func(m library.Member) bool {
			return !strings.EqualFold(filepath.Base(filepath.Dir(m.AbsPath)), name.Object)
		})
		if err != nil || len(members) > 0 {
			return members, err
		}
	}
	return nil, nil
}

func (o origin) open(f *job.Frame, member string) (*input, error) {
	file, err := dbfile.Open(f, o.name, dbfile.Options{Mode: dbfile.Input, Member: member, Arrival: o.arrival})
	if err == nil {
		return &input{File: file, name: file.Object.Name, member: *file.Member}, nil
	}
	override := f.Overridden(o.name, job.DatabaseFile)
	member = cmp.Or(override.Database.Member, member)
	if errors.Is(err, dbfile.ErrNoFile) || errors.Is(err, dbfile.ErrNoMember) {
		if in, mountErr := o.openMounted(f, override.To, member); !errors.Is(mountErr, errNoFolder) {
			return in, o.explain(f, mountErr, override.To, member)
		}
	}
	return nil, o.explain(f, err, override.To, member)
}

func (o origin) openMounted(f *job.Frame, name objects.Name, member string) (*input, error) {
	members, err := mountedMembers(f, name)
	switch {
	case err != nil:
		return nil, err
	case len(members) > 0 && member == dbfile.FirstMember:
		member = members[0].Name
	case len(members) == 0 && !o.anyFolder:
		return nil, errNoFolder
	case len(members) > 0 && !slices.ContainsFunc(members, func(m library.Member) bool { return m.Name == member }):
		return nil, dbfile.ErrNoMember
	}
	found, err := f.Job.View.Member(name.Library, name.Object, member)
	if missing, _ := builtin.Missing(err); missing || errors.Is(err, source.ErrNotFound) {
		return nil, errNoFolder
	} else if err != nil {
		return nil, err
	}
	text, err := catalog.ReadMember(found)
	if err != nil {
		return nil, err
	}
	file, err := dbfile.OpenText(f, member, text.Lines)
	if err != nil {
		return nil, err
	}
	described := dbfile.Member{Name: member, Text: found.Text, SourceType: string(found.Kind)}
	return &input{File: file, name: name, member: described, mounted: true}, nil
}

// explain gives the copy commands' own message for a file that cannot be opened.
func (origin) explain(f *job.Frame, err error, name objects.Name, member string) error {
	lib := cmp.Or(name.Library, objects.LibraryList)
	switch {
	case errors.Is(err, dbfile.ErrNoFile):
		return f.Escape("CPF2802", name.Object, lib)
	case errors.Is(err, dbfile.ErrNoMember) && strings.Contains(member, "*"):
		return f.Escape("CPF2868", name.Object, lib)
	case errors.Is(err, dbfile.ErrNoMember):
		return f.Escape("CLS6401", name.Object, lib, member)
	case errors.Is(err, dbfile.ErrNotAuthorized):
		return f.Escape("CPF2864", name.Object, lib)
	}
	return err
}

// values are the file, library and member, as messages take them.
func (in *input) values(more ...string) []string {
	return append([]string{in.name.Object, in.name.Library, in.member.Name}, more...)
}

func (in *input) String() string { return in.name.String() + "(" + in.member.Name + ")" }

func (in *input) isSource() bool { return in.Object.Body.Source }

// isDevice reports whether the records have no format of their own, as on IBM i an inline file's have none.
func (in *input) isDevice() bool { return in.Object.IsInline() && !in.mounted }

// data returns a record without its sequence number and date.
func (in *input) data(r *dbfile.Record) []byte {
	if in.isSource() {
		return r.Data[dds.SourcePrefix:]
	}
	return r.Data
}

// records visits each of the records that are left.
func (in *input) records(p *progress, visit func(*dbfile.Record) error) error {
	for {
		record, err := in.Next()
		if errors.Is(err, dbfile.ErrEnd) {
			return nil
		}
		if err == nil {
			err = p.step()
		}
		if err == nil {
			err = visit(record)
		}
		if err != nil {
			return err
		}
	}
}

// lines returns a function that reads the next record as text, or returns [io.EOF].
func (in *input) lines(page *ebcdic.CodePage) func() (delimited.Line, error) {
	return func() (delimited.Line, error) {
		record, err := in.Next()
		if errors.Is(err, dbfile.ErrEnd) {
			return delimited.Line{}, io.EOF
		} else if err != nil {
			return delimited.Line{}, err
		}
		return delimited.Line{Text: page.Trimmed(textField(in.Object).Data(record.Row)), End: "\n"}, nil
	}
}

// textField returns where a file that holds lines of text keeps each.
func textField(file *dbfile.Object) *dds.Layout {
	format, start := file.Format(), 0
	if file.Body.Source {
		start = dds.SourcePrefix
	} else if first := format.Fields[0]; len(format.Fields) == 1 && first.Varying {
		return &first.Layout
	}
	return &dds.Layout{Type: dds.Character, Offset: start, Length: format.Length - start, Size: format.Length - start}
}

// dataFields returns a file's fields, without a source file's sequence number and date.
func dataFields(file *dbfile.Object) []*dds.Field {
	if file.Body.Source {
		return []*dds.Field{{Name: "SRCDTA", Layout: *textField(file)}}
	}
	return file.Format().Fields
}

// needText fails unless a file's records are lines of text.
func needText(f *job.Frame, file *dbfile.Object) error {
	fields := file.Format().Fields
	if file.Body.Source || len(fields) == 1 && !fields[0].IsNumeric() {
		return nil
	}
	return f.Escape("CLS6402", file.Name.Object, file.Name.Library)
}
