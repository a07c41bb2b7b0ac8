package paper

import (
	"fmt"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/algo/algotest"
	"github.com/hdroute/hdroute/internal/network"
)

// cyclesBack tries every simple way from a node back to start over nodes after start.
func cyclesBack(net *network.Network, node, start network.NodeID, seen uint64) (count int) {
	for _, arc := range net.Out(node) {
		if arc.Node == start {
			count++
		} else if arc.Node > start && seen&(1<<arc.Node) == 0 {
			count += cyclesBack(net, arc.Node, start, seen|1<<arc.Node)
		}
	}
	return count
}

func TestCountCyclesAgreesWithTryingEveryPath(t *testing.T) {
	for _, family := range algotest.Families() {
		for seed := range 200 {
			c, want := family.Case(seed), 0
			for start := range network.NodeID(len(c.Net.Nodes())) {
				want += cyclesBack(c.Net, start, start, 0)
			}
			if got, complete := CountCycles(c.Net, want+1); got != want || !complete {
				t.Fatalf("%v\ngot %d cycles (complete: %v), want %d", c, got, complete, want)
			}
		}
	}
}

func TestCountCyclesStopsAtItsLimit(t *testing.T) {
	if got, complete := CountCycles(algotest.Clique(30).Net, 1000); got != 1000 || complete {
		t.Errorf("got %d cycles (complete: %v)", got, complete)
	}
}

func TestCountCyclesGivesUpOnQuadraticWork(t *testing.T) {
	const length = 20_000
	var chain strings.Builder
	for i := range length {
		fmt.Fprintf(&chain, "%d = %d 1, ", i, i+1)
	}
	got, complete := CountCycles(algotest.Parse("chain", chain.String()+"S > D 1").Net, 2*length)
	if got == 0 || got >= length || complete {
		t.Errorf("got %d cycles (complete: %v)", got, complete)
	}
}
