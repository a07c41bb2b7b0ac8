package challenge_test

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/challenge"
)

func TestTheGainIsReachableButNotByOneDial(t *testing.T) {
	eachTask(t, "fool", 25, func(t *testing.T, g generated) {
		brief := g.Brief()
		goal, err := strconv.ParseFloat(strings.TrimSuffix(g.Gauge.Goal, "%"), 64)
		if err != nil || len(brief.Dials) != g.level+1 || g.Gauge.Gain != "0%" {
			t.Fatalf("%d dials start at %+v (%v)", len(brief.Dials), g.Gauge, err)
		}
		// wins also checks the marking against exhaustive search.
		wins := func(capacities []float64) bool {
			attempt := challenge.Attempt{Capacities: capacities}
			net := draw(t, g.Task, challenge.TaskView{Attempt: attempt}).Network
			right := algo.Reaches(algo.Exhaustive(t.Context(), net, g.Ends).Capacity, (1+goal/100)*algo.Capacity(net, algo.Widest(net, g.Ends)))
			g.expect(attempt, right)
			return right
		}
		var start []float64
		for _, dial := range brief.Dials {
			start = append(start, dial.Start)
		}
		solution := g.expect(challenge.Attempt{}, false).Answer.Capacities
		if !wins(solution) {
			t.Errorf("%v is no solution", solution)
		}
		for _, notch := range brief.Notches {
			if wins(slices.Repeat([]float64{notch}, len(start))) {
				t.Errorf("all at %v is enough", notch)
			}
			for i := range start {
				if wins(slices.Replace(slices.Clone(start), i, i+1, notch)) {
					t.Errorf("dial %d at %v is enough", i, notch)
				}
			}
			wins(append([]float64{notch}, solution[1:]...))
		}
	})
}

func TestACapacityOutOfRangeIsRefused(t *testing.T) {
	if m, err := generate(t, "fool", 1, 1).Mark(t.Context(), challenge.Attempt{Capacities: []float64{1000}}); err == nil {
		t.Errorf("it is marked %+v", m)
	}
}
