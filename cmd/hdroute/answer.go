package main

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/engine"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/phrase"
)

// answer puts a report into words: the result first, then the comparison, then the schedule.
type answer struct {
	*engine.Report
	file    *format.File
	atLeast float64
}

func (a answer) String() string {
	paragraphs := []string{a.verdict()}
	if len(a.Route) > 0 {
		paragraphs = append(paragraphs, a.comparison(), a.schedule())
	}
	if a.Stats != nil {
		paragraphs = append(paragraphs, a.work())
	}
	return strings.Join(paragraphs, "\n")
}

// node shows a label with the name that --from and --to are sure to take.
func (a answer) node(name string) string {
	net := a.file.Network
	if label := net.Node(net.Lookup(name)).Label; label != "" {
		name = label + " [" + name + "]"
	}
	return printable(name, "")
}

func (a answer) nodes(names []string, separator string) string {
	shown := make([]string, len(names))
	for i, name := range names {
		shown[i] = a.node(name)
	}
	return strings.Join(shown, separator)
}

func (a answer) verdict() string {
	var lines []string
	if a.Reachable != nil && *a.Reachable {
		lines = append(lines, fmt.Sprintf("Yes: a route reaches %v.", a.atLeast))
	} else if a.Reachable != nil {
		lines = append(lines, fmt.Sprintf("No: no route reaches %v.", a.atLeast))
	}
	bound := phrase.Number(a.UpperBound)
	switch {
	case a.Status == algo.NoRoute:
		lines = append(lines, a.noRoute())
	case len(a.Route) == 0:
		lines = append(lines, "Stopped before any route was found. None carries more than "+bound+".")
	case a.Status == algo.Optimal:
		lines = append(lines, a.headline(), "This is proven to be the best route.")
	case a.Status == algo.Stopped:
		lines = append(lines, a.headline(), "Stopped before a proof: a better route may exist, but none carries more than "+bound+".")
	default:
		lines = append(lines, a.headline(), "This route is not claimed to be the best. None carries more than "+bound+".")
	}
	return strings.Join(lines, "\n") + "\n"
}

func (a answer) noRoute() string {
	text := fmt.Sprintf("No route from %s to %s.", a.node(a.Source), a.node(a.Destination))
	if a.Reach == nil || a.Reach.Count == 0 {
		return text + " No link leaves the source."
	}
	text += " The source can reach only " + a.nodes(a.Reach.Nearest, ", ")
	if more := a.Reach.Count - len(a.Reach.Nearest); more > 0 {
		text += fmt.Sprintf(" and %d more", more)
	}
	return text + "."
}

func (a answer) headline() string {
	const mostNamed = 3
	text := phrase.Number(a.Capacity)
	if unit := a.file.Summary.Unit; unit != "" {
		text += " " + unit
	}
	switch relays := a.Route[1 : len(a.Route)-1]; {
	case len(relays) == 0:
		text += " over the direct link"
	case len(relays) <= mostNamed:
		text += " via " + a.nodes(relays, ", ")
	default:
		text += fmt.Sprintf(" via %d relays", len(relays))
	}
	switch {
	case a.Gain >= 0.095:
		return text + fmt.Sprintf(": %.0f%% more than the widest route.", 100*a.Gain)
	case a.Gain > 0:
		return text + fmt.Sprintf(": %.2g%% more than the widest route.", 100*a.Gain)
	case slices.Equal(a.Route, a.Widest.Route):
		return text + ", which is the widest route."
	case algo.Reaches(a.Capacity, a.Widest.Capacity):
		return text + ": as much as the widest route."
	}
	return text + ": less than the widest route."
}

func (a answer) comparison() string {
	found := engine.Comparison{Route: a.Route, Capacity: a.Capacity, FDCapacity: math.Inf(1)}
	for _, slot := range a.Schedule {
		found.FDCapacity = min(found.FDCapacity, slot.Capacity)
	}
	rows := []string{"\tHalf duplex\tFull duplex\tRoute"}
	add := func(name string, route engine.Comparison) {
		rows = append(rows, strings.Join([]string{name, phrase.Number(route.Capacity), phrase.Number(route.FDCapacity), a.nodes(route.Route, " → ")}, "\t"))
	}
	if a.Status == algo.Optimal {
		add("Best", found)
	} else {
		add("Found", found)
	}
	add("Widest", a.Widest)
	add("Fewest hops", a.FewestHops)
	text := columns(rows)
	if relay := a.Bottleneck; relay != nil {
		in, out := phrase.Number(relay.In), phrase.Number(relay.Out)
		text += fmt.Sprintf("\nThe bottleneck is %s. It receives at %s and sends at %s, never at once: 1/(1/%s + 1/%s) = %s.\n",
			a.node(relay.Node), in, out, in, out, phrase.Number(a.Capacity))
	}
	return text
}

// schedule draws who sends in which part of the frame.
func (a answer) schedule() string {
	const width, mostLinks = 30, 40
	rows := []string{"Link\tCapacity\tSends during"}
	for _, slot := range a.Schedule[:min(len(a.Schedule), mostLinks)] {
		start := min(int(math.Round(slot.Start*width)), width-1)
		end := min(max(int(math.Round(slot.End*width)), start+1), width)
		bar := strings.Repeat("·", start) + strings.Repeat("█", end-start) + strings.Repeat("·", width-end)
		rows = append(rows, fmt.Sprintf("%s → %s\t%s\t%s  %.0f–%.0f%%", a.node(slot.From), a.node(slot.To), phrase.Number(slot.Capacity), bar, 100*slot.Start, 100*slot.End))
	}
	if more := len(a.Schedule) - mostLinks; more > 0 {
		return columns(rows) + fmt.Sprintf("… and %d more, which --json lists.\n", more)
	}
	return columns(rows)
}

func (a answer) work() string {
	text := fmt.Sprintf("The %s algorithm took %.6f s", a.Algorithm, a.Stats.Seconds)
	for _, name := range slices.Sorted(maps.Keys(a.Stats.Work)) {
		text += fmt.Sprintf("; %s %d", strings.ReplaceAll(name, "_", " "), a.Stats.Work[name])
	}
	return text + ".\n"
}

// columns aligns rows whose cells are separated by tabs.
func columns(rows []string) string {
	var text strings.Builder
	w := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	fmt.Fprintln(w, strings.Join(rows, "\n"))
	w.Flush()
	return text.String()
}
