package copying

import (
	"bufio"
	"errors"
	"io"
	"path"
	"slices"
	"strings"

	"github.com/clsh/clsh/internal/command"
	"github.com/clsh/clsh/internal/dbfile"
	"github.com/clsh/clsh/internal/delimited"
	"github.com/clsh/clsh/internal/ebcdic"
	"github.com/clsh/clsh/internal/job"
	"github.com/clsh/clsh/internal/source"
	"github.com/clsh/clsh/objects"
)

// memberPath reads /QSYS.LIB/library.LIB/file.FILE/member.MBR. The member is empty if the path ends at the file.
func memberPath(f *job.Frame, text string) (file objects.Name, member string, err error) {
	rest, ok := strings.CutPrefix(path.Clean("/"+strings.ToUpper(text)), "/QSYS.LIB/")
	parts := strings.Split(rest, "/")
	if strings.HasSuffix(parts[0], ".FILE") {
		parts = slices.Insert(parts, 0, "QSYS.LIB")
	}
	names, suffixes := make([]string, 3), []string{".LIB", ".FILE", ".MBR"}
	ok = ok && len(parts) >= 2 && len(parts) <= len(names)
	for i := 0; ok && i < len(parts); i++ {
		names[i], ok = strings.CutSuffix(parts[i], suffixes[i])
		ok = ok && command.IsName(names[i])
	}
	if !ok {
		return file, "", f.Escape("CLS6424", text)
	}
	return objects.Name{Library: names[0], Object: names[1]}, names[2], nil
}

// memberPage returns the code page that DBFCCSID says a member's text is in.
func memberPage(f *job.Frame, args *command.Args) (*ebcdic.CodePage, error) {
	given := args.Get("DBFCCSID")
	if given.Is("*FILE") {
		return f.Job.CodePage(), nil
	}
	if page := ebcdic.Page(given.Int()); page != nil {
		return page, nil
	}
	return nil, f.Escape("CLS6420", "DBFCCSID", given.Text())
}

// streamCCSID returns the CCSID of the stream file, or 0. Data that is not converted stays in the job's.
func streamCCSID(f *job.Frame, args *command.Args) (int, error) {
	if args.Get("CVTDTA").Is("*NONE") {
		return int(f.Job.CCSID), nil
	}
	return declaredCCSID(f, args, "STMFCCSID", "STMFCODPAG")
}

// openPath opens the member that a path names. Overrides do not apply to a path.
func openPath(f *job.Frame, text string) (*input, error) {
	name, member, err := memberPath(f, text)
	if err != nil {
		return nil, err
	} else if member == "" {
		return nil, f.Escape("CLS6424", text)
	}
	var file *dbfile.File
	object, err := dbfile.Find(f, name)
	if err == nil {
		file, err = object.Open(f, dbfile.Options{Mode: dbfile.Input, Member: member, Arrival: true})
	}
	if err == nil {
		return &input{File: file, name: name, member: *file.Member}, nil
	} else if !errors.Is(err, dbfile.ErrNoFile) && !errors.Is(err, dbfile.ErrNoMember) {
		return nil, err
	}
	in, err := origin{anyFolder: true}.openMounted(f, name, member)
	if errors.Is(err, errNoFolder) || errors.Is(err, dbfile.ErrNoMember) {
		return nil, f.Escape("CPFA0A9", text)
	}
	return in, err
}

func copyToStream(f *job.Frame, args *command.Args) (err error) {
	to := streamTarget{path: args.Get("TOSTMF").Text(), option: args.Get("STMFOPT").Text(), end: lineEnd(args.Get("ENDLINFMT"))}
	if to.ccsid, err = streamCCSID(f, args); err != nil {
		return err
	}
	page, err := memberPage(f, args)
	if err != nil {
		return err
	}
	in, err := openPath(f, args.Get("FROMMBR").Text())
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, in.Close()) }()
	if err := needText(f, in.Object); err != nil {
		return err
	}
	field, raw, end := textField(in.Object), args.Get("CVTDTA").Is("*NONE"), page.Encode(to.end)
	err = to.fill(f, func(s *streamSink) error {
		p := newProgress(f)
		defer p.erase()
		return in.records(p, func(r *dbfile.Record) error {
			data := field.Data(r.Row)
			if to.end != "" {
				data = ebcdic.TrimRight(data)
			}
			if !raw {
				return s.writeLine(page.Decode(data))
			}
			_, err := s.Write(slices.Concat(data, end))
			return err
		})
	})
	if err == nil {
		f.Complete("CPCA082")
	}
	return err
}

