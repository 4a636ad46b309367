// Package bench holds the workloads of docs/performance.md, in src, and their Go benchmarks.
package bench

import (
	"strings"
	"testing"

	"github.com/clsh/clsh/shell"
)

func run(b *testing.B, text, want string) {
	b.Helper()
	b.ReportAllocs()
	for b.Loop() {
		system, err := shell.Open(b.TempDir(), shell.WithLibrary("BENCH", "src"))
		if err != nil {
			b.Fatal(err)
		}
		var out strings.Builder
		err = system.Run(b.Context(), text, shell.Streams{Stdout: &out, Stderr: &out})
		if system.Close(); err != nil || !strings.Contains(out.String(), want) {
			b.Fatalf("got %q, %v; want %q", out.String(), err, want)
		}
	}
}

func BenchmarkWorkloads(b *testing.B) {
	for _, workload := range [][2]string{
		{"GREET", "GOOD MORNING"}, {"LOAN", "."}, {"INVOICE", "."}, {"LABELS", "LONDON"}, {"LOOKUP", "."},
		{"CALLER", "006000000"}, {"STOCK", "000007640000"}, {"CLNAMES", "45000015000.00"}, {"CLCALLER", "006000000"},
		{"CLWORDS", "008098918"}, {"WORDSUM", "008098918"},
	} {
		b.Run(workload[0], func(b *testing.B) { run(b, "CALL "+workload[0], workload[1]) })
	}
}

func BenchmarkHandledEscapes(b *testing.B) {
	run(b, `DCL &I *INT
		DCL &N *DEC 1
		DOFOR &I 1 100000
		  CHGVAR &N (1 / &N)
		  MONMSG MCH1211
		ENDDO
		SNDPGMMSG %CHAR(&I)`, "100001")
}
