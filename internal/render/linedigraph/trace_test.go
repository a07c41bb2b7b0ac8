package linedigraph

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/algotest"
	"github.com/hdroute/hdroute/internal/fault"
)

const exampleLinks = "S > v1 6, S > v4 28, v4 > v2 10, v2 > v1 40, v1 > v6 40, v6 > v3 14, v3 > v2 40, v2 > v5 10, v5 > D 40, v3 > D 14"

func parse(links string) *Trace { return traceOf(algotest.Parse("", links)) }

func traceOf(c algotest.Case) *Trace { return must(Record(context.Background(), c.Net, c.Ends, 0)) }

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func wantWords(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q lacks %q", text, part)
		}
	}
}

func TestEachStepOfThePapersExampleHasItsNumbers(t *testing.T) {
	trace := parse(exampleLinks)
	want := [][]string{
		{"12 with the two added", "(15)", "at v1, 6 in and 40 out give 5.22"},
		{"reaches D→D′ with 7.37"},
		{"7.37", "2 chords", "S – v4 – v2 – v1 – v6 – v3 – v2 – v5 – D passes v2 twice"},
		{"from v3→v2 to v2→v1", "v2 – v1 – v6 – v3 – v2"},
		{"from v6→v3 to v3→v2 (10.37)", "(v1→v6)′ and (v6→v3)′"},
		{"6 of the 14 vertices"},
		{"down from 7.37 to 7."},
		{"S – v4 – v2 – v1 – v6 – v3 – D", "capacity 7."},
	}
	if len(trace.Steps) != len(want) || trace.Iterations != 1 || trace.Cycles != 1 || trace.CyclesCapped {
		t.Fatalf("got %+v", trace)
	}
	for i, step := range trace.Steps {
		wantWords(t, step.Sentence, want[i]...)
	}
}

func TestAMisleadingWalkIsExplained(t *testing.T) {
	trace := parse("S > a 15, a > b 100, b > c 100, c > a 100, a > D 15, S > d 20, d > D 20")
	wantWords(t, trace.Walks[0].Overrated, "counts a as two relays", "15 in and 100 out give 13.04", "15 in and 15 out give 7.5")
	if trace.Best != (Rated{"S – d – D", 10}) || trace.Walks[1].Overrated != "" {
		t.Errorf("got %+v", trace)
	}

	harmless := parse("S > a 10, a = b 100, a > c 10, c > e 1, e > D 1")
	wantWords(t, harmless.Walks[0].Overrated, "gains nothing", "at a would give 5")
}

func TestEndings(t *testing.T) {
	none := parse("S > a 1, b > D 1")
	if last := none.Steps[len(none.Steps)-1]; none.Status != algo.NoRoute || last.Title != "No route" || last.Walk != -1 {
		t.Errorf("got %+v", none)
	}

	stopped := traceOf(algotest.Clique(9))
	if stopped.Status != algo.Stopped || stopped.Cycles != maxCycles || !stopped.CyclesCapped {
		t.Errorf("got %s with %d cycles", stopped.Status, stopped.Cycles)
	}
	wantWords(t, stopped.Steps[len(stopped.Steps)-1].Sentence, "250 iterations", "S – 1 – D, has capacity 5", "exceed 9.09")
}

func TestRefusals(t *testing.T) {
	s := parse(exampleLinks)
	for _, step := range []int{-1, 8, 1 << 30} {
		_, err := s.WalkFigure(step, View{})
		if _, ok := fault.From(err); !ok {
			t.Fatalf("step %d: got %v", step, err)
		}
		wantWords(t, err.Error(), fmt.Sprint("no step ", step), "from 0 to 7")
	}

	c := algotest.Parse("", exampleLinks)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Record(ctx, c.Net, c.Ends, 0); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: got %v", err)
	}

	_, err := Record(t.Context(), c.Net, c.Ends, 14)
	if f, ok := fault.From(err); !ok || f.Kind != fault.TooLarge {
		t.Errorf("past the limit: got %v", err)
	}
}
