package main

import (
	"context"
	"encoding/json"
	"os"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/render/graphviz"

	"github.com/hdroute/hdroute"
)

func TestMain(m *testing.M) {
	graphviz.ServeIfChild()
	if os.Getenv(childVariable) != "" {
		os.Exit(runAsChild())
	}
	os.Exit(m.Run())
}

const twoWaysRound = "source,target,capacity\nS,a,20\na,D,20\nS,b,15\nb,D,100\n"

// outcome is what one run of the command left behind.
type outcome struct {
	status         int
	stdout, stderr string
}

// invoke runs the command in this process.
func invoke(t *testing.T, stdin string, args ...string) outcome {
	return runOn(t.Context(), console{}, stdin, args...)
}

func runOn(ctx context.Context, c console, stdin string, args ...string) outcome {
	var stdout, stderr strings.Builder
	c.stdin, c.stdout, c.stderr = strings.NewReader(stdin), &stdout, &stderr
	return outcome{run(ctx, args, &c), stdout.String(), stderr.String()}
}

// expect checks the status, and that the output has each of the texts.
func (o outcome) expect(t *testing.T, status int, texts ...string) outcome {
	t.Helper()
	if o.status != status {
		t.Fatalf("status %d, want %d\n%s%s", o.status, status, o.stdout, o.stderr)
	}
	for _, text := range texts {
		if !strings.Contains(o.stdout+o.stderr, text) {
			t.Errorf("no %q in\n%s%s", text, o.stdout, o.stderr)
		}
	}
	return o
}

func (o outcome) report(t *testing.T) (report hdroute.Report) {
	t.Helper()
	if err := json.Unmarshal([]byte(o.stdout), &report); err != nil {
		t.Fatalf("%v in\n%s%s", err, o.stdout, o.stderr)
	}
	return report
}

func TestHelpAndVersion(t *testing.T) {
	invoke(t, "").expect(t, 0, "Examples:", "solve")
	invoke(t, "", "--version").expect(t, 0, "hdroute ")
	for _, command := range []string{"solve", "reduce", "sat", "convert", "render", "generate"} {
		if o := invoke(t, "", command, "--help").expect(t, 0, "Examples:", "hdroute "+command); o.stderr != "" {
			t.Errorf("%s --help complains: %s", command, o.stderr)
		}
	}
}

func TestBadInput(t *testing.T) {
	for _, c := range []struct{ stdin, args, want string }{
		{"S,a,20\na,D,-1\n", "solve -", "standard input: line 2: capacity -1 must be greater than zero"},
		{"S,a,20\na,D,NaN\n", "solve -", `line 2: capacity "NaN" is not a number`},
		{"S -> D fast\n", "solve -", `line 1, column 8: capacity "fast" is not a number`},
		{"", "solve -", "the file is empty"},
		{twoWaysRound, "solve - --to Z", `unknown destination "Z"`},
		{twoWaysRound, "solve - --to S", `both "S"`},
		{twoWaysRound, "solve - --metric speed", `unknown metric "speed"`},
		{twoWaysRound, "solve - --algorithm best", "--algorithm must be one of"},
		{twoWaysRound, "solve - --at-least 0", "greater than zero"},
		{twoWaysRound, "solve - --at-least -1", "greater than zero"},
		{twoWaysRound, "solve - --timeout -1s", "must not be negative"},
		{twoWaysRound, "convert - --format gml", `cannot write the format "gml"`},
		{twoWaysRound, "convert - -o x.gml", `cannot write the format "gml"`},
		{twoWaysRound, "render - -o x.gif", `cannot write the format "gif"`},
		{twoWaysRound, "render - --view schedule --format dot", "no DOT form"},
		{twoWaysRound, "render - --from Z", `unknown source "Z"`},
		{"p cnf 1 1\n1 0\n", "render -", "this is a formula"},
		{"(a | b", "render - --view gadgets", "standard input: line 1"},
		{"a", "render - --view gadgets -z 0", "Z"},
		{"", "solve no-such-file.csv", "no-such-file.csv: "},
		{"", "solve ../../examples/running-example.formula", "this is a formula, not a network"},
		{twoWaysRound, "solve - --timeout 5", "a time needs its unit"},
		{twoWaysRound, "solve - S D", "--from and --to"},
		{"", "solve .", "is a folder"},
		{"", "solve", "--help"},
		{"", "generate grid --rows -3", "rows"},
	} {
		t.Run(c.args, func(t *testing.T) {
			if o := invoke(t, c.stdin, strings.Fields(c.args)...).expect(t, 2, c.want); o.stdout != "" {
				t.Errorf("standard output has %q", o.stdout)
			}
		})
	}
}
