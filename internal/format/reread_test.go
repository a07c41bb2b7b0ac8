package format_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/hdroute/hdroute/internal/format"
)

func TestRereadAgreesWithReadNative(t *testing.T) {
	sound := []string{"S -> a 1", "a <-> D 2", "a a 1", "source -> d 3", ` node "b c" at 1 2`, "node d", "a -> d 1 Gbps", "", " # note"}
	others := []string{"source a", "SOURCE D # x", "\tdestination a", "deſtination S", `destination "b c"`, "source", "source a b", `"open`, "S a x", "", "# note"}
	others = append(others, "unit kbit/s", "unit quality", "# Capacities are in kbit/s.", "# guessed metric (--metric): Why.", " # guessed ends: Why.")
	shared := 0
	rapid.Check(t, func(t *rapid.T) {
		lines := rapid.SliceOfN(rapid.SampledFrom(sound), 0, 6).Draw(t, "lines")
		vary := func() string {
			varied := slices.Clone(lines)
			for _, line := range rapid.SliceOfN(rapid.SampledFrom(slices.Concat(others, others[:5], others[:5], sound[:2])), 0, 2).Draw(t, "added") {
				varied = slices.Insert(varied, rapid.IntRange(0, len(varied)).Draw(t, "at"), line)
			}
			return strings.Join(varied, rapid.SampledFrom([]string{"\n", "\r\n"}).Draw(t, "line end"))
		}
		beforeText, text := vary(), vary()
		before, _ := format.ReadNative(beforeText)
		got, gotErrs := format.Reread(before, beforeText, text)
		if want, wantErrs := format.ReadNative(text); !reflect.DeepEqual(got, want) || !reflect.DeepEqual(gotErrs, wantErrs) {
			t.Fatalf("%q after %q gives %+v %v, want %+v %v", text, beforeText, got, gotErrs, want, wantErrs)
		}
		if got != nil && before != nil && got.Network == before.Network && got.Ends != before.Ends {
			shared++
		}
	})
	if shared < 5 {
		t.Errorf("only %d changes of ends shared their network", shared)
	}
}
