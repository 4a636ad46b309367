package programs

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/clsh/clsh/internal/builtin"
	"github.com/clsh/clsh/internal/catalog"
	"github.com/clsh/clsh/internal/clrun"
	"github.com/clsh/clsh/internal/ebcdic"
	"github.com/clsh/clsh/internal/job"
	"github.com/clsh/clsh/library"
	"github.com/clsh/clsh/objects"
)

// Directory is the stored form of a *BNDDIR object. Its entries are service programs and modules.
type Directory struct {
	Entries []job.Service `json:"entries"`
}

// ReadDirectory returns the entries of a binding directory. A built-in one has none.
func ReadDirectory(object *catalog.Object) ([]job.Service, error) {
	if object.Origin != catalog.Stored {
		return nil, nil
	}
	directory, err := catalog.Body[Directory](object)
	return directory.Entries, err
}

// Sources lists the service programs and then the binding directories that DCLPRCOPT names.
func Sources(asked clrun.Processing) []job.Service {
	var sources []job.Service
	for _, name := range asked.ServicePrograms {
		sources = append(sources, job.Service{Name: job.ObjectName(name), Type: objects.TypeServiceProgram})
	}
	for _, name := range asked.BindingDirectories {
		sources = append(sources, job.Service{Name: job.ObjectName(name), Type: objects.TypeBindingDirectory})
	}
	return sources
}

// activations holds what one job found when it activated each program, so that the library list may change afterwards.
type activations struct {
	procedures map[importKey]*job.Program
}

type importKey struct {
	importer objects.Name
	name     string
}

// activate finds the service programs that a program is bound to, and theirs, unless they are deferred.
func (l *Loader) activate(f *job.Frame, program *job.Program, seen map[objects.Name]bool) error {
	for _, service := range program.Services {
		if service.Deferred {
			for name := range service.Imports {
				delete(job.State[activations](f.Job).procedures, importKey{program.Name, name})
			}
		} else if service.Imports != nil {
			if err := l.activateService(f, program.Name, service, seen); err != nil {
				return err
			}
		}
	}
	return nil
}

func (l *Loader) activateService(f *job.Frame, importer objects.Name, service job.Service, seen map[objects.Name]bool) error {
	object, err := f.Job.View.Find(objects.Name(service.Name), objects.TypeServiceProgram)
	if missing, _ := builtin.Missing(err); missing {
		return unresolved(f, service.Name.Object)
	} else if err != nil {
		return err
	}
	if err := f.Authorize(object, job.Execute); err != nil {
		return err
	}
	body, err := storedBody(object)
	if err != nil {
		return err
	}
	exporter, err := l.load(f, &l.programs, object, "")
	if err != nil {
		return err
	}
	active := job.State[activations](f.Job)
	if active.procedures == nil {
		active.procedures = map[importKey]*job.Program{}
	}
	for name, place := range service.Imports {
		if !slices.Contains(body.Signatures, service.Signature) || place < 0 || place >= len(body.Exports) {
			return objects.NewEscape("MCH4431", importer.Object, importer.Library, object.Name.Object, object.Name.Library)
		}
		active.procedures[importKey{importer, name}] = exporter.Bound[body.Exports[place]]
	}
	if seen[object.Name] {
		return nil
	}
	seen[object.Name] = true
	return l.activate(f, exporter, seen)
}

// unresolved is MCH3401 for a service program. The catalogue's text has the subtype of a program.
func unresolved(f *job.Frame, name string) error {
	return &objects.Escape{Message: objects.Message{
		ID: "MCH3401", File: job.SystemFile, Values: []string{name}, Data: ebcdic.Padded(f.Job.CCSID.Encode(name), 30),
		Text: fmt.Sprintf("Cannot resolve to object %s. Type and Subtype X'0203' Authority X'0000'.", name),
	}}
}

// Procedure implements [job.Loader]. It looks in the caller's service programs and binding directories, then for a
// Go procedure, and last for mounted ILE source of that name.
func (l *Loader) Procedure(f *job.Frame, name string) (*job.Program, error) {
	for _, service := range f.Program.Services {
		if procedure, err := l.imported(f, service, name); procedure != nil || err != nil {
			return procedure, err
		}
	}
	if procedure := l.Builtins.Procedure(name); procedure != nil {
		return procedure, nil
	}
	for _, t := range []objects.Type{objects.TypeModule, objects.TypeProgram} {
		object, err := f.Job.View.Find(objects.Name{Object: library.Member{Name: strings.ToUpper(name)}.ObjectName()}, t)
		if missing, _ := builtin.Missing(err); err != nil && !missing {
			return nil, err
		} else if !missing && isModuleSource(object) {
			return l.unbound(f, object, name)
		}
	}
	return nil, nil
}

func isModuleSource(object *catalog.Object) bool {
	return object.Origin == catalog.Mounted && object.Source.Kind != library.OPMCL
}

// unbound returns a procedure of mounted source, which runs in its caller's activation group as a bound one would.
func (l *Loader) unbound(f *job.Frame, object *catalog.Object, name string) (*job.Program, error) {
	module, err := l.load(f, &l.modules, object, job.CallerGroup)
	if foreign, ok := errors.AsType[*ForeignError](err); ok {
		f.Diagnose("CLS0001", foreign.Error())
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	return cmp.Or(module.Bound[name], module), nil
}

// imported returns the procedure if it comes from the service, or nil.
func (l *Loader) imported(f *job.Frame, service job.Service, name string) (*job.Program, error) {
	if service.Imports == nil {
		return l.search(f, service, name)
	}
	if _, ok := service.Imports[name]; !ok {
		return nil, nil
	}
	active, key := job.State[activations](f.Job), importKey{f.Program.Name, name}
	if active.procedures[key] == nil {
		if err := l.activateService(f, key.importer, service, map[objects.Name]bool{}); err != nil {
			return nil, err
		}
	}
	return active.procedures[key], nil
}

// search looks by name in what mounted source asks to be bound with. What does not exist is passed over,
// since its procedures may be mounted too.
func (l *Loader) search(f *job.Frame, service job.Service, name string) (*job.Program, error) {
	object, err := f.Job.View.Find(objects.Name(service.Name), service.Type)
	if missing, _ := builtin.Missing(err); missing {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	switch service.Type {
	case objects.TypeModule:
		module, err := l.load(f, &l.modules, object, job.CallerGroup)
		if err != nil {
			return nil, err
		}
		return module.Bound[name], nil
	case objects.TypeServiceProgram:
		if body, err := storedBody(object); err != nil || !slices.Contains(body.Exports, name) {
			return nil, err
		}
		if err := f.Authorize(object, job.Execute); err != nil {
			return nil, err
		}
		exporter, err := l.Program(f, object)
		if err != nil {
			return nil, err
		}
		return exporter.Bound[name], nil
	}
	entries, err := ReadDirectory(object)
	for _, entry := range entries {
		if procedure, err := l.search(f, entry, name); procedure != nil || err != nil {
			return procedure, err
		}
	}
	return nil, err
}

// FindModule finds a module. Mounted ILE source serves as one even if its file's name makes it a program.
func FindModule(f *job.Frame, name objects.Name) (*catalog.Object, error) {
	object, err := f.Job.View.Find(name, objects.TypeModule)
	if missing, _ := builtin.Missing(err); missing {
		program, _ := f.Job.View.Find(name, objects.TypeProgram) // the first error stands if this fails too
		if program != nil && isModuleSource(program) {
			return program, nil
		}
	}
	return object, err
}
