package command

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"
)

// Env is what a command's values depend on in the job that runs it. Empty fields mean *MDY, / and :, and QGPL.
type Env struct {
	// DateFormat is *MDY, *DMY, *YMD or *JUL.
	DateFormat                   string
	DateSeparator, TimeSeparator string
	// CurrentLibrary replaces a special value that a definition maps to *CURLIB.
	CurrentLibrary string
}

// separators is every character that a job can have between the parts of a date or time.
const separators = "/-., :"

func (c *checker) checkDate(n *node) {
	text := digitsOf(n)
	formats, between := []string{"*MDY", "*DMY", "*YMD", "*JUL"}, separators
	switch {
	case c.inDefinition:
		if n.text = definedDate(text); n.text != "" {
			n.data = characters(c.ccsid.Encode(n.text), c.ccsid)
			return
		}
		formats = nil
	case c.env != nil:
		formats, between = []string{cmp.Or(c.env.DateFormat, "*MDY")}, cmp.Or(c.env.DateSeparator, "/")
	}
	for _, format := range formats {
		date, ok := parseDate(text, format, between)
		if !ok {
			continue
		}
		if c.env != nil {
			n.text = fmt.Sprint(date.Year()/100-19, date.Format("060102"))
			n.data = characters(c.ccsid.Encode(n.text), c.ccsid)
		}
		return
	}
	c.fail(n.pos, "CPD0082", quote(text))
	if c.env != nil {
		c.hint(fmt.Sprintf("The job's date format is %s, with %s as separator.", formats[0], quote(between)))
	}
}

// digitsOf returns a date or time as text. A numeric variable has lost its leading zero.
func digitsOf(n *node) string {
	text := n.string()
	if n.isNumeric() && len(text) < 6 {
		return strings.Repeat("0", 6-len(text)) + text
	}
	return text
}

func allDigits(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

// definedDate turns a date in a definition, which is mmddyy, mmddyyyy or Cyymmdd, into Cyymmdd.
// It need not be a day of the calendar, since programs use zeros and nines to stand for special values.
func definedDate(text string) string {
	if !allDigits(text) || len(text) > 8 {
		return ""
	}
	switch text = strings.Repeat("0", max(0, 6-len(text))) + text; {
	case len(text) == 7:
		return text
	case len(text) == 8 && text[4:6] >= "20":
		return "1" + text[6:] + text[:4]
	case len(text) == 6 && text[4:] < "40" && text[:2] != "00":
		return "1" + text[4:] + text[:4]
	}
	return "0" + text[len(text)-2:] + text[:4]
}

// parseDate reads a date in a job's format, with a year of two or four digits.
func parseDate(text, format, between string) (time.Time, bool) {
	order := strings.TrimPrefix(format, "*")
	widths := []int{2, 2, 2}
	if order == "JUL" {
		order, widths = "YJ", []int{2, 3}
	}
	yearAt := strings.IndexByte(order, 'Y')
	if yearAt < 0 || len(order) != len(widths) {
		return time.Time{}, false
	}
	if len(text) > 6 {
		widths[yearAt] = 4
	}
	fields := splitFields(text, between, widths)
	if len(fields) != len(order) || len(fields[yearAt]) == 3 {
		return time.Time{}, false
	}
	field := func(letter byte) int {
		i := strings.IndexByte(order, letter)
		if i < 0 {
			return 1
		}
		n, _ := strconv.Atoi(fields[i])
		return n
	}
	year := field('Y')
	if len(fields[yearAt]) <= 2 {
		year = 1940 + (year+60)%100
	}
	date := time.Date(year, time.Month(field('M')), field('D')+field('J')-1, 0, 0, 0, 0, time.UTC)
	exists := date.Year() == year && (order == "YJ" || int(date.Month()) == field('M') && date.Day() == field('D'))
	day := date.Format(time.DateOnly)
	return date, exists && "1928-08-24" <= day && day <= "2071-05-09"
}

// splitFields cuts digits at their separators or, if there are none, into the given widths.
// It returns nil unless every field is a short run of digits.
func splitFields(text, between string, widths []int) []string {
	var fields []string
	if i := strings.IndexAny(text, between); i >= 0 {
		fields = strings.Split(text, text[i:i+1])
	} else {
		for _, width := range widths {
			if len(text) < width {
				return nil
			}
			fields, text = append(fields, text[:width]), text[width:]
		}
		if text != "" {
			return nil
		}
	}
	if slices.ContainsFunc(fields, func(field string) bool { return !allDigits(field) || len(field) > 4 }) {
		return nil
	}
	return fields
}

// checkTime reads hhmmss or hhmm, or the same with separators.
func (c *checker) checkTime(n *node) {
	text, between := digitsOf(n), separators
	if c.env != nil {
		between = cmp.Or(c.env.TimeSeparator, ":")
	}
	widths := []int{2, 2, 2}
	if len(text) == 4 {
		widths = widths[:2]
	}
	fields := splitFields(text, between, widths)
	var parts [3]int
	for i, field := range fields[:min(len(fields), len(parts))] {
		parts[i], _ = strconv.Atoi(field)
	}
	if len(fields) < 2 || len(fields) > 3 || parts[0] > 23 || parts[1] > 59 || parts[2] > 59 {
		c.fail(n.pos, "CLS1034", quote(text))
		return
	}
	n.text = fmt.Sprintf("%02d%02d%02d", parts[0], parts[1], parts[2])
	n.data = characters(c.ccsid.Encode(n.text), c.ccsid)
}
