package exact

import (
	"math"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/algotest"
)

// The paper's figures are not in its source. These networks were rebuilt to fit every number in its text.
func TestThePapersNetworks(t *testing.T) {
	for _, want := range []struct {
		name, links, route string
		capacity, width    float64
	}{
		{"FD is not HD", "S > a 20, a > D 20, S > b 15, b > D 100", "S b D", 13.04, 20},
		{
			"misleading cycle", "S > v1 15, v1 > D 15, v1 > v2 100, v2 > v3 100, v3 > v1 100, S > v4 20, v4 > D 20",
			"S v4 D", 10, 20,
		},
		{
			"line digraph", "S > v1 6, S > v4 28, v4 > v2 10, v2 > v1 40, v1 > v6 40, v6 > v3 14, v3 > v2 40, " +
				"v2 > v5 10, v5 > D 40, v3 > D 14",
			"S v4 v2 v1 v6 v3 D", 7, 10,
		},
	} {
		c := algotest.Parse(want.name, want.links)
		got := prove(t, c, all)
		algotest.Check(t, c, got)
		route, width := strings.Join(c.Net.NamesOf(got.Route), " "), algo.FDCapacity(c.Net, algo.Widest(c.Net, c.Ends))
		if got.Status != algo.Optimal || route != want.route || math.Abs(got.Capacity-want.capacity) > 0.005 || width != want.width {
			t.Errorf("%s: got %s %s with %v, and width %v", want.name, got.Status, route, got.Capacity, width)
		}
	}
}
