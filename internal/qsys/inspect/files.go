package inspect

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/clsh/clsh/internal/builtin"
	"github.com/clsh/clsh/internal/catalog"
	"github.com/clsh/clsh/internal/command"
	"github.com/clsh/clsh/internal/dbfile"
	"github.com/clsh/clsh/internal/dds"
	"github.com/clsh/clsh/internal/job"
)

func displayFiles(f *job.Frame, args *command.Args) error {
	toFile, model := args.Get("OUTPUT").Is("*OUTFILE"), modelFor(args)
	if toFile && model == "" {
		return f.Escape("CLS6700", "TYPE("+cmp.Or(strings.Join(args.Get("TYPE").Texts(), " "), "*ALL")+")")
	}
	files, err := findFiles(f, args.Get("FILE").Name(), func(object *catalog.Object) bool { return takes(args.Get("FILEATR"), "*"+object.Attribute) })
	if err != nil {
		return err
	} else if toFile {
		return writeDescriptions(f, args, model, files)
	}
	var report builtin.Report
	for _, d := range files {
		if err := d.report(&report, args.Get("TYPE")); err != nil {
			return dbfile.Escape(f, err)
		}
	}
	return report.Show(f, args, "QPDSPFD")
}

// takes reports whether a list is *ALL or has one of the values.
func takes(list command.Value, values ...string) bool {
	return list.Is(catalog.All) || slices.ContainsFunc(list.Texts(), func(text string) bool { return slices.Contains(values, text) })
}

func (d *file) report(report *builtin.Report, types command.Value) error {
	members, err := d.members()
	if err != nil {
		return err
	}
	report.Row("File", d.Name.String())
	report.Row("Type of file", d.Attribute)
	if takes(types, "*ATR") || types.Is("*BASATR") {
		d.reportAttributes(report, len(members))
	}
	report.Row()
	if d.database != nil && takes(types, "*ACCPTH") {
		d.reportKeys(report)
	}
	if d.database != nil && takes(types, "*SELECT") {
		reportRules(report, d.database.Format().Select)
	}
	if len(d.description.Formats) > 0 && takes(types, "*RCDFMT") {
		report.Row("Format", "Fields", "Length", "Level", "Text")
		for _, format := range d.description.Formats {
			report.Row(format.Name, digits(len(format.Fields)), digits(format.Length), format.Level, format.Text)
		}
		report.Row()
	}
	if len(members) > 0 && takes(types, "*MBR", "*MBRLIST") {
		report.Row("Member", "Type", "Records", "Deleted", "Size", "Created", "Changed", "Text")
		for _, m := range members {
			report.Row(m.Name, m.SourceType, digits(m.Records), digits(m.Deleted), digits(m.Bytes+m.PathBytes), builtin.Stamp(m.Created), builtin.Stamp(m.Changed), m.Text)
		}
		report.Row()
	}
	// No file here has any of these, so they are mentioned only when asked for.
	for _, absent := range [][2]string{
		{"*SEQ", "Alternative collating sequence"}, {"*JOIN", "Join specifications"}, {"*TRG", "Triggers"}, {"*CST", "Constraints"}, {"*NODGRP", "Node group"},
	} {
		if slices.Contains(types.Texts(), absent[0]) {
			report.Row(absent[1], "None")
		}
	}
	return nil
}

func (d *file) reportAttributes(report *builtin.Report, members int) {
	report.Row("Text", d.Text)
	report.Row("Owner", d.Owner)
	report.Row("Created", builtin.Stamp(d.Created))
	if d.database == nil {
		return
	}
	body := d.database.Body
	report.Row("File type", either(body.Source, "*SRC", "*DATA"))
	report.Row("Externally described", either(d.description.ProgramDescribed, "No", "Yes"))
	if body.Physical != nil {
		report.Row("Based on", body.Physical.Name().String())
	}
	report.Row("Members", digits(members))
	report.Row("Maximum members", either(body.MaxMembers == 0, "*NOMAX", digits(body.MaxMembers)))
	report.Row("Record length", digits(d.database.Format().Length))
	report.Row("Level check", either(body.NoLevelCheck, "*NO", "*YES"))
	report.Row("Allow update", either(body.NoUpdate, "*NO", "*YES"))
	report.Row("Allow delete", either(body.NoDelete, "*NO", "*YES"))
	report.Row("CCSID", digits(int(body.CCSID)))
}

func (d *file) reportKeys(report *builtin.Report) {
	format := d.database.Format()
	report.Row("Access path", either(len(format.Keys) == 0, "Arrival", either(d.description.Unique, "Keyed, unique", "Keyed")))
	for _, key := range format.Keys {
		report.Row("Key field", key.Field, format.KeyField(key).TypeName(), either(key.Descend, "Descending", "Ascending"), string(key.Order))
	}
	report.Row()
}

func reportRules(report *builtin.Report, rules []dds.Rule) {
	for _, rule := range rules {
		var tests []string
		for _, test := range rule.Tests {
			words := []string{test.Field.Name, test.Operator}
			if test.Other != nil {
				words = append(words, test.Other.Name)
			}
			for _, value := range test.Values {
				words = append(words, constant(test.Field, value))
			}
			tests = append(tests, strings.Join(words, " "))
		}
		report.Row(either(rule.Omit, "Omit", "Select"), cmp.Or(strings.Join(tests, " AND "), "ALL"))
	}
	if len(rules) > 0 {
		report.Row()
	}
}

// constant returns a value of a field as DDS spells it.
func constant(field *dds.Field, c dds.Constant) string {
	switch {
	case c.Null:
		return "*NULL"
	case c.Hex != nil:
		return fmt.Sprintf("X'%X'", c.Hex)
	case field.IsNumeric():
		return c.Text
	}
	return "'" + strings.ReplaceAll(c.Text, "'", "''") + "'"
}
