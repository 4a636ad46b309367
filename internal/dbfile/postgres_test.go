//go:build unix

package dbfile

import (
	"testing"

	"github.com/clsh/clsh/internal/pgtest"
)

func TestOnPostgreSQL(t *testing.T) {
	server := pgtest.Start(t)
	for name, test := range map[string]func(t *testing.T, location string){
		"processes lose no update":     testProcessesLoseNoUpdate,
		"every change is seen at once": testEveryChangeIsSeenAtOnce,
		"a killed load leaves nothing": testAKilledLoadLeavesNothing,
		"a spill hides no change":      testASpillHidesNoChange,
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			test(t, server.NewDatabase(t))
		})
	}
}
