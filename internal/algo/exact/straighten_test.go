package exact

import (
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/algo/algotest"
)

func TestAFastDetourThatGainsNothingIsLeftOut(t *testing.T) {
	// The search meets the fast links first, while the weak relay m is still out of its reach.
	c := algotest.Parse("detour", "S > a 99, a > b 99, b > c 99, c > d 99, d > e 99, S > x 30, x > e 30, e > m 10, m > n 10, "+
		"n > p 99, p > q 99, q > r 99, r > D 99, n > D 30")
	if got := strings.Join(c.Net.NamesOf(prove(t, c, all).Route), " "); got != "S x e m n D" {
		t.Errorf("got %s", got)
	}
}
