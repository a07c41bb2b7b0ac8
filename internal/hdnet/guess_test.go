package hdnet

import (
	"regexp"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/textfile/scan/scantest"
)

func TestParseGuess(t *testing.T) {
	pattern := regexp.MustCompile(`^# guessed (ends|direction|column|metric|unit|merge)(?: \(--([a-z-]{1,20})\))?: (.+)`)
	for _, line := range scantest.Near("# guessed metric (--metric): a: b", " #  guessed unit: x (--y)", "# guessed ends (--source-column-abcdef): c", "# guessed merge: ") {
		want := append(pattern.FindStringSubmatch(strings.Join(strings.Fields(line), " ")), "", "", "", "")
		if got, ok := ParseGuess(line); got != (Guess{want[1], want[2], want[3]}) || ok != (want[0] != "") {
			t.Fatalf("%q gives %+v, %v", line, got, ok)
		}
	}
}
