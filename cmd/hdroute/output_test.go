package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestSolveInWords(t *testing.T) {
	invoke(t, twoWaysRound, "solve", "-").expect(t, 0, "13.04 via b: 30% more than the widest route.", "proven", "1/(1/15 + 1/100)")
	invoke(t, twoWaysRound, "solve", "-", "--from", "a", "--to", "b").expect(t, 0, "No route from a to b. The source can reach only D.")
	invoke(t, twoWaysRound, "solve", "-", "--at-least", "13").expect(t, 0, "Yes: a route reaches 13.")
	invoke(t, twoWaysRound, "solve", "-", "--at-least", "14").expect(t, 0, "No: no route reaches 14.")
}

func TestEveryAlgorithmReports(t *testing.T) {
	for algorithm, want := range map[string]string{"exact": "optimal b", "paper": "optimal b", "exhaustive": "optimal b", "widest": "feasible a"} {
		report := invoke(t, twoWaysRound, "solve", "-", "--json", "--stats", "--algorithm", algorithm).expect(t, 0).report(t)
		if got := string(report.Status) + " " + report.Route[1]; got != want || report.Stats == nil {
			t.Errorf("%s: %s, with stats %v", algorithm, got, report.Stats)
		}
	}
}

func TestConvertGoesByTheExtension(t *testing.T) {
	for file, says := range map[string]string{"n.hdnet": ".hdnet", "n.CSV": "edge list", "n.gv": "DOT", "n.graphml": "GraphML", "n.json": "node-link"} {
		path := filepath.Join(t.TempDir(), file)
		invoke(t, twoWaysRound, "convert", "-", "-o", path).expect(t, 0)
		invoke(t, "", "solve", path).expect(t, 0, says, "13.04 via b")
	}
	invoke(t, twoWaysRound, "convert", "-", "--from", "a").expect(t, 0, "source a\ndestination D\n")
}

func TestSolveWritesJSONWithLabelsToAJSONFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "report.json")
	invoke(t, "S -> b 1\nb -> D 1\nnode b label Church\n", "solve", "-", "-o", path).expect(t, 0)
	written, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	if labels := (outcome{stdout: string(written)}).report(t).Labels; len(labels) != 1 || labels["b"] != "Church" {
		t.Errorf("labels are %v", labels)
	}
}

func TestGenerateIsSeeded(t *testing.T) {
	for _, kind := range []string{"geometric", "grid", "layered"} {
		seeded := func(seed string) string { return invoke(t, "", "generate", kind, "--seed", seed).expect(t, 0).stdout }
		first, again, other := seeded("5"), seeded("5"), seeded("6")
		if first != again || first == other {
			t.Errorf("%s does not follow its seed", kind)
		}
		invoke(t, first, "solve", "-").expect(t, 0, "proven")
	}
}

func TestAFailureKeepsTheOldOutput(t *testing.T) {
	folder := t.TempDir()
	path := filepath.Join(folder, "old.graphml")
	if err := os.WriteFile(path, []byte("old"), 0o600); err != nil {
		t.Fatal(err)
	}
	invoke(t, `"\u001b" -> D 1`, "convert", "-", "-o", path).expect(t, 2)
	invoke(t, twoWaysRound, "solve", "-", "-o", filepath.Join(folder, "absent", "x")).expect(t, 2, "absent")
	entries, _ := os.ReadDir(folder)
	if text, _ := os.ReadFile(path); string(text) != "old" || len(entries) != 1 {
		t.Errorf("the file holds %q, and the folder %v", text, entries)
	}
}

func TestNamesCannotDriveATerminal(t *testing.T) {
	const text = "S,\x1b[2J,1\n\x1b[2J,D,1\n"
	for _, args := range []string{"solve -", "convert - --format csv"} {
		if o := runOn(t.Context(), console{stdoutIsTerminal: true}, text, strings.Fields(args)...).expect(t, 0, `\u001b[2J`); strings.Contains(o.stdout, "\x1b") {
			t.Errorf("%s prints the escape character", args)
		}
	}
}
