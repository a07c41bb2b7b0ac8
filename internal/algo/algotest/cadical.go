package algotest

import (
	"bytes"
	"context"
	"fmt"
	"os/exec"
	"strconv"
	"time"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/network"
)

// HasCaDiCaL reports whether the SAT solver CaDiCaL is installed.
func HasCaDiCaL() bool {
	_, err := exec.LookPath("cadical")
	return err == nil
}

// AskCaDiCaL has CaDiCaL decide, on the plain encoding, whether some route reaches z. It also returns CaDiCaL's own
// processor time, which leaves out writing the encoding.
func (c Case) AskCaDiCaL(ctx context.Context, z float64) (reachable bool, cpu time.Duration, err error) {
	const satisfiable, unsatisfiable = 10, 20
	cmd := exec.CommandContext(ctx, "cadical", "-q", "-n")
	cmd.Stdin = bytes.NewReader(c.plainEncoding(z))
	err = cmd.Run()
	code := cmd.ProcessState.ExitCode()
	if code != satisfiable && code != unsatisfiable {
		return false, 0, fmt.Errorf("cadical gave no verdict on %s: %w", c.Name, err)
	}
	return code == satisfiable, cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime(), nil
}

// plainEncoding is DIMACS CNF with one variable a link. Some link leaves the source and some link enters the
// destination. A chosen link has an allowed successor and an allowed predecessor. At most one chosen link enters, and
// one leaves, each node. Stray cycles do no harm.
func (c Case) plainEncoding(z float64) []byte {
	var body []byte
	clauses := 0
	add := func(literals ...int) {
		for _, literal := range literals {
			body = append(strconv.AppendInt(body, int64(literal), 10), ' ')
		}
		body, clauses = append(body, "0\n"...), clauses+1
	}
	variable := func(arc network.Arc) int { return int(arc.Link) + 1 }
	// encode writes the clauses for one side of a node. At an end, the arcs on the wrong side have no partners.
	encode := func(arcs, partners []network.Arc, routeEndsHere bool) {
		var some []int
		for i, arc := range arcs {
			some = append(some, variable(arc))
			for _, earlier := range arcs[:i] {
				add(-variable(earlier), -variable(arc))
			}
			needs := []int{-variable(arc)}
			for _, partner := range partners {
				if algo.Reaches(1/(arc.Time+partner.Time), z) {
					needs = append(needs, variable(partner))
				}
			}
			if !routeEndsHere || !algo.Reaches(1/arc.Time, z) {
				add(needs...)
			}
		}
		if routeEndsHere {
			add(some...)
		}
	}
	for id := range network.NodeID(len(c.Net.Nodes())) {
		in, out := c.Net.In(id), c.Net.Out(id)
		if id == c.Ends.Source || id == c.Ends.Destination {
			encode(in, nil, id == c.Ends.Destination)
			encode(out, nil, id == c.Ends.Source)
		} else {
			encode(in, out, false)
			encode(out, in, false)
		}
	}
	return append(fmt.Appendf(nil, "p cnf %d %d\n", len(c.Net.Links()), clauses), body...)
}
