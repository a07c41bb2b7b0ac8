package exact

import (
	"math/rand/v2"
	"testing"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/algotest"
	"github.com/hdroute/hdroute/internal/algo/lower"
	"github.com/hdroute/hdroute/internal/network"
)

func TestRememberingAloneAgreesWithExhaustiveSearch(t *testing.T) {
	var remembered, widened, gaveUp int
	total := algotest.CheckSeeded(t, 3000, func(c algotest.Case) algo.Result {
		got := prove(t, c, remembering)
		gaveUp += min(1, got.Work["formulas"])
		remembered += min(1, got.Work["remembering_passes"])
		widened += min(1, got.Work["remembering_passes"]/2)
		return got
	})
	t.Logf("of %d networks, %d needed remembering, %d a neighbourhood, and %d another method", total, remembered, widened, gaveUp)
	if remembered < total/10 || widened < total/100 || gaveUp > total/1000 {
		t.Error("too few networks test the remembering")
	}
}

// clusteredCases returns random pairs on each kind of clustered network, with about side × side clusters.
func clusteredCases(side, seeds int) (cases []algotest.Case) {
	for seed := range uint64(seeds) {
		random := rand.New(rand.NewPCG(seed, 3))
		for _, kind := range algotest.ClusterKinds(side) {
			c := kind.Case(seed)
			nodes := len(c.Net.Nodes())
			source := random.IntN(nodes)
			c.Ends = network.Ends{Source: network.NodeID(source), Destination: network.NodeID((source + 1 + random.IntN(nodes-1)) % nodes)}
			c.Net = lower.Network(c.Net)
			cases = append(cases, c)
		}
	}
	return cases
}

func TestCaDiCaLConfirmsClusteredNetworks(t *testing.T) {
	remembered, cases := 0, clusteredCases(5, 5)
	for _, c := range cases {
		confirmWithCaDiCaL(t, c, agreedCapacity(t, c, remembering))
		remembered += min(1, prove(t, c, remembering).Work["remembering_passes"])
	}
	if remembered < len(cases)/3 {
		t.Errorf("only %d of %d networks needed remembering", remembered, len(cases))
	}
}

func TestClusteredNetworksNeedFewPassesAndNoFormula(t *testing.T) {
	for _, c := range clusteredCases(20, 4) {
		if got := prove(t, c, all); got.Work["formulas"] > 0 || got.Work["remembering_passes"] > 20 {
			t.Errorf("%s %v: took %v", c.Name, c.Ends, got.Work)
		}
	}
}

func TestRememberingCanBeStoppedAtEveryCheck(t *testing.T) {
	midway := 0
	for _, c := range clusteredCases(16, 2) {
		if algo.FewestHops(c.Net, c.Ends) == nil {
			continue
		}
		for _, stopped := range stopEverywhere(t, c, Options{}) {
			midway += min(1, stopped.Work["remembering_passes"])
		}
	}
	if midway < 20 {
		t.Errorf("%d stops do not test the remembering", midway)
	}
}

func TestRememberingGivesUpAtOnceOnAReduction(t *testing.T) {
	if got := prove(t, unevenReduction(t, 20, 86, 1), all); got.Work["remembering_passes"] > 3 || got.Work["formulas"] == 0 {
		t.Errorf("took %v", got.Work)
	}
}
