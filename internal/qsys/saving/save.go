package saving

import (
	"compress/gzip"
	"encoding/json"
	"errors"
	"io"
	"maps"
	"slices"
	"strconv"

	"github.com/clsh/clsh/internal/builtin"
	"github.com/clsh/clsh/internal/catalog"
	"github.com/clsh/clsh/internal/command"
	"github.com/clsh/clsh/internal/dbfile"
	"github.com/clsh/clsh/internal/dds"
	"github.com/clsh/clsh/internal/job"
	"github.com/clsh/clsh/internal/qsys/apis"
	"github.com/clsh/clsh/internal/savefile"
	"github.com/clsh/clsh/internal/store"
	"github.com/clsh/clsh/library"
	"github.com/clsh/clsh/objects"
)

// errNothingSaved leaves the save file as it was.
var errNothingSaved = errors.New("nothing saved")

// saver is one run of SAVLIB or SAVOBJ.
type saver struct {
	*operation
	target saveFile
	out    *savefile.Writer
}

func save(f *job.Frame, args *command.Args) error {
	o, err := newOperation(f, args)
	if err != nil {
		return err
	}
	names := args.Get("LIB").Texts()
	if len(names) != 1 || builtin.IsGeneric(names[0]) {
		return f.Escape("CPF3789")
	}
	if o.library = names[0]; o.wholeLibrary() && (o.library == catalog.QSYS || o.library == catalog.QTEMP) {
		return f.Escape("CPF378E", o.library).Explain("Save its objects with SAVOBJ.")
	}
	library, err := o.findLibrary(o.library, job.Read|job.Execute)
	if err == nil {
		err = apis.SaveSpaces(f.Job)
	}
	if err != nil {
		return err
	}
	return withSaveFile(f, args.Get("SAVF").Name(), job.Operate|job.Add, func(target saveFile) error {
		if err := o.mayOverwrite(target); err != nil {
			return err
		}
		s := &saver{operation: o, target: target}
		return s.conclude(target.store.WriteSaveFile(target.ID, func(to io.Writer) error { return s.write(to, library) }))
	})
}

// mayOverwrite asks before CLEAR(*NONE) loses what a save file holds.
func (o *operation) mayOverwrite(target saveFile) error {
	if _, err := target.store.ReadSaveFile(target.ID); errors.Is(err, store.ErrNotFound) || !o.is("CLEAR", "*NONE") {
		return nil
	} else if err != nil {
		return err
	}
	name := target.Name
	cause := &job.Exception{Message: o.f.SystemMessage(objects.Diagnostic, "CLS6601", name.Object, name.Library, "CLEAR(*ALL)")}
	if reply, err := o.f.Inquire(cause, "CPA4067", name.Object, name.Library); err != nil || reply == "G" {
		return err
	}
	o.f.Diagnose("CLS6601", name.Object, name.Library, "CLEAR(*ALL)")
	return o.f.Escape("CPF3894", "CPA4067")
}

func (s *saver) conclude(err error) error {
	nothing := errors.Is(err, errNothingSaved)
	if err != nil && !nothing {
		return err
	} else if err := s.print("QPSAVOBJ"); err != nil {
		return err
	}
	switch done := strconv.Itoa(s.done); {
	case nothing:
		return s.f.Escape("CPF3770", s.library)
	case s.failed > 0:
		return s.f.Escape("CPF3701", done, strconv.Itoa(s.failed), s.library)
	default:
		s.f.Complete("CPC3722", done, s.library)
	}
	return nil
}

func (s *saver) compression() int {
	switch s.args.Get("DTACPR").Text() {
	case "*NO":
		return gzip.NoCompression
	case "*MEDIUM", "*HIGH", "*ZLIB":
		return gzip.DefaultCompression
	}
	return gzip.BestSpeed
}

func (s *saver) write(to io.Writer, library *catalog.Object) error {
	described, err := s.describe(library)
	if err != nil {
		return err
	}
	header := savefile.Header{
		Command: s.args.Definition().Name, Saved: s.f.Job.System.Now(), Library: *described, PrivateAuthorities: s.is("PVTAUT", "*YES"),
	}
	if s.out, err = savefile.NewWriter(to, header, s.compression()); err != nil {
		return err
	}
	if err := s.writeObjects(); err != nil {
		return err
	}
	if s.failed > 0 && s.is("PRECHK", "*YES") || s.done == 0 && (s.failed > 0 || !s.wholeLibrary()) {
		return errNothingSaved
	}
	return s.out.Close()
}

