package cobol

import (
	"errors"
	"math/rand/v2"
	"slices"

	"github.com/clsh/clsh/internal/ebcdic"
	"github.com/clsh/clsh/internal/job"
	"github.com/clsh/clsh/internal/source"
)

// module is an outermost program with those that it contains. They share one piece of static storage.
type module struct {
	page     *ebcdic.CodePage
	routines []*routine
	// entries holds the ENTRY statements of the outermost program.
	entries []*Program
	// image is the static storage as it starts. size also counts local and external storage.
	image      []byte
	size       int
	tooLarge   bool
	returnCode int
	externals  []*external
	// formatName is DB-FORMAT-NAME and sortReturn SORT-RETURN. Each is nil unless the source uses it.
	formatName, sortReturn *place
	// areas and files are the lengths of an activation's tables.
	areas, files int
	// setsAddresses says that some statement gives a linkage record other storage.
	setsAddresses bool
	// missing is the finding that keeps the module from running, if there is one.
	missing *source.Finding
}

// external is an EXTERNAL record, or the record area of an EXTERNAL file.
type external struct {
	key, name string
	area      int
	image     []byte
}

// runUnit is what the COBOL programs of one activation group share.
type runUnit struct {
	group *job.Group
	// activations are in the order of their first call, so the first is the main program's.
	activations []*activation
	// calls counts the calls that are active.
	calls         int
	externalData  map[string][]byte
	externalFiles map[string]*file
	random        *rand.Rand
	// hasEntries says that some activation has an ENTRY statement.
	hasEntries bool
	// pointedAt holds the entry points that procedure-pointers have been set to.
	pointedAt []*job.Program
}

// jobState is what COBOL keeps for a job: its run units, of which those without an activation are free.
type jobState struct{ units []*runUnit }

// maxKeptSize is the most storage that an ended activation keeps for the next call of its program.
const maxKeptSize = 1 << 20

// activation is a module's state in one activation group.
type activation struct {
	module *module
	job    *job.Job
	state  *jobState
	// unit is nil once the activation has ended.
	unit *runUnit
	// object is the program object that the module was activated in.
	object      *job.Program
	storage     []byte
	sharedAreas [][]byte
	machines    []*machine
	files       []*file
	// reserved counts the bytes that the job's limit has been charged.
	reserved int
	// rested says that the next call starts afresh.
	rested bool
}

func (s *jobState) runUnit(group *job.Group) *runUnit {
	var free *runUnit
	for _, unit := range s.units {
		if unit.group == group {
			return unit
		} else if len(unit.activations) == 0 {
			free = unit
		}
	}
	if free == nil {
		free = &runUnit{}
		s.units = append(s.units, free)
	}
	free.group = group
	return free
}

func (u *runUnit) activationOf(mod *module) *activation {
	for _, a := range u.activations {
		if a.module == mod {
			return a
		}
	}
	return nil
}

// activate finds or makes the module's activation in f's group. A failure is an escape to f's caller.
func (mod *module) activate(f *job.Frame) (*activation, error) {
	if mod.missing != nil {
		return nil, refuse(f, f.SystemMessage(job.EscapeType, "CLS4108", f.Name()).Explain(mod.missing.Pos.String()+": "+mod.missing.Text))
	}
	ended, _ := f.EndedActivation().(*activation)
	var state *jobState
	if ended != nil {
		state = ended.state
	} else {
		state = job.State[jobState](f.Job)
	}
	unit := state.runUnit(f.Group())
	a := unit.activationOf(mod)
	if a == nil {
		if err := f.Reserve(mod.size); err != nil {
			return nil, err
		}
		if a = ended; a != nil && a.machines != nil {
			a.restore(mod.routines[0])
		} else {
			a = newActivation(mod, f.Job, state)
		}
		a.unit, a.object, a.reserved, a.rested = unit, f.Program, mod.size, false
		unit.activations, unit.hasEntries = append(unit.activations, a), unit.hasEntries || len(mod.entries) > 0
		if mod.externals != nil {
			if clash := a.shareExternals(); clash != "" {
				return nil, errors.Join(refuse(f, f.SystemMessage(job.EscapeType, "CLS4107", clash)), a.End())
			}
		}
	}
	f.Activate(a)
	return a, nil
}

