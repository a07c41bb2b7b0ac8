package main

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"runtime"
	"strings"
	"testing"
)

// pigeonholes returns the network of a formula that puts 15 pigeons into 14 holes, which no search refutes in a test's time.
func pigeonholes(t *testing.T) string {
	const holes = 14
	var clauses []string
	for pigeon := range holes + 1 {
		var somewhere []string
		for hole := range holes {
			somewhere = append(somewhere, fmt.Sprintf("p%d_%d", pigeon, hole))
			for other := range pigeon {
				clauses = append(clauses, fmt.Sprintf("!p%d_%d | !p%d_%d", pigeon, hole, other, hole))
			}
		}
		clauses = append(clauses, strings.Join(somewhere, " | "))
	}
	return invoke(t, "("+strings.Join(clauses, ") & (")+")", "reduce", "-").expect(t, 0).stdout
}

func checkStopped(t *testing.T, o outcome) {
	t.Helper()
	report := o.expect(t, 3).report(t)
	if report.Status != "stopped" || len(report.Route) == 0 || report.Capacity >= report.UpperBound {
		t.Errorf("%s with %d nodes, between %v and %v", report.Status, len(report.Route), report.Capacity, report.UpperBound)
	}
}

func TestTimeoutGivesTheBestSoFar(t *testing.T) {
	hard := pigeonholes(t)
	checkStopped(t, invoke(t, hard, "solve", "-", "--json", "--timeout", "50ms"))
	invoke(t, hard, "render", "-", "--focus", "route", "--format", "dot", "--timeout", "50ms").expect(t, 3, "digraph", "Stopped")
}

func TestProgressShowsAndCtrlCStops(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("needs signals")
	}
	var stdout strings.Builder
	command := child(t, "solve", "-", "--json")
	command.Stdin, command.Stdout = strings.NewReader(pigeonholes(t)), &stdout
	pipe, err := command.StderrPipe()
	if err == nil {
		err = command.Start()
	}
	if err != nil {
		t.Fatal(err)
	}
	stderr := bufio.NewReader(pipe)
	for said := ""; !strings.Contains(said, "Ctrl-C stops"); {
		if said, err = stderr.ReadString('.'); err != nil {
			t.Fatalf("no progress was shown: %v", err)
		}
	}
	if err := command.Process.Signal(os.Interrupt); err != nil {
		t.Fatal(err)
	}
	rest, _ := io.ReadAll(stderr)
	_ = command.Wait() // The status is checked below.
	checkStopped(t, outcome{command.ProcessState.ExitCode(), stdout.String(), string(rest)})
}
