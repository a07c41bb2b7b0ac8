package main

import (
	"slices"
	"strings"
	"testing"
)

const unknownColumn = "source,target,w\nS,a,20\na,D,20\nS,b,15\nb,D,100\n"

func TestGuessQualifiesTheAnswer(t *testing.T) {
	converted := invoke(t, unknownColumn, "convert", "-").expect(t, 0, "Warning: ").stdout
	for _, text := range []string{unknownColumn, converted} {
		o := invoke(t, text, "solve", "-").expect(t, 0, "13.04 via b", "only if larger numbers mean better links")
		if strings.Count(o.stderr, "--metric") != 1 || strings.Contains(o.stdout, "proven") {
			t.Errorf("got\n%s%s", o.stderr, o.stdout)
		}
		report := invoke(t, text, "solve", "-", "--json").report(t)
		if g := report.Input.Guesses; len(g) != 1 || g[0].Option != "metric" || g[0].Taken != "rate" || !slices.Contains(report.Notes, g[0].Warning) {
			t.Errorf("got %+v", report)
		}
		if o := invoke(t, text, "solve", "-", "--metric", "rate").expect(t, 0, "This is proven"); strings.Contains(o.stderr, "Warning") {
			t.Errorf("the option leaves %s", o.stderr)
		}
	}
}

func TestAnswerKeepsTheUnit(t *testing.T) {
	converted := invoke(t, "from,to,rate_kbps\nS,a,54000\na,D,54000\n", "convert", "-").stdout
	invoke(t, converted, "solve", "-").expect(t, 0, "27 Mbit/s via a", "It receives at 54 Mbit/s", "S → a  54 Mbit/s")
	if r := invoke(t, converted+"S -> D 100 Mbps\n", "solve", "-", "--json").report(t); r.Unit != "kbit/s" || r.Capacity != 100_000 {
		t.Errorf("got %v %s", r.Capacity, r.Unit)
	}
	if o := invoke(t, "from,to,etx\nS,D,2\n", "solve", "-").expect(t, 0, "only rank the routes"); strings.Contains(o.stderr, "Warning") {
		t.Errorf("a cost gives %s", o.stderr)
	}
}

func TestNameThatIsAlsoALabel(t *testing.T) {
	const text = "1 -> 2 10\n2 -> 3 20\nnode 2 label 1\n"
	for _, command := range []string{"solve", "convert", "render --format dot"} {
		invoke(t, text, strings.Fields(command+" - --from 1 --to 3")...).expect(t, 0, `Warning: Took the source "1" as a node's name`)
	}
	if r := invoke(t, text, "solve", "-", "--from", "1", "--to", "3", "--json").report(t); r.Source != "1" || len(r.Notes) != 1 {
		t.Errorf("got %+v", r)
	}
}

func TestPictureShowsTheGuess(t *testing.T) {
	const caption = "This holds only if"
	converted := invoke(t, unknownColumn, "convert", "-").stdout
	for _, view := range []string{"network", "line", "steps", "walk"} {
		for _, text := range []string{unknownColumn, converted} {
			render := []string{"render", "-", "--format", "tikz", "--view", view}
			if got := invoke(t, text, render...).stdout; strings.Count(got, caption) != 1 {
				t.Errorf("the %s view is\n%s", view, got)
			}
			if got := invoke(t, text, append(render, "--metric", "rate")...).expect(t, 0).stdout; strings.Contains(got, "guess") {
				t.Errorf("the option leaves the guess in the %s view", view)
			}
		}
	}
}

func TestEndByItsOtherName(t *testing.T) {
	gml := func(first, second string) string {
		return "graph [\n  node [\n    id 0\n    label \"" + first + "\"\n  ]\n  node [ id 1 label \"" + second + "\" ] edge [ source 0 target 1 rate 5 ] ]"
	}
	const netJSON = `{"type":"NetworkGraph","nodes":[{"id":"a","local_addresses":["0"]},{"id":"1"}],"links":[{"source":"0","target":"1","cost":1}]}`
	for text, want := range map[string]struct {
		source   string
		warnings int
	}{gml("elm", "yew"): {"elm", 2}, gml("1", "0"): {"0", 0}, netJSON: {"a", 1}} {
		o := invoke(t, text, "solve", "-", "--from", "0", "--to", "1", "--json")
		if r := o.report(t); r.Source != want.source || strings.Count(strings.Join(r.Notes, " "), "also calls that") != want.warnings {
			t.Errorf("%s gives %+v", text, r)
		}
	}
}

func TestCSVKeepsItsHeader(t *testing.T) {
	for text, want := range map[string]string{
		"S -> D 5":                 "source,target,capacity\nS,D,5\n",
		"from,to,rate_kbps\nS,D,5": "source,target,capacity,unit\nS,D,5,kbit/s\n",
		"from,to,etx\nS,D,2":       "source,target,capacity,unit\nS,D,0.5,1/cost\n",
	} {
		for _, input := range []string{text, want} {
			if got := invoke(t, input, "convert", "-", "--format", "csv").stdout; got != want {
				t.Errorf("%q gives %q", input, got)
			}
		}
	}
}
