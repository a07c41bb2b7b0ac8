package format

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestRereadAgreesWithReadNative(t *testing.T) {
	sound := []string{"S -> a 1", "a <-> D 2", "a a 1", "source -> d 3", ` node "b c" at 1 2`, "node d", "", " # note"}
	others := []string{"source a", "SOURCE D # x", "\tdestination a", "deſtination S", `destination "b c"`, "source", "source a b", `"open`, "S a x", "", "# note"}
	shared := 0
	rapid.Check(t, func(t *rapid.T) {
		lines := rapid.SliceOfN(rapid.SampledFrom(sound), 0, 6).Draw(t, "lines")
		vary := func() string {
			varied := slices.Clone(lines)
			for _, line := range rapid.SliceOfN(rapid.SampledFrom(slices.Concat(others, others[:5], sound[:2])), 0, 2).Draw(t, "added") {
				varied = slices.Insert(varied, rapid.IntRange(0, len(varied)).Draw(t, "at"), line)
			}
			return strings.Join(varied, rapid.SampledFrom([]string{"\n", "\r\n"}).Draw(t, "line end"))
		}
		beforeText, text := vary(), vary()
		before, _ := ReadNative(beforeText)
		got, gotErrs := Reread(before, beforeText, text)
		if want, wantErrs := ReadNative(text); !reflect.DeepEqual(got, want) || !reflect.DeepEqual(gotErrs, wantErrs) {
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

func TestApplyEndsAgreesWithApply(t *testing.T) {
	lines := []string{"S -> a 1", "a <-> D 2", "b a 1", " node b at 1 2", "node D", "", "# note", "source a # x", "destination b", " source D"}
	changed := 0
	rapid.Check(t, func(t *rapid.T) {
		end := rapid.SampledFrom([]string{"\n", "\r\n"}).Draw(t, "line end")
		text := "a b 3" + end + strings.Join(rapid.SliceOfN(rapid.SampledFrom(lines), 0, 5).Draw(t, "lines"), end)
		text = rapid.SampledFrom([]string{"", "# title" + end}).Draw(t, "preamble") + text
		edits := rapid.SliceOfN(rapid.Custom(func(t *rapid.T) Edit {
			op := rapid.SampledFrom([]string{"set-source", "set-destination"}).Draw(t, "op")
			return Edit{Op: op, Name: rapid.SampledFrom([]string{"S", "D", "a", "b"}).Draw(t, "name")}
		}), 1, 2).Draw(t, "edits")
		file, errs := ReadNative(text)
		if errs != nil {
			return
		}
		got, gotErr := ApplyEnds(file.Network, text, edits)
		if want, wantErr := Apply(text, edits); got != want || !reflect.DeepEqual(gotErr, wantErr) {
			t.Fatalf("%v on %q gives %q, %v; want %q, %v", edits, text, got, gotErr, want, wantErr)
		}
		if gotErr == nil && got != text {
			changed++
		}
	})
	if changed < 10 {
		t.Errorf("only %d texts were changed", changed)
	}
}
