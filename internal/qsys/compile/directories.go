package compile

import (
	"errors"
	"slices"
	"strconv"

	"github.com/clsh/clsh/internal/builtin"
	"github.com/clsh/clsh/internal/catalog"
	"github.com/clsh/clsh/internal/command"
	"github.com/clsh/clsh/internal/job"
	"github.com/clsh/clsh/internal/programs"
	"github.com/clsh/clsh/objects"
)

func createDirectory(f *job.Frame, args *command.Args) error {
	object := builtin.NewObject(f, args, args.Get("BNDDIR").Name(), objects.TypeBindingDirectory)
	err := setAuthority(f, object, args.Get("AUT").Text())
	if err == nil {
		err = builtin.Create(f, object, programs.Directory{})
	}
	if err != nil {
		return notCreated(f, err, "CPF5D0B", object.Name.Object)
	}
	f.Complete("CPC5D02", object.Name.Object, object.Name.Library)
	return nil
}

func changeDirectory(f *job.Frame, args *command.Args, rights job.Rights, change func(*catalog.Object, *programs.Directory) error) error {
	object, err := builtin.Find(f, args.Get("BNDDIR").Name(), objects.TypeBindingDirectory, job.Operate|rights)
	if err != nil {
		return err
	}
	err = catalog.Change(f.Job.View, object, func(directory *programs.Directory) error { return change(object, directory) })
	if errors.Is(err, catalog.ErrBuiltin) {
		return f.Escape("CLS0021", object.Name.Object, object.Name.Library, builtin.TypeName(object.Type))
	}
	return err
}

func indexOf(entries []job.Service, name job.ObjectName, t objects.Type) int {
	return slices.IndexFunc(entries, func(entry job.Service) bool { return entry.Name == name && entry.Type == t })
}

func noEntry(directory *catalog.Object, name objects.Name, t objects.Type) error {
	return objects.NewEscape("CPF5D09", name.Object, name.Library, string(t), directory.Name.Object, directory.Name.Library)
}

// addEntries passes over an entry that is there already, as IBM i does.
func addEntries(f *job.Frame, args *command.Args) error {
	wanted, err := services(f, args.Get("OBJ"))
	if err != nil {
		return err
	}
	var name objects.Name
	added, outcomes := 0, make([]string, len(wanted))
	err = changeDirectory(f, args, job.Add, func(object *catalog.Object, directory *programs.Directory) error {
		at, err := makeRoom(object, directory, args.Get("POSITION"))
		name, added = object.Name, 0
		for i, entry := range wanted {
			outcomes[i] = "CPD5D09"
			if err == nil && indexOf(directory.Entries, entry.Name, entry.Type) < 0 {
				directory.Entries = slices.Insert(directory.Entries, at+added, entry)
				outcomes[i] = "CPD5D0A"
				added++
			}
		}
		return err
	})
	if err == nil {
		for i, entry := range wanted {
			f.Note(objects.Diagnostic, outcomes[i], entry.Name.Object, entry.Name.Library, string(entry.Type), name.Object)
		}
		f.Complete("CPC5D05", strconv.Itoa(added), strconv.Itoa(len(wanted)-added), name.Object, name.Library)
	}
	return err
}

// makeRoom returns where POSITION puts new entries, and takes out one that they replace.
func makeRoom(object *catalog.Object, directory *programs.Directory, position command.Value) (int, error) {
	switch position.Part(0).Text() {
	case "*FIRST":
		return 0, nil
	case "*LAST":
		return len(directory.Entries), nil
	}
	name, t := position.Part(1).Name(), objects.Type(position.Part(2).Text())
	at := indexOf(directory.Entries, job.ObjectName(name), t)
	switch {
	case at < 0:
		return 0, noEntry(object, name, t)
	case position.Part(0).Is("*AFTER"):
		at++
	case position.Part(0).Is("*REPLACE"):
		directory.Entries = slices.Delete(directory.Entries, at, at+1)
	}
	return at, nil
}

func removeEntries(f *job.Frame, args *command.Args) error {
	return changeDirectory(f, args, job.Delete, func(object *catalog.Object, directory *programs.Directory) error {
		for _, item := range args.Get("OBJ").List() {
			name, t, before := item.Part(0).Name(), objects.Type(item.Part(1).Text()), len(directory.Entries)
			directory.Entries = slices.DeleteFunc(directory.Entries, func(entry job.Service) bool {
				return entry.Type == t && entry.Name.Library == name.Library && builtin.Matches(entry.Name.Object, name.Object)
			})
			if len(directory.Entries) == before {
				return noEntry(object, name, t)
			}
		}
		return nil
	})
}

func displayDirectory(f *job.Frame, args *command.Args) error {
	object, err := builtin.Find(f, args.Get("BNDDIR").Name(), objects.TypeBindingDirectory, job.Operate|job.Read)
	if err != nil {
		return err
	}
	entries, err := programs.ReadDirectory(object)
	if err != nil {
		return err
	}
	var report builtin.Report
	report.Row("Object", "Type", "Activation")
	for _, entry := range entries {
		report.Row(entry.Name.String(), string(entry.Type), activation(entry))
	}
	return report.Show(f, args, "QSYSPRT")
}

func activation(service job.Service) string {
	switch {
	case service.Type != objects.TypeServiceProgram:
		return ""
	case service.Deferred:
		return "*DEFER"
	}
	return "*IMMED"
}
