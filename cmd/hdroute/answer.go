package main

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/hdroute/hdroute"
	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/solve"
)

// answer puts a report into words: the result first, then the comparison, then the schedule.
type answer struct {
	*hdroute.Report
	atLeast float64
}

func (a answer) String() string {
	paragraphs := []string{a.opening()}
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
	if label := a.Labels[name]; label != "" {
		name = label + " [" + name + "]"
	}
	return printable(name, "")
}

func (a answer) nodes(names []string) (shown []string) {
	for _, name := range names {
		shown = append(shown, a.node(name))
	}
	return shown
}

func (a answer) verdict() solve.RouteVerdict {
	v := solve.RouteVerdict{
		Status: algo.Status(a.Status), Source: a.node(a.Source), Destination: a.node(a.Destination), Route: a.nodes(a.Route), Measure: network.Measure{Unit: a.Input.Unit},
		Capacity: a.Capacity, UpperBound: a.UpperBound, WidestCapacity: a.Widest.Capacity, IsWidest: slices.Equal(a.Route, a.Widest.Route),
	}
	if a.Reach != nil {
		v.Reach = solve.Reach{Count: a.Reach.Count, Nearest: a.nodes(a.Reach.Nearest)}
	}
	return v
}

func (a answer) opening() string {
	var lines []string
	if a.Reachable != nil && *a.Reachable {
		lines = append(lines, fmt.Sprintf("Yes: a route reaches %v.", a.atLeast))
	} else if a.Reachable != nil {
		lines = append(lines, fmt.Sprintf("No: no route reaches %v.", a.atLeast))
	}
	return strings.Join(append(lines, a.verdict().Lines()...), "\n") + "\n"
}

func (a answer) comparison() string {
	found := hdroute.Comparison{Route: a.Route, Capacity: a.Capacity, FDCapacity: math.Inf(1)}
	for _, slot := range a.Schedule {
		found.FDCapacity = min(found.FDCapacity, slot.Capacity)
	}
	rows := []string{"\tHalf duplex\tFull duplex\tRoute"}
	add := func(name string, route hdroute.Comparison) {
		rows = append(rows, strings.Join([]string{name, phrase.Number(route.Capacity), phrase.Number(route.FDCapacity), strings.Join(a.nodes(route.Route), " → ")}, "\t"))
	}
	add(a.verdict().RouteName(), found)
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
		rows = append(rows, fmt.Sprintf("%s → %s\t%s\t%s  %s–%s", a.node(slot.From), a.node(slot.To), phrase.Number(slot.Capacity), bar,
			strings.TrimSuffix(phrase.Percent(slot.Start), "%"), phrase.Percent(slot.End)))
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
