package job

import (
	"errors"
	"slices"

	"github.com/clsh/clsh/objects"
)

// Group is an activation group: the static storage of the programs that run in it.
type Group struct {
	Name string
	// slots are in the order in which their programs were first called.
	slots  []*slot
	byCode map[objects.Program]*slot
	// active counts the frames that run in the group.
	active int
	// ending says that the group ends when its last frame returns.
	ending bool
	ended  bool
	// restsFor is set for a group that counts as ended, but that this site can use again as it is. See [groups.finish].
	restsFor *Site
	// overrides is nil until one is scoped to the group.
	overrides *OverrideLevel
}

// Activation is what one program keeps in one activation group between calls.
type Activation interface {
	// End closes files and gives back storage. The program starts afresh on its next call.
	End() error
	// Rest reports whether it has done all of End that can be noticed. End may follow, or else a call that starts afresh.
	Rest() bool
}

// slot holds a program's activation while it lasts, and the latest one for as long as the slot does.
type slot struct{ activation, latest Activation }

func (g *Group) isDefault() bool { return g.Name == DefaultGroup }

// Group returns the activation group that f runs in.
func (f *Frame) Group() *Group { return f.group }

// Activation returns what f's program keeps in f's group, or nil on its first call there.
func (f *Frame) Activation() Activation {
	if f.slot == nil {
		f.slot = f.group.slotOf(f.Program.Code)
	}
	return f.slot.activation
}

// Activate keeps the state of f's program until its group ends.
func (f *Frame) Activate(activation Activation) {
	if f.slot == nil {
		f.slot = f.group.slotOf(f.Program.Code)
	}
	f.slot.activation, f.slot.latest = activation, activation
}

// EndedActivation returns, after [Frame.Activation] has returned nil, what f's program kept before, if that is still
// at hand. The program can use it again instead of building another.
func (f *Frame) EndedActivation() Activation { return f.slot.latest }

func (g *Group) slotOf(code objects.Program) *slot {
	s := g.byCode[code]
	if s == nil {
		if g.byCode == nil {
			g.byCode = map[objects.Program]*slot{}
		}
		s = &slot{}
		g.byCode[code], g.slots = s, append(g.slots, s)
	}
	return s
}

// Boundary returns the nearest control boundary: f, or the caller through which control entered its group.
func (f *Frame) Boundary() *Frame {
	for !f.boundary && f.depth > promptDepth {
		f = f.caller
	}
	return f
}

// EndRun returns the error that ends every call back to the control boundary, as STOP RUN does.
// If the boundary is the oldest call in a named group, the group ends too.
func (f *Frame) EndRun() error {
	boundary := f.Boundary()
	boundary.endGroupOnReturn()
	return &Unwind{To: boundary}
}

// EndRunOnReturn is EndRun for a program that returns the result at once. At a control boundary that is nil.
func (f *Frame) EndRunOnReturn() error {
	if !f.boundary {
		return f.EndRun()
	}
	f.endGroupOnReturn()
	return nil
}

func (f *Frame) endGroupOnReturn() {
	isOlder := func(other *Frame) bool { return other.group == f.group }
	if !f.group.isDefault() && (f.group.active == 1 || !slices.ContainsFunc(f.Job.stack[:f.depth], isOlder)) {
		f.group.ending = true
	}
}

// groupFor picks the group for a call through site.
func (f *Frame) groupFor(site *Site) *Group {
	if g := site.group; site.ownGroup && !g.ended && (g.restsFor == nil || g.restsFor == site) {
		g.restsFor = nil
		return g
	}
	return f.chooseGroup(site)
}

func (f *Frame) chooseGroup(site *Site) *Group {
	var group *Group
	switch program := site.program; {
	case site.ownGroup:
		group = f.Job.groups.named(site.group.Name)
	case program.Model == Native || program.Group == CallerGroup || (site.bound && program.Name == f.Program.Name):
		group = f.group
	case program.Group == NewGroup:
		group = &Group{Name: NewGroup, ending: true}
	case program.Model == OPM || program.Group == "" || program.Group == DefaultGroup:
		group, site.ownGroup = f.Job.groups.byDefault(), !site.bound
	default:
		group, site.ownGroup = f.Job.groups.named(program.Group), !site.bound
	}
	if group != site.group {
		site.group, site.slot = group, nil
	}
	return group
}

// groups holds a job's activation groups, the default one first.
type groups struct {
	all []*Group
	// lastEnded is used again if its name comes back, as it does on each call of a COBOL main program.
	lastEnded *Group
}

// maxReusedSlots keeps a group that is used again and again from gathering the slots of programs that are gone.
const maxReusedSlots = 32

func (gs *groups) byDefault() *Group { return gs.named(DefaultGroup) }

// find returns the group of a name, or nil.
func (gs *groups) find(name string) *Group {
	for _, g := range gs.all {
		if g.Name == name && g.restsFor != nil {
			_ = gs.end(g) // what could fail was done before it rested
			return nil
		} else if g.Name == name {
			return g
		}
	}
	return nil
}

func (gs *groups) named(name string) *Group {
	if g := gs.find(name); g != nil {
		return g
	}
	g := gs.lastEnded
	if g == nil || g.Name != name || len(g.slots) > maxReusedSlots {
		g = &Group{Name: name}
	}
	g.ending, g.ended, gs.lastEnded, gs.all = false, false, nil, append(gs.all, g)
	return g
}

// finish ends a group after a call through site. If only that program ran in it, the rest of the work is put off,
// since a loop that calls a COBOL main program would end and start the same group on every pass.
func (gs *groups) finish(g *Group, site *Site) error {
	alone := site.ownGroup && site.group == g && site.slot != nil && site.slot.activation != nil
	for _, s := range g.slots {
		alone = alone && (s == site.slot || s.activation == nil)
	}
	if !alone || !site.slot.activation.Rest() {
		return gs.end(g)
	}
	g.restsFor, g.ending, g.overrides = site, false, nil
	return nil
}

func (gs *groups) end(g *Group) error {
	g.ended, g.restsFor, g.overrides, gs.lastEnded = true, nil, nil, g
	if last := len(gs.all) - 1; last >= 0 && gs.all[last] == g {
		gs.all = gs.all[:last]
	} else {
		gs.all = slices.DeleteFunc(gs.all, func(other *Group) bool { return other == g })
	}
	var err error
	for _, s := range slices.Backward(g.slots) {
		if s.activation != nil {
			if failed := s.activation.End(); failed != nil {
				err = errors.Join(err, failed)
			}
			s.activation = nil
		}
	}
	return err
}

func (gs *groups) endAll() error {
	var err error
	for len(gs.all) > 0 {
		err = errors.Join(err, gs.end(gs.all[len(gs.all)-1]))
	}
	return err
}

// HasRoom reports whether so many more bytes of program storage would be within the job's limit.
func (j *Job) HasRoom(bytes int) bool { return (j.storage+bytes)>>20 < MaxStorageMB }
