package copying

import (
	"cmp"
	"errors"
	"slices"

	"github.com/clsh/clsh/internal/builtin"
	"github.com/clsh/clsh/internal/command"
	"github.com/clsh/clsh/internal/dbfile"
	"github.com/clsh/clsh/internal/dds"
	"github.com/clsh/clsh/internal/job"
	"github.com/clsh/clsh/library"
	"github.com/clsh/clsh/objects"
)

const (
	fromMember = "*FROMMBR"
	// mountedLength is the least record length of a source file that is created for mounted source.
	mountedLength = 112
)

// fileCopy is one run of CPYF or CPYSRCF.
type fileCopy struct {
	*job.Frame
	args *command.Args
	from origin
	// sourceOnly says that the command is CPYSRCF.
	sourceOnly bool
	rejects    rejects
	listing    listing
	// created is the to-file, if this copy made it, and filled the members that it has finished.
	created *dbfile.Object
	filled  []string
	// empty names the last empty member that could not replace another.
	empty []string
}

func copyFile(f *job.Frame, args *command.Args) error {
	c := &fileCopy{Frame: f, args: args, rejects: rejects{allowed: wholeNumber(args.Get("ERRLVL"))}}
	c.from.arrival = !args.Get("FROMRCD").Is("*START") || !args.Get("TORCD").Is("*END") || args.Get("COMPRESS").Is("*NO")
	c.listing = listing{hex: args.Get("OUTFMT").Is("*HEX"), wanted: args.Get("PRINT").Texts()}
	return c.run()
}

func copySourceFile(f *job.Frame, args *command.Args) error {
	return (&fileCopy{Frame: f, args: args, sourceOnly: true, from: origin{anyFolder: true}}).run()
}

func (c *fileCopy) run() error {
	c.from.name, c.from.member = c.args.Get("FROMFILE").Name(), c.args.Get("FROMMBR").Text()
	err := errors.Join(c.from.each(c.Frame, c.copyMember), c.listing.close())
	switch {
	case len(c.filled) > 0:
	case err != nil && c.created != nil:
		return errors.Join(err, c.created.Delete(c.Frame))
	case err == nil && c.empty != nil && builtin.IsGeneric(c.from.member):
		return c.Escape("CPF2870", c.empty[:2]...)
	case err == nil && c.empty != nil:
		return c.Escape("CPF2869", c.empty...)
	}
	return err
}

func (c *fileCopy) copyMember(in *input) error {
	if c.sourceOnly && !in.isSource() {
		return c.Escape("CLS6404", in.values()...)
	}
	chosen, err := c.selection(in)
	if err != nil {
		return err
	}
	if printer, ok := c.printerFile(); ok {
		return c.printMember(in, chosen, printer)
	}
	to, err := c.target(in)
	if err != nil {
		return err
	}
	mapper, err := c.mapping(in, to.file)
	if err != nil {
		return err
	}
	if chosen.empty && to.option == replace && !c.sourceOnly {
		if c.empty = in.values(); builtin.IsGeneric(c.from.member) {
			c.Note(objects.Info, "CPF2869", c.empty...)
		}
		return nil
	}
	var count int64
	err = to.fill(c.Frame, func(rows sink) (err error) {
		count, err = c.copyRecords(in, chosen, mapper, rows)
		return err
	})
	if err != nil {
		return err
	}
	if c.filled = append(c.filled, to.member.Name); mapper.truncated {
		c.Diagnose("CPF2973", in.values(to.file.Name.Object, to.file.Name.Library, digits(int64(textField(to.file).Size)))...)
	}
	if err := c.describeMember(in, to); err != nil {
		return err
	}
	c.complete(in, to.values(), count)
	return nil
}

func (c *fileCopy) copyRecords(in *input, chosen *selection, mapper *mapping, rows sink) (count int64, err error) {
	put := func(_ *dbfile.Record, row []byte) error { return rows.AddRow(row) }
	if loader, ok := rows.(*dbfile.Loader); ok && !c.sourceOnly && c.args.Get("COMPRESS").Is("*NO") {
		before, err := loader.File.Object.Count(loader.File.Member)
		if err != nil {
			return 0, err
		}
		offset := 1 - max(chosen.firstNumber, 1)
		if !c.args.Get("MBROPT").Is(replace) {
			offset += before.Records + before.Deleted
		}
		put = func(r *dbfile.Record, row []byte) error {
			return loader.Put(&dbfile.Record{Number: r.Number + offset, Data: row[:loader.File.Format.Length], Row: row})
		}
	}
	err = c.eachSelected(in, chosen, func(r *dbfile.Record) error {
		err := put(r, mapper.apply(r))
		if isRefusal(err) {
			return errors.Join(c.listing.note(c.Frame, "*ERROR", in, r),
				c.rejects.reject(c.Frame, "CLS6405", in.String(), digits(r.Number), err.Error()))
		} else if err != nil {
			return err
		}
		count++
		return c.listing.note(c.Frame, "*COPIED", in, r)
	})
	return count, err
}