// pathTarget returns the member that TOMBR names. MBROPT(*NONE) allows only one that has no records.
func pathTarget(f *job.Frame, args *command.Args) (*target, error) {
	text := args.Get("TOMBR").Text()
	name, member, err := memberPath(f, text)
	if err != nil {
		return nil, err
	} else if member == "" {
		return nil, f.Escape("CLS6424", text)
	}
	file, err := dbfile.Find(f, name)
	if errors.Is(err, dbfile.ErrNoFile) {
		return nil, f.Escape("CPFA0A9", text)
	} else if err != nil {
		return nil, err
	}
	to := &target{file: file, member: dbfile.Member{Name: member}, option: args.Get("MBROPT").Text(), byPath: true}
	if existing, err := file.Member(member); err == nil && to.option == noOption {
		if counts, err := file.Count(existing); err != nil {
			return nil, err
		} else if counts.Records > 0 {
			return nil, f.Escape("CPFA0A0", text).Explain("Give MBROPT(*ADD) or MBROPT(*REPLACE).")
		}
	}
	return to, checkWritable(f, file)
}

func copyFromStream(f *job.Frame, args *command.Args) error {
	from := textImport{Frame: f, path: args.Get("FROMSTMF").Text(), expandTabs: args.Get("TABEXPN").Is("*YES")}
	ccsid, err := streamCCSID(f, args)
	if err != nil {
		return err
	}
	if from.page, err = memberPage(f, args); err != nil {
		return err
	}
	to, err := pathTarget(f, args)
	if err != nil {
		return err
	}
	from.fixed = args.Get("ENDLINFMT").Is("*FIXED")
	err = to.fillLines(f, func(s *lineSink) error {
		from.progress = newProgress(f)
		defer from.progress.erase()
		if from.fixed && args.Get("CVTDTA").Is("*NONE") {
			return from.copyBytes(s)
		} else if from.fixed {
			return from.copyRecords(ccsid, s)
		}
		return readLines(f, from.path, ccsid, "", func(lines *delimited.Lines) error { return from.copyLines(lines, s) })
	})
	if err == nil {
		if from.truncated.count > 0 {
			f.Note(objects.Info, "CPIA083")
		}
		f.Complete("CPCA081")
	}
	return err
}

// textImport is one run of CPYFRMSTMF.
type textImport struct {
	*job.Frame
	path              string
	page              *ebcdic.CodePage
	expandTabs, fixed bool
	progress          *progress
	truncated         notices
}

func (t *textImport) copyLines(lines *delimited.Lines, s *lineSink) error {
	var data []byte
	for {
		line, err := lines.Next()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		if t.expandTabs {
			line.Text = source.ExpandTabs(line.Text)
		}
		data = t.page.Append(data[:0], line.Text)
		fits, err := s.addLine(data)
		if err = errors.Join(err, t.progress.step()); err != nil {
			return err
		}
		if !fits {
			t.truncated.send(t.Frame, "CLS6425", t.path, digits(s.count), digits(int64(s.field.Length)))
		}
	}
}

// copyBytes cuts a file into records, as it is.
func (t *textImport) copyBytes(s *lineSink) error {
	file, err := openStream(t.Frame, t.path)
	if err != nil {
		return err
	}
	defer file.Close()
	reader, record := bufio.NewReader(file), make([]byte, s.field.Length)
	return t.cut(s, func() ([]byte, error) {
		n, err := io.ReadFull(reader, record)
		if errors.Is(err, io.ErrUnexpectedEOF) {
			err = nil
		}
		return record[:n], err
	})
}

// copyRecords cuts text into records of so many characters.
func (t *textImport) copyRecords(ccsid int, s *lineSink) error {
	return readText(t.Frame, t.path, ccsid, func(file io.Reader, encoding delimited.Encoding) error {
		reader := bufio.NewReader(encoding.Reader(file))
		return t.cut(s, func() (record []byte, err error) {
			for len(record) < s.field.Length && err == nil {
				var r rune
				if r, _, err = reader.ReadRune(); err == nil && r != '\uFEFF' {
					record = t.page.Append(record, string(r))
				}
			}
			if len(record) > 0 && errors.Is(err, io.EOF) {
				err = nil
			}
			return record, err
		})
	})
}

func (t *textImport) cut(s *lineSink, next func() ([]byte, error)) error {
	for {
		record, err := next()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return t.HostFailure(t.path, err)
		}
		fits, err := s.addLine(record)
		if err = errors.Join(err, t.progress.step()); err != nil {
			return err
		} else if !fits {
			return t.Escape("CLS6425", t.path, digits(s.count), digits(int64(s.field.Length)))
		}
	}
}
