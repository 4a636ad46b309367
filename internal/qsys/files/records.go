package files

import (
	"cmp"
	"errors"
	"slices"

	"github.com/clsh/clsh/internal/command"
	"github.com/clsh/clsh/internal/dbfile"
	"github.com/clsh/clsh/internal/dds"
	"github.com/clsh/clsh/internal/job"
	"github.com/clsh/clsh/internal/number"
	"github.com/clsh/clsh/library"
)

func clearMembers(f *job.Frame, args *command.Args) error {
	name, wanted := args.Get("FILE").Name(), args.Get("MBR").Text()
	file, err := find(f, name, library.PhysicalFile, 0)
	switch {
	case errors.Is(err, dbfile.ErrNoFile):
		return f.Escape("CPF3142", name.Object, wanted, f.Job.View.ResolveLibrary(name.Library))
	case err != nil:
		return dbfile.Escape(f, err)
	case f.Authorize(file.Object, job.Operate|job.Delete) != nil:
		return f.Escape("CPF3137", name.Object, wanted, file.Name.Library)
	}
	members, err := file.Members()
	if err == nil && len(members) == 0 {
		return f.Escape("CPF3133", name.Object, wanted, file.Name.Library)
	} else if err == nil && wanted != dbfile.AllMembers {
		members = members[:1]
		if members[0], err = file.Member(wanted); errors.Is(err, dbfile.ErrNoMember) {
			return f.Escape("CPF3141", name.Object, wanted, file.Name.Library)
		}
	}
	for i := 0; i < len(members) && err == nil; i++ {
		if err = file.Clear(f, members[i]); err == nil {
			f.Complete("CPC3101", name.Object, members[i].Name, file.Name.Library)
		}
	}
	return dbfile.Escape(f, err)
}

func reorganizeMember(f *job.Frame, args *command.Args) error {
	name, memberName := args.Get("FILE").Name(), args.Get("MBR").Text()
	file, err := find(f, name, library.PhysicalFile, job.Manage|job.ChangeRights)
	var member *dbfile.Member
	if err == nil {
		name = file.Name
		member, err = file.Member(memberName)
	}
	if err == nil {
		memberName, err = member.Name, reorganize(f, args, file, member)
	}
	if err != nil {
		return failWith(f, err, "CPF2981", name.Object, name.Library, memberName)
	}
	f.Complete("CLS6302", name.Object, name.Library, memberName)
	return nil
}

func reorganize(f *job.Frame, args *command.Args, file *dbfile.Object, member *dbfile.Member) error {
	edit, err := sourceEditor(f, args, file)
	switch key := args.Get("KEYFILE"); {
	case err != nil:
		return err
	case key.Is("*FILE"):
		return file.Reorganize(f, member, file, member.Name, edit)
	case key.Special() != "":
		return file.Reorganize(f, member, nil, "", edit)
	}
	order, err := find(f, args.Get("KEYFILE").Part(0).Name(), library.LogicalFile, job.UseRights)
	if err != nil {
		return err
	}
	orderMember, err := order.Member(args.Get("KEYFILE").Part(1).Text())
	if err != nil {
		return err
	}
	base, baseMember, err := order.BasedOn(orderMember)
	if err != nil {
		return err
	}
	// Records that the order omits would be lost.
	format := args.Get("RCDFMT")
	if base != file.Name || baseMember != member.Name || order.Format().Select != nil || !format.Is("*ONLY") && format.Text() != order.Format().Name {
		return f.Escape("CLS6303", order.Name.Object, order.Name.Library)
	}
	return file.Reorganize(f, member, order, orderMember.Name, edit)
}

// sourceEditor returns what carries out SRCOPT on each record.
func sourceEditor(f *job.Frame, args *command.Args, file *dbfile.Object) (func(record []byte), error) {
	asked := func(option string) bool {
		return slices.ContainsFunc(args.Get("SRCOPT").List(), func(v command.Value) bool { return v.Is(option) })
	}
	renumber, undate := asked("*SEQNBR"), asked("*DATE")
	if (renumber || undate) && !file.Body.Source {
		return nil, f.Escape("CLS6301", file.Name.Object, file.Name.Library)
	}
	fields := dds.Source("", dds.SourcePrefix).Formats[0].Fields
	next, step := number.FromDecimal(args.Get("SRCSEQ").Part(0).Decimal()), number.FromDecimal(args.Get("SRCSEQ").Part(1).Decimal())
	return func(record []byte) {
		if renumber && fields[0].SetNumber(record, next) != nil {
			_ = fields[0].SetNumber(record, number.New(999999, 2)) // The highest number fits.
		}
		if next = next.Add(step); undate {
			_ = fields[1].SetNumber(record, number.Value{})
		}
	}, nil
}

func openFile(f *job.Frame, args *command.Args) error {
	name := args.Get("FILE").Name()
	id := args.Get("OPNID").Text()
	if id == "*FILE" {
		id = name.Object
	}
	files := dbfile.IdentifiedFiles(f.Job)
	if _, taken := files[id]; taken {
		return f.Escape("CPF4174", name.Object, name.Library, "", id)
	}
	modes := map[string]dbfile.Mode{"*INP": dbfile.Input, "*OUT": dbfile.Output}
	file, err := dbfile.Open(f, name, dbfile.Options{
		Mode: cmp.Or(modes[args.Get("OPTION").Text()], dbfile.InputOutput), Member: args.Get("MBR").Text(), Arrival: args.Get("ACCPTH").Is("*ARRIVAL"),
	})
	if err != nil {
		return dbfile.Escape(f, err)
	}
	files[id] = dbfile.Identified{File: file, Permanent: args.Get("TYPE").Is("*PERM") || args.Get("OPNSCOPE").Is("*JOB")}
	return nil
}

func positionFile(f *job.Frame, args *command.Args) error {
	id := args.Get("OPNID").Text()
	switch file, open := dbfile.IdentifiedFiles(f.Job)[id]; {
	case !open:
		return f.Escape("CPF4520", "", "", "", id)
	case args.Get("POSITION").Is("*END"):
		file.ToEnd()
	default:
		file.Rewind()
	}
	return nil
}

func closeFile(f *job.Frame, args *command.Args) error {
	id, files := args.Get("OPNID").Text(), dbfile.IdentifiedFiles(f.Job)
	file, open := files[id]
	if !open {
		return f.Escape("CPF4520", "", "", "", id)
	}
	delete(files, id)
	return dbfile.Escape(f, file.Close())
}