// refuse fails a call before the program has started.
func refuse(f *job.Frame, why *job.Message) error { return f.Signal(f.Caller(), why) }

func newActivation(mod *module, j *job.Job, s *jobState) *activation {
	a := &activation{module: mod, job: j, state: s, storage: make([]byte, len(mod.image)),
		sharedAreas: make([][]byte, mod.areas), files: make([]*file, mod.files)}
	copy(a.storage, mod.image)
	a.machines = each(mod.routines, func(r *routine) *machine { return newMachine(r, a) })
	return a
}

// shareExternals returns the name of an external that the run unit knows with another length, or "".
func (a *activation) shareExternals() string {
	for _, e := range a.module.externals {
		storage, known := a.unit.externalData[e.key]
		if !known {
			if a.unit.externalData == nil {
				a.unit.externalData = map[string][]byte{}
			}
			storage = slices.Clip(slices.Clone(e.image))
			a.unit.externalData[e.key] = storage
		}
		if a.sharedAreas[e.area] = storage; len(storage) != len(e.image) {
			return e.name
		}
	}
	return ""
}

// restore puts a program, and those that it contains, in the initial state.
func (a *activation) restore(r *routine) {
	copy(a.storage[r.staticStart:r.staticEnd], a.module.image[r.staticStart:])
	for _, member := range r.family {
		if member.alters > 0 {
			clear(a.machines[member.index].alters)
		}
		for _, area := range member.linkage {
			a.sharedAreas[area] = nil
		}
	}
}

// closeFiles closes the files of a program and of those that it contains. EXTERNAL files stay as they are.
func (a *activation) closeFiles(r *routine) error {
	var err error
	for _, member := range r.family {
		for _, spec := range member.files {
			if f := a.files[spec.index]; f != nil && !spec.external {
				err = errors.Join(err, f.abandon())
			}
			a.files[spec.index] = nil
		}
	}
	return err
}

// End implements [job.Activation]. Each entry of the module that was called asks for it, so it may come twice.
func (a *activation) End() (err error) {
	unit := a.unit
	if unit == nil {
		return nil
	}
	if len(a.files) > 0 {
		err = a.closeFiles(a.module.routines[0])
	}
	a.job.Pointers.Forget(a.storage)
	a.job.Release(a.reserved)
	if a.unit = nil; a.isTooLargeToKeep() {
		a.storage, a.sharedAreas, a.machines = nil, nil, nil
	}
	if len(unit.activations) > 1 {
		unit.activations = slices.DeleteFunc(unit.activations, func(other *activation) bool { return other == a })
		return err
	}
	unit.activations = unit.activations[:0]
	if unit.hasShared() {
		return errors.Join(err, unit.discard(a.job))
	}
	return err
}

// Rest implements [job.Activation].
func (a *activation) Rest() bool {
	if a.unit == nil || len(a.files) > 0 || a.isTooLargeToKeep() || len(a.unit.activations) > 1 || a.unit.hasShared() {
		return false
	}
	a.job.Pointers.Forget(a.storage)
	a.rested = true
	return true
}

func (a *activation) isTooLargeToKeep() bool {
	return a.reserved > maxKeptSize || a.reserved != a.module.size
}

func (u *runUnit) hasShared() bool {
	return u.externalData != nil || u.random != nil || u.hasEntries || u.pointedAt != nil
}

// discard closes and forgets what the programs of an ended run unit shared.
func (u *runUnit) discard(j *job.Job) error {
	var err error
	for _, f := range u.externalFiles {
		err = errors.Join(err, f.abandon())
	}
	for _, storage := range u.externalData {
		j.Pointers.Forget(storage)
	}
	*u = runUnit{}
	return err
}
