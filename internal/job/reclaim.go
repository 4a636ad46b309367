package job

import (
	"errors"
	"slices"
)

// The reasons for which an activation group is not reclaimed.
var (
	ErrNoGroup    = errors.New("no such activation group")
	ErrGroupInUse = errors.New("the activation group is in use")
)

// ReclaimResources resets the programs of the default activation group that are not on the call stack,
// and closes their files.
func (j *Job) ReclaimResources() error {
	var err error
	for _, s := range slices.Backward(j.groups.byDefault().slots) {
		if s.activation != nil && !slices.ContainsFunc(j.Stack(), func(f *Frame) bool { return f.slot == s }) {
			err = errors.Join(err, s.activation.End())
			s.activation = nil
		}
	}
	return err
}

// ReclaimGroup ends a named activation group.
func (j *Job) ReclaimGroup(name string) error {
	g := j.groups.find(name)
	if g == nil {
		return ErrNoGroup
	}
	if g.active > 0 {
		return ErrGroupInUse
	}
	return j.groups.end(g)
}

// ReclaimEligibleGroups ends every named activation group that has no program on the call stack.
func (j *Job) ReclaimEligibleGroups() error {
	var err error
	for _, g := range slices.Backward(slices.Clone(j.groups.all)) {
		if g.active == 0 && !g.isDefault() {
			err = errors.Join(err, j.groups.end(g))
		}
	}
	return err
}