func (s *saver) writeObjects() error {
	all, err := s.f.Job.View.List(s.library, catalog.All, catalog.All)
	if err != nil {
		return err
	}
	// A logical file is restored after the physical file that it needs.
	isLogical := func(object *catalog.Object) bool { return object.Attribute == string(library.LogicalFile) }
	logical := slices.DeleteFunc(slices.Clone(all), func(object *catalog.Object) bool { return !isLogical(object) })
	present := map[string]bool{}
	for _, object := range append(slices.DeleteFunc(all, isLogical), logical...) {
		if object.Origin == catalog.BuiltIn || object.Type == objects.TypeLibrary || object.Type == objects.TypeUserProfile {
			continue
		}
		present[object.Name.Object] = true
		if err := s.writeObject(object); err != nil {
			return err
		}
	}
	s.noteAbsent(present)
	return nil
}

// writeObject writes an object if it is chosen, or accounts for why it cannot.
func (s *saver) writeObject(object *catalog.Object) error {
	saved, err := s.describe(object)
	if !s.chooses(saved) {
		return nil
	}
	if err == nil {
		err = s.check(object)
	}
	if err != nil {
		return s.account(saved, err)
	}
	state, wait := store.SharedNoUpdate, s.f.Job.DefaultWait
	if !s.is("SAVACT", "*NO") {
		state, wait = store.SharedRead, s.args.Get("SAVACTWAIT").Part(0).Int()
	}
	// Once some of an object is in the stream, a failure ends the whole save.
	var broken error
	err = locked(s.f, job.LockOn(object, state), wait, s.inUse(object.Name, object.Type), func() (err error) {
		if object, err = builtin.Find(s.f, object.Name, object.Type, 0); err != nil {
			return err
		}
		current, err := s.describe(object)
		if err != nil {
			return err
		}
		current.Members = s.chosenMembers(current)
		if broken = s.out.Object(current); broken == nil {
			broken = s.writeContents(object, current.Members)
		}
		return nil
	})
	if broken != nil {
		return dbfile.Escape(s.f, broken)
	}
	return s.account(saved, err)
}

func (s *saver) check(object *catalog.Object) error {
	name := object.Name
	if object.Origin == catalog.Mounted {
		return s.f.Escape("CLS6605", name.Object, builtin.TypeName(object.Type), name.Library, object.Source.Path)
	}
	if object.Type == objects.TypeOutputQueue && s.is("SPLFDTA", "*ALL") {
		if files, err := s.f.Job.View.Store().SpooledFilesOnQueue(object.ID); err != nil {
			return err
		} else if len(files) > 0 {
			return s.f.Escape("CLS6606", name.Object, name.Library)
		}
	}
	return s.authorize(object, job.Exist)
}

// describe returns as much as it can even with an error.
func (s *saver) describe(object *catalog.Object) (saved *savefile.Object, err error) {
	saved = &savefile.Object{
		Name: object.Name.Object, Type: object.Type, Attribute: object.Attribute, Text: object.Text, Owner: object.Owner,
		PublicAuthority: object.PublicAuthority, PrivateAuthorities: authorities(object.PrivateAuthorities, object.Owner, s.is("PVTAUT", "*YES")),
		Created: object.Created,
	}
	if object.Origin != catalog.Stored {
		return saved, nil
	} else if object.Type == objects.TypeFile && dbfile.IsDatabase(object) {
		return saved, describeFile(s.f, object, saved)
	}
	saved.Body, err = catalog.Body[json.RawMessage](object)
	return saved, err
}

// authorities returns a copy of all private authorities, or of the owner's alone.
func authorities(private map[string]string, owner string, all bool) map[string]string {
	private = maps.Clone(private)
	maps.DeleteFunc(private, func(user, _ string) bool { return !all && user != owner })
	return private
}

func describeFile(f *job.Frame, object *catalog.Object, saved *savefile.Object) error {
	file, err := dbfile.AsStored(f, object)
	if err != nil {
		return err
	}
	if file.IsLogical() {
		physical, err := file.Physical(f)
		if err != nil {
			return err
		}
		file.Body.Physical = new(dds.FileName(physical.Name))
	}
	if saved.Members, err = describeMembers(file); err == nil {
		saved.Body, err = json.Marshal(file.Body)
	}
	return err
}

func describeMembers(file *dbfile.Object) ([]savefile.Member, error) {
	members, err := file.Members()
	saved := make([]savefile.Member, len(members))
	for i, m := range members {
		saved[i] = savefile.Member{Name: m.Name, Text: m.Text, SourceType: m.SourceType, Share: m.Share, Created: m.Created, Expires: m.Expires}
		if file.IsLogical() && err == nil {
			_, saved[i].Over, err = file.BasedOn(m)
		}
	}
	return saved, err
}
