package dds

import (
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/clsh/clsh/internal/ebcdic"
	"github.com/clsh/clsh/internal/source"
	"github.com/clsh/clsh/library"
	"github.com/clsh/clsh/objects"
)

// sources maps a file's path to its DDS, whose lines start at position 17.
type sources map[string]string

func (s sources) Find(_ *source.File, ref source.Reference) (*source.File, error) {
	for path := range s {
		if strings.HasPrefix(path, ref.Member+".") {
			return s.file(path), nil
		}
	}
	return nil, source.ErrNotFound
}

func (s sources) file(path string) *source.File {
	const margin = "     A          "
	return source.FromText(path, margin+strings.ReplaceAll(s[path], "\n", "\n"+margin))
}

var project = sources{
	"REF.pf": `R REFR
  AMOUNT         7P 2       TEXT('It''s text that goes on -
                            here') COLHDG('A' +
                                   'B')
  CODE           3A`,
	"ALL.pf": `                            REF(REF) UNIQUE
R ALLR
  CODE      R               ALIAS(ITEM_CODE)
  TOTAL     R   +2          REFFLD(AMOUNT)
  TWIN      R     S         REFFLD(TOTAL *SRC)
  SMALL          4B 0
  BIG           18B 0
  RATE          17F 2       FLTPCN(*DOUBLE)
  RAW            2H         DFT(X'00FF')
  NOTE          10A         VARLEN(5) ALWNULL
  DAY             L         DATFMT(*JUL)
  HOUR            T         TIMFMT(*USA)
  STAMP           Z
  WIDE           4G         CCSID(1200)
K CODE
K TOTAL                     DESCEND`,
	"VIEW.lf": `R VIEWR                     PFILE(LIB/ALL)
  NAME                      RENAME(CODE)
  BOTH                      CONCAT(CODE SMALL)
  PART               I      SST(CODE 2)
  TOTAL           S
K CODE
S TOTAL                     COMP(GT 0)
  NAME                      VALUES('A' 'B')
O                           ALL`,
	"SHARED.pf": `R REFR                      FORMAT(REF)`,
	"LOOP.pf":   "                            REF(LOOP)\nR LOOPR\n  A         R",
}

