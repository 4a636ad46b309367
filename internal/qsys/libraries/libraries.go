package libraries

import (
	"errors"
	"strconv"
	"strings"

	"github.com/clsh/clsh/internal/builtin"
	"github.com/clsh/clsh/internal/catalog"
	"github.com/clsh/clsh/internal/command"
	"github.com/clsh/clsh/internal/job"
	"github.com/clsh/clsh/objects"
)

func createLibrary(f *job.Frame, args *command.Args) error {
	name := args.Get("LIB").Text()
	object := builtin.NewObject(f, args, objects.Name{Library: catalog.QSYS, Object: name}, objects.TypeLibrary)
	object.Attribute = strings.TrimPrefix(args.Get("TYPE").Text(), "*")
	err := f.Job.View.CreateLibrary(name, object.Description)
	switch {
	case errors.Is(err, catalog.ErrExists):
		return f.Escape("CPF2111", name)
	case errors.Is(err, catalog.ErrBadName):
		return f.Escape("CPF2166", name)
	case err != nil:
		return err
	}
	if authority := args.Get("CRTAUT"); !authority.Is("*SYSVAL") {
		if err := builtin.SetCreateAuthority(f, name, authority.Text()); err != nil {
			return err
		}
	}
	f.Complete("CPC2102", name)
	return nil
}

func deleteLibrary(f *job.Frame, args *command.Args) error {
	library, err := builtin.FindLibrary(f, args.Get("LIB").Text(), job.Exist|job.UseRights)
	if err != nil {
		return err
	}
	name := library.Name.Object
	err = f.Job.View.DeleteLibrary(name)
	switch {
	case errors.Is(err, catalog.ErrBuiltin):
		return f.Escape("CPF2129", name)
	case errors.Is(err, catalog.ErrOnList):
		return f.Escape("CPF2167", name)
	case errors.Is(err, catalog.ErrMounted):
		return f.Escape("CPF2168", name).Explain("It is a mounted folder, which clsh never changes.")
	case err == nil:
		f.Complete("CPC2194", name)
	}
	return err
}

func clearLibrary(f *job.Frame, args *command.Args) error {
	library, err := builtin.FindLibrary(f, args.Get("LIB").Text(), job.UseRights)
	if err != nil {
		return err
	}
	name := library.Name.Object
	content, err := f.Job.View.List(name, catalog.All, "")
	if err != nil {
		return err
	}
	for _, object := range content {
		if errors.Is(f.Authorize(object, job.Exist), job.ErrNotAuthorized) {
			f.Diagnose("CPF2189", object.Name.Object, name, builtin.TypeName(object.Type))
			return f.Escape("CPF2161", name)
		}
	}
	if err = f.Job.View.ClearLibrary(name); errors.Is(err, catalog.ErrBuiltin) {
		return f.Escape("CPF2129", name)
	} else if err == nil {
		f.Complete("CLS0023", name)
	}
	return err
}

func displayLibrary(f *job.Frame, args *command.Args) error {
	names, err := librariesNamed(f, args.Get("LIB"))
	if err != nil {
		return err
	}
	var report builtin.Report
	for i, name := range names {
		library, err := builtin.FindLibrary(f, name, job.Read)
		if err != nil {
			return err
		}
		content, err := f.Job.View.List(name, catalog.All, "")
		if err != nil {
			return err
		}
		if i > 0 {
			report.Row()
		}
		report.Row(strings.TrimSuffix("Library "+library.Name.Object+", "+countOf(len(content))+": "+library.Text, ": "))
		if len(content) > 0 {
			report.Row("Object", "Type", "Attribute", "Text", "Source")
		}
		for _, object := range content {
			report.Row(object.Name.Object, string(object.Type), object.Attribute, object.Text, object.Source.Path)
		}
	}
	return report.Show(f, args, "QPDSPLIB")
}

func countOf(objects int) string {
	if objects == 1 {
		return "1 object"
	}
	return strconv.Itoa(objects) + " objects"
}

func librariesNamed(f *job.Frame, value command.Value) ([]string, error) {
	var names []string
	switch special := value.Special(); special {
	case "":
		for _, item := range value.List() {
			names = append(names, item.Text())
		}
	case objects.CurrentLibrary:
		names = []string{special}
	case objects.LibraryList, catalog.UserLibraryList:
		for _, entry := range listEntries(f) {
			if special == objects.LibraryList || entry.part == "CUR" || entry.part == "USR" {
				names = append(names, entry.library)
			}
		}
	default:
		all, err := f.Job.View.List(catalog.QSYS, catalog.All, objects.TypeLibrary)
		for _, library := range all {
			if special == catalog.All || catalog.IsUserLibrary(library.Name.Object) {
				names = append(names, library.Name.Object)
			}
		}
		return names, err
	}
	return names, nil
}

func checkObject(f *job.Frame, args *command.Args) error {
	authority := args.Get("AUT")
	rights := job.ParseRights(authority.Special())
	for _, item := range authority.List() {
		rights |= job.ParseRights(item.Text())
	}
	object, err := builtin.Find(f, args.Get("OBJ").Name(), objects.Type(args.Get("OBJTYPE").Text()), rights)
	if err != nil {
		return err
	}
	if authority.Is("*EXCLUDE") && f.Authorize(object, job.Operate) == nil {
		return f.Escape("CPF9802", "", object.Name.Object, object.Name.Library, "", builtin.TypeName(object.Type))
	}
	if member := args.Get("MBR"); !member.Is("*NONE") {
		return checkMember(f, object, member.Text())
	}
	return nil
}
