package objcmds

import (
	"cmp"
	"errors"
	"slices"
	"strconv"

	"github.com/clsh/clsh/internal/builtin"
	"github.com/clsh/clsh/internal/catalog"
	"github.com/clsh/clsh/internal/command"
	"github.com/clsh/clsh/internal/job"
	"github.com/clsh/clsh/objects"
)

func displayDescriptions(f *job.Frame, args *command.Args) error {
	all, err := describeAll(f, args)
	if err != nil {
		return err
	}
	if args.Get("OUTPUT").Is("*OUTFILE") {
		return writeOutfile(f, args, all)
	}
	var report builtin.Report
	header, detailed := []string{"Object", "Library", "Type", "Attribute", "Size", "Text"}, !args.Get("DETAIL").Is("*BASIC")
	if detailed {
		header = append(header, "Owner", "Created", "Changed", "Source")
	}
	report.Row(header...)
	for _, d := range all {
		row := []string{d.Name.Object, d.Name.Library, string(d.Type), d.Attribute, strconv.FormatInt(d.size, 10), d.Text}
		if detailed {
			row = append(row, d.Owner, builtin.Stamp(d.Created), builtin.Stamp(d.Changed), d.sourcePath)
		}
		report.Row(row...)
	}
	return report.Show(f, args, "QPRTOBJD")
}

// describeAll returns the objects that DSPOBJD names and the user may see: library by library, then by type and name.
func describeAll(f *job.Frame, args *command.Args) ([]*description, error) {
	value := args.Get("OBJ")
	name, libraries := value.Name(), value.Is(catalog.AllUserLibraries) || value.Is("*IBM")
	if libraries {
		name = objects.Name{Library: catalog.QSYS, Object: catalog.All}
	}
	found, err := findAll(f, name, args.Get("OBJTYPE"))
	if err != nil {
		return nil, err
	}
	var all []*description
	order := map[string]int{}
	for _, object := range found {
		if libraries && catalog.IsUserLibrary(object.Name.Object) == value.Is("*IBM") || errors.Is(f.Authorize(object, job.Operate), job.ErrNotAuthorized) {
			continue
		}
		d, err := describe(f, object)
		if err != nil {
			return nil, err
		}
		all = append(all, d)
		order[d.Name.Library] = cmp.Or(order[d.Name.Library], len(all))
	}
	if len(all) == 0 {
		return nil, f.Escape("CPF2124", name.Object, name.Library)
	}
	slices.SortStableFunc(all, func(a, b *description) int {
		return cmp.Or(order[a.Name.Library]-order[b.Name.Library], cmp.Compare(a.Type, b.Type))
	})
	return all, nil
}