func describe(t *testing.T, name string) *File {
	t.Helper()
	file, err := Describe(project, nil, objects.ParseName(name))
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func layout(format *Format) string {
	var fields []string
	for _, f := range format.Fields {
		fields = append(fields, fmt.Sprintf("%s:%s@%d", f.Name, f.TypeName(), f.Offset))
	}
	return fmt.Sprint(fields, format.Length)
}

func TestLayouts(t *testing.T) {
	for name, want := range map[string]string{
		"ALL": "[CODE:3A@0 TOTAL:9P 2@3 TWIN:9S 2@8 SMALL:4B 0@17 BIG:18B 0@19 RATE:17F 2@27 RAW:2H@35 NOTE:10A@37 DAY:6L@49 " +
			"HOUR:8T@55 STAMP:26Z@63 WIDE:4G@89] 97",
		"VIEW":   "[NAME:3A@0 BOTH:7A@3 PART:2A@10 TOTAL:9S 2@12] 21",
		"SHARED": "[AMOUNT:7P 2@0 CODE:3A@4] 7",
	} {
		file := describe(t, name)
		if got := layout(file.Formats[0]); got != want {
			t.Errorf("%s:\ngot  %s\nwant %s", name, got, want)
		}
		var restored *File
		if encoded, err := json.Marshal(file); err != nil || json.Unmarshal(encoded, &restored) != nil || !reflect.DeepEqual(restored, file) {
			t.Errorf("%s is not the same once it has been stored", name)
		}
	}
	total := describe(t, "ALL").Formats[0].Field("TOTAL")
	if got := fmt.Sprint(total.Text, total.Headings); got != "It's text that goes on here[A B]" {
		t.Errorf("continued keywords gave %s", got)
	}
	if describe(t, "SHARED").Formats[0].Level != describe(t, "REF").Formats[0].Level || !describe(t, "LOOP").Incomplete {
		t.Error("a shared format has another level, or a file that refers to itself is complete")
	}
}

func TestFindings(t *testing.T) {
	const field, logical = "R R\n  A              1A", "R ALLR                      PFILE(ALL)\n"
	for text, want := range map[string]string{
		"":                                  "1:1 CLS6003",
		"R R":                               "1:19 CLS6010",
		field + "\n  A              2A":     "3:19 CLS6004",
		field + "\nK B":                     "3:19 CLS6018",
		field + "\nK A\n  B              1": "4:17 CLS6005",
		field + "         TXET('x')":        "2:45 CLS6013",
		field + "         UNIQUE":           "2:45 CPD7486",
		field + "         TEXT('x)":         "2:45 CLS6002",
		field + "         DFT('xy')":        "2:45 CLS6020",
		field + "         DFT(*NULL)":       "2:45 CLS6020",
		field + "         REFFLD(B)":        "2:45 CLS6017",
		field + " 2":                        "2:36 CLS6011",
		field + "\nK A                         SIGNED":             "3:45 CLS6023",
		"R R\n  A             64P 0":                               "2:30 CLS6009",
		"R R\n  A              1Q\n  9              1":             "2:35 CLS6011, 3:19 CLS6006",
		"R R\n  A          20000\n  B          20000":              "1:19 CLS6009",
		"R R\n  A         R               REFFLD(B GONE)\nK A":     "2:19 missing",
		"R OTHER                     PFILE(ALL)":                   "1:19 CLS6012",
		"R VIEWR                     PFILE(VIEW)":                  "1:45 CLS6022",
		logical + "  NOSUCH":                                       "2:19 CLS6018",
		logical + "  X                         SST(CODE 3 2)":      "2:45 CLS6015",
		logical + "  X                         CONCAT(CODE TOTAL)": "2:45 CLS6023",
		logical + "S CODE                      COMP(EQ 'A')":       "2:17 CLS6024",
		logical + "K CODE\nS CODE                      COMP(EQ 1)": "3:45 CLS6020",
		logical + "K CODE\nR REFR                      PFILE(REF)": "3:17 unsupported",
	} {
		kind := library.PhysicalFile
		if strings.Contains(text, "PFILE") {
			kind = library.LogicalFile
		}
		_, findings := Compile(sources{"X": text}.file("X"), kind, project)
		var got []string
		for _, f := range findings {
			got = append(got, fmt.Sprintf("%d:%d %s", f.Pos.Line, f.Pos.Col, f.Code))
		}
		if strings.Join(got, ", ") != want {
			t.Errorf("%q:\ngot  %v\nwant %s", text, findings, want)
		}
	}
}

func TestDisplayFile(t *testing.T) {
	file, findings := Compile(source.FromText("S.dspf", `     A                                      CA03(03 'Exit')
     A          R MAIN                      ROLLUP(25)
     A N41 42                           1  2'Title'
     A            CHOICE         2Y 0B  3  2
     A  50
     AO 51                                  ERRMSG('No' 50)
     A            AMOUNT    R        O  4  2REFFLD(AMOUNT REF)
     A            QUEUE                     SFLPGMQ`), library.DisplayFile, project)
	if file == nil {
		t.Fatal(findings)
	}
	const want = "[CHOICE:2S 0@0 AMOUNT:7S 2@2 QUEUE:10A@9] 19" +
		"[{3 false true} {25 false true} {41 true false} {42 true false} {50 true true} {51 true false}]"
	if got := fmt.Sprint(layout(file.Formats[0]), file.Formats[0].Indicators); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestFieldsToAndFromText(t *testing.T) {
	format, page := describe(t, "ALL").Formats[0], ebcdic.Page(37)
	record := make([]byte, format.Length)
	for _, c := range []struct {
		field, text, want string
		err               error
	}{
		{"CODE", "é", "é  ", nil}, {"CODE", "abc  ", "abc", nil}, {"CODE", "abcd", "", ErrTooLong},
		{"TOTAL", " -1,239 ", "-1.23", nil}, {"TOTAL", "1E3", "1000.00", nil}, {"TOTAL", "12345678", "", ErrTooLarge},
		{"TOTAL", "NaN", "", ErrNotNumber}, {"TWIN", "", "", ErrNotNumber}, {"SMALL", "-7", "-7", nil}, {"RATE", "2.5e-3", "0.0025", nil},
		{"RAW", "0a", "0A40", nil}, {"RAW", "xy", "", ErrNotHex}, {"NOTE", "a ", "a ", nil}, {"WIDE", "日本", "日本  ", nil},
		{"DAY", "2024-02-01", "24/032", nil}, {"DAY", "45/001", "45/001", nil}, {"DAY", "2040-01-01", "", ErrTooLarge},
		{"DAY", "2023-02-29", "", ErrNotDate}, {"HOUR", "13.05.00", "01:05 PM", nil},
		{"STAMP", "2024-02-01 03:04:05.5", "2024-02-01-03.04.05.500000", nil},
	} {
		field := format.Field(c.field)
		err := field.Encode(record, c.text, page)
		if got, _ := field.Decode(record, page); !errors.Is(err, c.err) || err == nil && got != c.want {
			t.Errorf("%s from %q: got %q and %v, want %q and %v", c.field, c.text, got, err, c.want, c.err)
		}
	}
}

func TestModelsCompile(t *testing.T) {
	for _, name := range ModelNames() {
		if Model(name) == nil {
			t.Errorf("%s does not compile", name)
		}
	}
}

func FuzzCompile(f *testing.F) {
	for _, text := range project {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, kind := range []library.Kind{library.PhysicalFile, library.LogicalFile, library.DisplayFile} {
			if file, findings := Compile(sources{"X": text}.file("X"), kind, project); (file == nil) != findings.HasErrors() {
				t.Errorf("a description and errors go together: %v", findings)
			}
		}
	})
}
