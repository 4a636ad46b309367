package inspect

import (
	"errors"
	"slices"
	"strconv"
	"time"

	"github.com/clsh/clsh/internal/builtin"
	"github.com/clsh/clsh/internal/catalog"
	"github.com/clsh/clsh/internal/dbfile"
	"github.com/clsh/clsh/internal/dds"
	"github.com/clsh/clsh/internal/job"
	"github.com/clsh/clsh/objects"
)

// file is a file of any kind, with what is known of it.
type file struct {
	*catalog.Object
	// description has no formats for a file without DDS, such as a save file.
	description *dds.File
	// database is nil for any other kind of file.
	database *dbfile.Object
}

// matching returns the objects that a name leads to and that the user may see. It fails with CPF3064.
func matching(f *job.Frame, name objects.Name, t objects.Type) ([]*catalog.Object, error) {
	found, err := f.Job.View.List(name.Library, name.Object, t)
	if _, libraryMissing := builtin.Missing(err); libraryMissing {
		return nil, f.Escape("CPF3064", f.Job.View.ResolveLibrary(name.Library))
	}
	if name.Library == objects.LibraryList && !builtin.IsGeneric(name.Object) && len(found) > 1 {
		found = found[:1]
	}
	return slices.DeleteFunc(found, func(object *catalog.Object) bool {
		return errors.Is(f.Authorize(object, job.Operate), job.ErrNotAuthorized)
	}), err
}

// findFiles describes the files that a name leads to and that wanted takes. Among several, one that cannot be
// described is passed over with a diagnostic.
func findFiles(f *job.Frame, name objects.Name, wanted func(*catalog.Object) bool) (files []*file, err error) {
	found, err := matching(f, name, objects.TypeFile)
	library := f.Job.View.ResolveLibrary(name.Library)
	if err != nil {
		return nil, err
	} else if len(found) == 0 {
		return nil, f.Escape("CPF3012", name.Object, library)
	}
	if found = slices.DeleteFunc(found, func(object *catalog.Object) bool { return !wanted(object) }); len(found) == 0 {
		return nil, f.Escape("CPF3020", name.Object, library)
	}
	_, err = builtin.TryEach(f, found, func(object *catalog.Object) error {
		described, err := describe(f, object)
		if err == nil {
			files = append(files, described)
		}
		return dbfile.Escape(f, err)
	})
	if err == nil && len(files) == 0 {
		return nil, f.Escape("CPF3014", name.Object, library)
	}
	return files, err
}

func describe(f *job.Frame, object *catalog.Object) (*file, error) {
	switch {
	case dbfile.IsDatabase(object):
		database, err := dbfile.Of(f, object)
		if err != nil {
			return nil, err
		}
		return &file{database.Object, database.Body.Description, database}, nil
	case object.Origin == catalog.Mounted:
		description, err := dds.Describe(dbfile.Finder(f), nil, object.Name)
		return &file{Object: object, description: description}, err
	}
	return &file{Object: object, description: &dds.File{}}, nil
}

// member is a member with its counts.
type member struct {
	*dbfile.Member
	dbfile.Counts
	over       objects.Name
	overMember string
}

func (d *file) members() ([]member, error) {
	if d.database == nil || d.Origin == catalog.BuiltIn {
		return nil, nil
	}
	found, err := d.database.Members()
	members := make([]member, len(found))
	for i := 0; i < len(found) && err == nil; i++ {
		m := &members[i]
		m.Member = found[i]
		if m.Counts, err = d.database.Count(m.Member); err == nil && d.database.IsLogical() {
			m.Bytes = 0
			m.over, m.overMember, err = d.database.BasedOn(m.Member)
		}
	}
	return members, err
}

func digits[N int | int64](n N) string { return strconv.FormatInt(int64(n), 10) }

func either(condition bool, yes, no string) string {
	if condition {
		return yes
	}
	return no
}

func flag(condition bool) string { return either(condition, "Y", "N") }

// stamp returns a time as Cyymmddhhmmss.
func stamp(t time.Time) string { return digits(t.Year()/100-19) + t.Format("060102150405") }
