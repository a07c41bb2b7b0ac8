package main

import (
	"context"
	"encoding/csv"
	"encoding/json"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestUpgrades(t *testing.T) {
	invoke(t, twoWaysRound, "upgrades", "-").expect(t, 0,
		"6 single changes raise today's 13.04.", "1     23.08     77%   S → b from 15 to 30", "b full duplex", "13.04    S → b → D")

	var ranking struct {
		Capacity float64
		Upgrades []map[string]any
	}
	out := invoke(t, "S <-> a 10\na D 10\n", "upgrades", "-", "--factor", "3", "--json").expect(t, 0).stdout
	if err := json.Unmarshal([]byte(out), &ranking); err != nil || ranking.Capacity != 5 || len(ranking.Upgrades) != 3 {
		t.Fatalf("%v in %s", err, out)
	}
	relay, link := ranking.Upgrades[0], ranking.Upgrades[1]
	if relay["kind"] != "relay" || relay["node"] != "a" || relay["capacity"] != 10.0 ||
		link["kind"] != "link" || link["from"] != "S" || link["to"] != "a" || link["two_way"] != true || link["rank"] != 2.0 {
		t.Errorf("got %s", out)
	}

	invoke(t, "S a 1\nD a 1\n", "upgrades", "-", "--json").expect(t, 0, `"status": "no-route"`, `"upgrades": []`)
	invoke(t, "S -> a 10 cable\nS -> a 12\na -> D 10\n", "upgrades", "-", "--json").expect(t, 0, `"media": [`, `"cable"`)
	invoke(t, twoWaysRound, "upgrades", "-", "-o", filepath.Join(t.TempDir(), "best.csv")).expect(t, 2, "writes text or JSON")
	invoke(t, twoWaysRound, "survey", "-", "--to", "D", "-o", filepath.Join(t.TempDir(), "nodes.XLSX")).expect(t, 2, "cannot write a .xlsx file")
	invoke(t, "a b 1\n", "upgrades", "-").expect(t, 2, "--from")
	invoke(t, twoWaysRound, "upgrades", "-", "--factor", "1e200").expect(t, 2, "--factor may be at most 1e+100")
	for _, factor := range []string{"1", "0.5", "-2", "NaN", "Inf"} {
		invoke(t, twoWaysRound, "upgrades", "-", "--factor", factor).expect(t, 2, "--factor must be a number greater than 1")
	}
}

func TestSurvey(t *testing.T) {
	const text = "\"=1+1\" -> \"a,b\" 10\n\"a,b\" -> g 10\nc -> g 4 cable\ng -> lone 1\nnode g gateway\nnode c label \"@home\"\n"
	rows, err := csv.NewReader(strings.NewReader(invoke(t, text, "survey", "-").expect(t, 0, "3 of 4 other nodes have a route to g.").stdout)).ReadAll()
	want := []string{
		"node|destination|capacity|status|upper_bound|hops|bottleneck|widest|fewest_hops|airtime|unit|label",
		"'=1+1|g|5|optimal|5|2|a,b|5|5|5||",
		"a,b|g|10|optimal|10|1|a,b -> g|10|10|10||",
		"c|g|4|optimal|4|1|c -> g cable|4|4|4||'@home",
		"lone||0|no-route|0|||||||",
	}
	if err != nil || !slices.EqualFunc(rows, want, func(row []string, want string) bool { return strings.Join(row, "|") == want }) {
		t.Errorf("got %q, %v", rows, err)
	}

	var survey struct {
		Nodes []struct{ Node, Destination string }
	}
	out := invoke(t, text, "survey", "-", "--to", "a,b", "--to", "lone", "--to", "lone", "--json").expect(t, 0).stdout
	if err := json.Unmarshal([]byte(out), &survey); err != nil || len(survey.Nodes) != 3 || survey.Nodes[0].Destination != "a,b" || survey.Nodes[1].Destination != "lone" {
		t.Errorf("%v in %s", err, out)
	}

	invoke(t, twoWaysRound, "survey", "-").expect(t, 2, "a survey needs a destination", "--to")
	invoke(t, twoWaysRound, "survey", "-", "--to", "").expect(t, 2, "--to")
	invoke(t, twoWaysRound, "survey", "-", "--to", "nowhere").expect(t, 2, `unknown destination "nowhere"`)
}

func TestStoppedPlanningSaysSo(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	stop()
	runOn(ctx, console{}, twoWaysRound, "upgrades", "-").expect(t, 3, "incomplete")
	runOn(ctx, console{}, twoWaysRound, "upgrades", "-", "--json").expect(t, 3, `"status": "stopped"`)
	runOn(ctx, console{}, twoWaysRound, "survey", "-", "--to", "D").expect(t, 3, "incomplete", "S,,0,stopped,20,")
}
