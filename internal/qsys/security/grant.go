package security

import (
	"slices"
	"strings"

	"github.com/clsh/clsh/internal/catalog"
	"github.com/clsh/clsh/internal/command"
	"github.com/clsh/clsh/internal/job"
	"github.com/clsh/clsh/objects"
)

const public = "*PUBLIC"

// authority is the rights of one user, or of the public. No rights is *EXCLUDE.
type authority struct {
	user   string
	rights job.Rights
}

func rightsIn(value command.Value) job.Rights {
	return job.ParseRights(value.Special() + " " + strings.Join(value.Texts(), " "))
}

// usersIn reads USER. The profiles that it names must exist.
func usersIn(f *job.Frame, value command.Value) ([]string, error) {
	if special := value.Special(); special != "" {
		return []string{special}, nil
	}
	for _, user := range value.Texts() {
		if _, err := findProfile(f, user, 0); err != nil {
			return nil, err
		}
	}
	return value.Texts(), nil
}

func held(d *catalog.Description, user string) (job.Rights, bool) {
	if user == public {
		return job.PublicRights(d), true
	}
	return job.PrivateRights(d, user)
}

func hold(d *catalog.Description, user string, rights job.Rights) {
	if user == public {
		d.PublicAuthority = rights.String()
	} else {
		d.PrivateAuthorities[user] = rights.String()
	}
}

func grant(f *job.Frame, args *command.Args) error {
	granted, err := grantedBy(f, args)
	if err != nil {
		return err
	}
	needed := job.Manage // and whatever is given away
	for _, a := range granted {
		needed |= a.rights
	}
	err = forEachObject(f, args, func(object *catalog.Object) error {
		if err := authorize(f, object, needed, "CPF2223"); err != nil {
			return err
		}
		err := f.Job.View.ChangeDescription(object, func(d *catalog.Description) error {
			for _, a := range granted {
				if before, _ := held(d, a.user); a.rights != 0 && args.Get("REPLACE").Is("*NO") {
					a.rights |= before
				}
				hold(d, a.user, a.rights)
			}
			return nil
		})
		for i := 0; i < len(granted) && err == nil; i++ {
			noteChange(f, "CPI2201", granted[i].user, object)
		}
		return err
	})
	if err == nil {
		f.Complete("CPC2201")
	}
	return err
}

func noteChange(f *job.Frame, id, user string, object *catalog.Object) {
	f.Note(objects.Info, id, user, object.Name.Object, object.Name.Library, string(object.Type))
}

// grantedBy returns the authorities that USER and AUT, or REFOBJ, stand for.
func grantedBy(f *job.Frame, args *command.Args) ([]authority, error) {
	var granted []authority
	switch list := args.Get("AUTL"); {
	case list.Is("*NONE"):
		return nil, nil
	case list.Specified():
		return nil, f.Escape("CPF2283", list.Text())
	case args.Get("REFOBJ").Specified():
		t := args.Get("REFOBJTYPE").Text()
		if t == "*OBJTYPE" {
			t = args.Get("OBJTYPE").Text()
		}
		model, err := findObject(f, args.Get("REFOBJ").Name(), objects.Type(t))
		if err != nil {
			return nil, err
		}
		for _, user := range append(authorizedUsers(&model.Description), public) {
			rights, _ := held(&model.Description, user)
			granted = append(granted, authority{user, rights})
		}
		return granted, authorize(f, model, job.Manage, "CPF2207")
	}
	users, err := usersIn(f, args.Get("USER"))
	for _, user := range users {
		granted = append(granted, authority{user, rightsIn(args.Get("AUT"))})
	}
	return granted, err
}

func revoke(f *job.Frame, args *command.Args) error {
	if list := args.Get("AUTL"); list.Specified() {
		return f.Escape("CPF2283", list.Text())
	}
	users, err := usersIn(f, args.Get("USER"))
	if err != nil {
		return err
	}
	aut := args.Get("AUT")
	if users[0] == public && aut.Is("*EXCLUDE") {
		return f.Escape("CPF22A4")
	}
	err = forEachObject(f, args, func(object *catalog.Object) error {
		if err := authorize(f, object, job.Manage|rightsIn(aut), "CPF2224"); err != nil {
			return err
		}
		err := f.Job.View.ChangeDescription(object, func(d *catalog.Description) error {
			from := users
			if users[0] == catalog.All {
				from = slices.Concat(authorizedUsers(d)[1:], []string{public})
			}
			for _, user := range from {
				take(d, user, aut)
			}
			return nil
		})
		for i := 0; i < len(users) && err == nil; i++ {
			noteChange(f, "CPI2202", users[i], object)
		}
		return err
	})
	if err == nil {
		f.Complete("CLS3606")
	}
	return err
}

// take revokes rights. A user who is left with none falls back on their groups' and the public's authority.
func take(d *catalog.Description, user string, aut command.Value) {
	before, has := held(d, user)
	if !has || (before == 0) != aut.Is("*EXCLUDE") {
		return
	}
	if left := before &^ rightsIn(aut); left != 0 || user == public || user == d.Owner {
		hold(d, user, left)
	} else {
		delete(d.PrivateAuthorities, user)
	}
}
