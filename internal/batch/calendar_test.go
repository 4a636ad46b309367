package batch

import (
	"testing"
	"time"

	"github.com/clsh/clsh/internal/builtin"
)

func TestRulesGiveTheirNextTime(t *testing.T) {
	date := func(text string) time.Time {
		parsed, err := time.Parse(time.DateOnly, text)
		if err != nil {
			t.Fatal(err)
		}
		return parsed
	}
	// This is noon on a Wednesday in a leap year.
	now := date("2024-01-31").Add(12 * time.Hour)
	for _, test := range []struct {
		rule Rule
		want string
	}{
		{Rule{Frequency: "*ONCE", Date: date("2024-01-31"), Time: 13 * time.Hour}, "2024-01-31 13:00:00"},
		{Rule{Frequency: "*ONCE", Date: date("2024-01-31"), Time: 11 * time.Hour}, ""},
		{Rule{Frequency: "*ONCE", Date: date("2039-12-31")}, "2039-12-31 00:00:00"},
		{Rule{Frequency: "*WEEKLY", Date: date("2024-01-03")}, "2024-02-07 00:00:00"},
		{Rule{Frequency: "*MONTHLY", Date: date("2024-01-31")}, "2024-03-31 00:00:00"},
		{Rule{Monthly: "*MONTHEND"}, "2024-02-29 00:00:00"},
		{Rule{Monthly: "*MONTHSTR", Omitted: []time.Time{date("2024-02-01")}}, "2024-03-01 00:00:00"},
		{Rule{Days: []string{"*MON", "*WED"}, Time: 12 * time.Hour}, "2024-01-31 12:00:00"},
		{Rule{Days: []string{"*MON", "*WED"}}, "2024-02-05 00:00:00"},
		{Rule{Days: []string{"*FRI"}, Weeks: []string{"*LAST"}}, "2024-02-23 00:00:00"},
		{Rule{Days: []string{"*FRI"}, Weeks: []string{"5"}}, "2024-03-29 00:00:00"},
	} {
		if got := builtin.Stamp(test.rule.Next(now)); got != test.want {
			t.Errorf("%+v is next due at %q, want %q", test.rule, got, test.want)
		}
	}
}
