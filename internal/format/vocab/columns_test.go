package vocab

import (
	"regexp"
	"testing"

	"github.com/hdroute/hdroute/internal/textfile/scan/scantest"
)

func TestUnitInside(t *testing.T) {
	pattern := regexp.MustCompile(`(?:^|[^\pL])((?i:[kmgt]?bps|[kmgt]bit))(?:$|[^\pL])|\p{Ll}([KMGT](?:[bB]ps|bit))(?:$|\P{Ll})`)
	for _, name := range scantest.Near("mbps_down", "txRateKbpsAvg", "débitMBps", "up bps", "x_GBIT/s", "aTbit", "kbits", "aBps", "gbps2", "tbps", "mbit") {
		want := append(pattern.FindStringSubmatch(name), "", "", "")
		if got := unitInside(name); got != want[1]+want[2] {
			t.Fatalf("%q gives %q, want %q", name, got, want)
		}
	}
}