func (c *fileCopy) complete(in *input, to []string, count int64) {
	if count == 0 {
		c.Complete("CPC2957", in.values()...)
		return
	}
	c.Complete("CPC2955", append(in.values(to...), digits(count))...)
}

// target returns the member that a from-member goes to, in a file that is created if need be.
func (c *fileCopy) target(in *input) (to *target, err error) {
	name, member, option := c.args.Get("TOFILE").Name(), c.args.Get("TOMBR").Text(), c.args.Get("MBROPT").Text()
	if member == fromMember {
		member = in.member.Name
	}
	if !c.sourceOnly && c.created == nil && c.args.Get("CRTFILE").Is("*YES") {
		if err := c.createMissing(in, name); err != nil {
			return nil, err
		}
	}
	if to, err = findTarget(c.Frame, name, member, option); err != nil {
		return nil, err
	}
	to.member.Text, to.member.SourceType = in.member.Text, in.member.SourceType
	if c.created != nil && to.member.Name == dbfile.FirstMember && len(c.filled) == 0 {
		to.member.Name = in.member.Name
	}
	existing, err := to.file.Member(to.member.Name)
	switch {
	case c.sourceOnly && !to.file.Body.Source:
		return nil, c.Escape("CLS6404", to.values()...)
	case c.created == nil && option == noOption:
		return nil, c.Escape("CPF2863").Explain("The to-file exists: give MBROPT(*ADD) or MBROPT(*REPLACE).")
	case option != updateAdd && (c.created != nil || err == nil && slices.Contains(c.filled, existing.Name)):
		to.option = add
	}
	return to, nil
}

// createMissing carries out CRTFILE(*YES).
func (c *fileCopy) createMissing(in *input, name objects.Name) error {
	overridden := c.Overridden(name, job.DatabaseFile).To
	if _, err := dbfile.Find(c.Frame, overridden); !errors.Is(err, dbfile.ErrNoFile) {
		return nil // findTarget reports any other failure.
	}
	if cmp.Or(name.Library, objects.LibraryList) == objects.LibraryList || overridden != name || in.isDevice() {
		return c.Escape("CLS6406", name.Object)
	}
	object := builtin.NewObject(c.Frame, c.args, name, objects.TypeFile)
	object.Text = in.Object.Text
	_, err := builtin.FindLibrary(c.Frame, object.Name.Library, job.Add)
	if err == nil {
		c.created, err = dbfile.Create(c.Frame, object, physicalLike(in, name.Object))
	}
	if err != nil {
		return builtin.FailWith(c.Frame, dbfile.Escape(c.Frame, err), "CPF2883", name.Object, object.Name.Library)
	}
	c.Note(objects.Info, "CPF2880", name.Object, object.Name.Library)
	return nil
}

// physicalLike describes a physical file that has the fields and the key of an input, and any number of members.
func physicalLike(in *input, name string) dbfile.Body {
	from := in.Object.Body
	body := dbfile.Body{
		Description: from.Description, Source: from.Source, CCSID: from.CCSID,
		RecordWait: from.RecordWait, FileWait: from.FileWait, NoLevelCheck: from.NoLevelCheck,
	}
	if in.mounted {
		body.Description = dds.Source(name, max(in.Format.Length, mountedLength))
	} else if in.Object.IsLogical() {
		format := *in.Format
		format.Select, format.Physical, format.Fields = nil, nil, nil
		for _, field := range in.Format.Fields {
			own := *field
			own.Parts, own.Usage = nil, ""
			format.Fields = append(format.Fields, &own)
		}
		if slices.ContainsFunc(format.Keys, func(k dds.Key) bool { return k.Hidden != nil }) {
			format.Keys = nil
		}
		body.Description = &dds.File{
			Kind: library.PhysicalFile, Formats: []*dds.Format{&format}, Duplicates: from.Description.Duplicates,
			Unique: from.Description.Unique && format.Keys != nil, NullsRepeat: from.Description.NullsRepeat,
		}
	}
	return body
}

// describeMember carries out the TEXT and SRCTYPE of CPYSRCF.
func (c *fileCopy) describeMember(in *input, to *target) error {
	if !c.sourceOnly || !c.args.Get("TEXT").Is(fromMember) && !c.args.Get("SRCTYPE").Is(fromMember) {
		return nil
	}
	member, err := to.file.Member(to.member.Name)
	if err != nil {
		return err
	}
	if c.args.Get("TEXT").Is(fromMember) {
		member.Text = in.member.Text
	}
	if c.args.Get("SRCTYPE").Is(fromMember) {
		member.SourceType = in.member.SourceType
	}
	return to.file.ChangeMember(member)
}
