package cobol

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/clsh/clsh/internal/cobol/diag"
	"github.com/clsh/clsh/internal/cobol/syntax"
	"github.com/clsh/clsh/objects"
)

// maxFileName is the characters of a file's name that count.
const maxFileName = 10

func (spec *fileSpec) isPrinter() bool {
	return spec.device == "PRINTER" || spec.device == "FORMATFILE"
}

// assignFile reads a name such as DATABASE-CUSTOMER-ALWNULL, and picks the file's device.
func (c *compiler) assignFile(spec *fileSpec) {
	entry := spec.entry
	if !entry.Assign.Pos.IsValid() {
		c.report.Errorf(entry.Name.Pos, diag.Syntax, "The SELECT entry of %s needs an ASSIGN clause", spec.name)
		return
	}
	parts := strings.Split(strings.ToUpper(entry.Assign.Text), "-")
	spec.device, spec.object, spec.allowNulls = "DISK", strings.ToUpper(entry.Assign.Text), slices.Contains(parts[1:], "ALWNULL")
	if slices.Contains([]string{"DISK", "DATABASE", "PRINTER", "FORMATFILE", "WORKSTATION", "TAPEFILE", "DISKETTE"}, parts[0]) {
		name := []rune(append(parts, "")[1])
		spec.device, spec.object = parts[0], string(name[:min(len(name), maxFileName)])
	}
	if spec.isPrinter() {
		spec.object = cmp.Or(spec.object, "QPRINT")
	}
	spec.object = cmp.Or(spec.object, spec.name)
	switch {
	case spec.device == "WORKSTATION" || entry.Organization == "TRANSACTION":
		spec.feature = "The workstation file " + spec.name
	case spec.device == "TAPEFILE" || spec.device == "DISKETTE":
		spec.feature = "The tape or diskette file " + spec.name
	case entry.Organization == "LINE SEQUENTIAL" && !spec.isPrinter():
		spec.path, spec.connect = c.hostPath(spec), connectText
	case entry.AssignQuoted && strings.ContainsAny(entry.Assign.Text, `.\`), c.assignedItem(entry) != nil:
		spec.feature = "The host file " + spec.name + ", which is not LINE SEQUENTIAL,"
	case strings.ContainsAny(spec.object, "- ") || utf8.RuneCountInString(objects.ParseName(spec.object).Object) > maxFileName:
		spec.feature = "The file " + spec.name + ", whose ASSIGN is not of the form DISK-name,"
	default:
		spec.connect = connectRecords
	}
	if spec.feature != "" {
		c.report.Unsupported(entry.Assign.Pos, spec.feature)
	}
}

// assignedItem returns the data item that ASSIGN names, or nil. The name of a database file may also be an item's.
func (c *compiler) assignedItem(entry *syntax.Select) *syntax.Ref {
	ref := &syntax.Ref{At: entry.Assign.At, Name: entry.Assign.Text}
	device, _, _ := strings.Cut(ref.Name, "-")
	if entry.AssignQuoted || slices.Contains([]string{"DISK", "DATABASE", "PRINTER", "FORMATFILE"}, device) || len(c.candidates(ref)) == 0 {
		return nil
	}
	return ref
}

// hostPath returns what holds the path of a host file: a literal, a data item, or else the name after the device.
func (c *compiler) hostPath(spec *fileSpec) place {
	name := spec.entry.Assign
	if ref := c.assignedItem(spec.entry); ref != nil {
		return c.operand(ref).place
	}
	if !spec.entry.AssignQuoted && name.Text != spec.device {
		name.Text = strings.TrimPrefix(name.Text, spec.device+"-")
	} else if !spec.entry.AssignQuoted {
		name.Text = spec.name
	}
	return c.literal(&syntax.Literal{At: name.At, Kind: syntax.Text, Text: name.Text}).place
}
