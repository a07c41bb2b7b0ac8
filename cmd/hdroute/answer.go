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

func measureOf(report *hdroute.Report) network.Measure {
	return network.Measure{Unit: report.Unit, Score: report.Score}
}

func (a answer) capacity(value float64) string { return measureOf(a.Report).Text(value) }

func (a answer) verdict() solve.RouteVerdict {
	v := solve.RouteVerdict{
		Status: algo.Status(a.Status), Source: a.node(a.Source), Destination: a.node(a.Destination), Route: a.nodes(a.Route), Measure: measureOf(a.Report),
		Capacity: a.Capacity, UpperBound: a.UpperBound, WidestCapacity: a.Widest.Capacity, IsWidest: sameRoute(a.found(), a.Widest),
	}
	for _, guess := range a.Input.Guesses {
		v.Guessed = append(v.Guessed, guess.About)
	}
	if a.Reach != nil {
		v.Reach = solve.Reach{Count: a.Reach.Count, Nearest: a.nodes(a.Reach.Nearest)}
	}
	return v
}

func (a answer) opening() string {
	var lines []string
	// The threshold is shown as it was given, since rounding could make the answer look wrong.
	threshold := strings.TrimSpace(fmt.Sprintf("%v %s", a.atLeast, a.Unit))
	if a.Reachable != nil && *a.Reachable {
		lines = append(lines, "Yes: a route reaches "+threshold+".")
	} else if a.Reachable != nil {
		lines = append(lines, "No: no route reaches "+threshold+".")
	}
	return strings.Join(append(lines, a.verdict().Lines()...), "\n") + "\n"
}

// found is the report's own route.
func (a answer) found() hdroute.Comparison {
	found := hdroute.Comparison{Route: a.Route, Media: a.Media, Capacity: a.Capacity, FDCapacity: math.Inf(1)}
	for _, slot := range a.Schedule {
		found.FDCapacity = min(found.FDCapacity, slot.Capacity)
	}
	return found
}

func sameRoute(a, b hdroute.Comparison) bool {
	return slices.Equal(a.Route, b.Route) && slices.Equal(a.Media, b.Media)
}

func (a answer) comparison() string {
	rows := []string{"\tHalf duplex\tFull duplex\tRoute"}
	add := func(name string, route hdroute.Comparison) {
		if len(route.Route) == 0 {
			return // A timeout has cut its search short.
		}
		var media []string
		for _, medium := range route.Media {
			media = append(media, printable(medium, ""))
		}
		text := solve.RouteText(a.nodes(route.Route), media)
		rows = append(rows, strings.Join([]string{name, a.capacity(route.Capacity), a.capacity(route.FDCapacity), text}, "\t"))
	}
	add(a.verdict().RouteName(), a.found())
	add("Widest", a.Widest)
	add("Fewest hops", a.FewestHops)
	if !sameRoute(a.Airtime, a.found()) && !sameRoute(a.Airtime, a.Widest) && !sameRoute(a.Airtime, a.FewestHops) {
		add("Least air time", a.Airtime)
	}
	return columns(rows) + a.bottleneck()
}

func (a answer) bottleneck() string {
	relay := a.Bottleneck
	if relay == nil {
		return ""
	}
	in, out := a.capacity(relay.In), a.capacity(relay.Out)
	text := fmt.Sprintf("\nThe bottleneck is %s. It receives at %s and sends at %s, ", a.node(relay.Node), in, out)
	if relay.Simultaneous {
		return text + "both at once, so the slower link is the limit.\n"
	}
	return text + fmt.Sprintf("never at once: 1/(1/%s + 1/%s) = %s.\n", operand(in), operand(out), a.capacity(a.Capacity))
}

// operand keeps a number and its unit together in a formula.
func operand(capacity string) string {
	if strings.Contains(capacity, " ") {
		return "(" + capacity + ")"
	}
	return capacity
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
