package job

import (
	"cmp"
	"errors"

	"github.com/clsh/clsh/internal/catalog"
	"github.com/clsh/clsh/objects"
)

// Caller is the kind of code that makes a call. It decides which messages a failure gives.
type Caller uint8

// The kinds of caller.
const (
	// FromCL is the CALL command, which fails with a diagnostic and CPF0001.
	FromCL Caller = iota
	// FromHLL is a COBOL or Go call, which fails with a machine error.
	FromHLL
)

// Site is one job's memory of one place that calls. Set its exported fields once; the rest starts as zero.
type Site struct {
	Caller Caller
	// Command names the command that makes the call, if it is not CALL.
	Command string
	// Variables names the variable behind each argument, or is "" for a constant. It serves warnings only.
	Variables []string
	// Keywords names the keyword behind each argument of a command's program. It serves warnings only.
	Keywords []string
	// Settled says that every call passes the very same storage.
	Settled bool

	name    objects.Name
	epoch   uint64
	program *Program
	// bound says that this is a procedure call, which is no control boundary within an activation group.
	bound bool
	// adopted says that the link rests on adopted authority.
	adopted bool
	// checked is the verdict on the arguments: nil until the first call, then what is wrong with them.
	checked *string
	group   *Group
	// ownGroup says that group is the one that the program names, so it serves until it ends.
	ownGroup bool
	slot     *slot
}

// Program returns what the site was last linked to.
func (s *Site) Program() *Program { return s.program }

// Lasts reports whether the link holds until the view's epoch changes, whoever calls next.
func (s *Site) Lasts() bool { return !s.adopted }

// Bind points the site at a program that the caller already has. With bound set it is a procedure call.
func (s *Site) Bind(program *Program, bound bool) {
	if s.program != program {
		s.program, s.checked, s.group, s.slot = program, nil, nil, nil
	}
	s.bound, s.name, s.adopted, s.ownGroup = bound, objects.Name{}, false, false
}

// Link points the site at a program object, found through the library list. It fails with an escape to f.
func (f *Frame) Link(site *Site, name objects.Name) error {
	epoch := f.Job.View.Epoch()
	if site.epoch == epoch && site.name == name && site.program != nil {
		return nil
	}
	found := f.resolve(name)
	if found.err != nil {
		return f.linkFailed(site, name, found)
	}
	site.Bind(found.program, false)
	if site.adopted = found.adopted; !found.adopted {
		site.name, site.epoch = name, epoch
	}
	return nil
}

// failure returns the escape with which a CL caller's command fails.
func (s *Site) failure(f *Frame) *Exception { return f.Escape("CPF0001", cmp.Or(s.Command, "CALL")) }

// activationFaults gives the diagnostic by which CALL reports a service program that is missing or has changed.
var activationFaults = map[string]string{"MCH3401": "CPD0192", "MCH4431": "MCH4431"}

func (f *Frame) linkFailed(site *Site, name objects.Name, found *resolution) error {
	name.Library = cmp.Or(name.Library, objects.LibraryList)
	if broken, ok := errors.AsType[*CompileError](found.err); ok {
		f.Report(broken.Findings)
		return f.Escape("CPF0805", name.Object, found.library)
	}
	if escape, ok := errors.AsType[*objects.Escape](found.err); ok {
		if id, ok := activationFaults[escape.ID]; ok && site.Caller != FromHLL {
			f.Diagnose(id, escape.Values...)
			return site.failure(f)
		}
		return f.Raise(escape)
	}
	missing, isMissing := errors.AsType[*catalog.NotFoundError](found.err)
	refused := errors.Is(found.err, ErrNotAuthorized)
	switch {
	case !isMissing && !refused:
		f.Diagnose("CLS0001", found.err.Error())
		return f.Escape("CPF0805", name.Object, cmp.Or(found.library, name.Library))
	case site.Caller == FromHLL && refused:
		return f.Escape("MCH1001", name.Object)
	case site.Caller == FromHLL:
		return f.Escape("MCH3401", name.Object).Explain(found.hint)
	case refused:
		f.Diagnose("CPD0171", "", name.Object, found.library)
	case missing.LibraryMissing:
		f.Diagnose("CPF9810", missing.Name.Library)
	default:
		f.Post(f, f.SystemMessage(objects.Diagnostic, "CPD0170", "", name.Object, missing.Name.Library).Explain(found.hint))
	}
	return site.failure(f)
}

// LinkProcedure points the site at a procedure: one bound with f's program, or else one that the loader finds.
// It fails with an escape to f.
func (f *Frame) LinkProcedure(site *Site, name string) error {
	epoch := f.Job.View.Epoch()
	if site.epoch == epoch && site.name.Object == name && site.program != nil {
		return nil
	}
	procedure := f.Program.Bound[name]
	if procedure == nil {
		var err error
		procedure, err = f.Job.System.Loader.Procedure(f, name)
		if broken := (*CompileError)(nil); errors.As(err, &broken) {
			f.Report(broken.Findings)
			return f.Escape("CPF0806")
		} else if err != nil {
			return f.Raise(err)
		}
	}
	if procedure == nil {
		f.Diagnose("CLS0008", name)
		return f.Escape("CPF0806")
	}
	site.Bind(procedure, true)
	site.name.Object, site.epoch = name, epoch
	return nil
}
