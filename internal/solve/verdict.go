package solve

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/phrase"
)

// RouteVerdict puts a result into words, for a terminal, a plain page and the playground. Its nodes are as the reader
// should see them.
type RouteVerdict struct {
	Status              algo.Status
	Source, Destination string
	// Route includes its ends. Reach matters only where there is no route.
	Route   []string
	Reach   Reach
	Measure network.Measure

	Capacity, UpperBound, WidestCapacity float64
	// IsWidest says that the route is the widest one itself.
	IsWidest bool
	// Guessed lists what was guessed in reading the network, such as "metric". A proof holds only if those are right.
	Guessed []string
}

// Verdict shows the nodes by their titles.
func (r *Result) Verdict() RouteVerdict {
	net := r.Network
	v := RouteVerdict{
		Status: r.Status, Source: net.Node(r.Ends.Source).Title(), Destination: net.Node(r.Ends.Destination).Title(), Measure: net.Measure(),
		Capacity: r.Capacity, UpperBound: r.UpperBound, WidestCapacity: algo.Capacity(net, r.Widest), IsWidest: slices.Equal(r.Route, r.Widest),
		Guessed: net.Guessed(),
	}
	for _, id := range net.NodesOf(r.Route) {
		v.Route = append(v.Route, net.Node(id).Title())
	}
	if r.Status == algo.NoRoute {
		v.Reach = NewReach(net, algo.Reachable(net, r.Ends.Source), network.Node.Title)
	}
	return v
}

// Lines is the verdict for a terminal: the result, and what is proven of it.
func (v RouteVerdict) Lines() []string {
	lines := v.outcome()
	if len(v.Guessed) > 0 && v.Status != algo.Optimal {
		lines = append(lines, v.doubt("This holds"))
	}
	if caveat := v.caveat(); caveat != "" {
		lines = append(lines, caveat)
	}
	return lines
}

// caveat says that the route's capacity is no rate, or is empty.
func (v RouteVerdict) caveat() string {
	if len(v.Route) == 0 {
		return ""
	}
	return v.Measure.Caveat()
}

// doubt makes a claim depend on the guesses.
func (v RouteVerdict) doubt(claim string) string {
	return claim + " only if " + network.Assumed(v.Guessed) + "."
}

func (v RouteVerdict) outcome() []string {
	bound := v.Measure.Text(v.UpperBound)
	switch {
	case v.Status == algo.NoRoute:
		return []string{fmt.Sprintf("No route from %s to %s. %s", v.Source, v.Destination, v.reach())}
	case len(v.Route) == 0:
		return []string{"Stopped before any route was found. None carries more than " + bound + "."}
	}
	clause, _ := v.comparison()
	headline := v.Measure.Text(v.Capacity) + " " + v.via() + clause
	switch v.Status {
	case algo.Optimal:
		if len(v.Guessed) > 0 {
			return []string{headline, v.doubt("This route is the best")}
		}
		return []string{headline, "This is proven to be the best route."}
	case algo.Stopped:
		return []string{headline, "Stopped before a proof: a better route may exist, but none carries more than " + bound + "."}
	}
	return []string{headline, "This route is not claimed to be the best. None carries more than " + bound + "."}
}

// Sentence is the verdict for a reader who sees nothing else, as in a link's preview.
func (v RouteVerdict) Sentence() string {
	sentence := v.summary()
	if len(v.Guessed) > 0 {
		sentence += " " + v.doubt("That holds")
	}
	return strings.TrimSpace(sentence + " " + v.caveat())
}

func (v RouteVerdict) summary() string {
	ends := fmt.Sprintf("from %.40s to %.40s", v.Source, v.Destination)
	clause, _ := v.comparison()
	switch v.Status {
	case algo.NoRoute:
		return fmt.Sprintf("There is no route %s: the source reaches %s.", ends, phrase.Count(v.Reach.Count, "other node"))
	case algo.Optimal:
		return "The best half-duplex route " + ends + " carries " + v.Measure.Text(v.Capacity) + clause
	}
	return "The best half-duplex route " + ends + " carries " + v.bounds() + "."
}

// Card is the verdict for the playground: the words beside the capacity, and the sentence below it.
func (v RouteVerdict) Card() (heading, sentence string) {
	switch v.Status {
	case algo.NoRoute:
		if sentence = v.Reach.Sentence(v.Source); v.Reach.Count > 0 {
			sentence += " No link leads on to " + v.Destination + "."
		}
		return "No route", sentence
	case algo.Optimal:
		_, sentence = v.comparison()
		return v.shortVia(), sentence
	}
	return "so far", "The best route lies between " + v.Measure.Label(v.Capacity) + " and " + v.Measure.Label(v.UpperBound) + "."
}

// Doubt makes the Card depend on the guesses, or is empty if there are none.
func (v RouteVerdict) Doubt() string {
	switch {
	case len(v.Guessed) == 0:
		return ""
	case v.Status == algo.Optimal:
		return v.doubt("Best")
	}
	return v.doubt("This holds")
}

// shortVia names the relays only if they fit beside the capacity.
func (v RouteVerdict) shortVia() string {
	const mostNamed, mostLetters = 3, 24
	switch relays := v.Route[1 : len(v.Route)-1]; {
	case len(relays) == 0:
		return "by the direct link"
	case len(relays) <= mostNamed && utf8.RuneCountInString(strings.Join(relays, "")) <= mostLetters:
		return "via " + phrase.List(relays)
	default:
		return "via " + phrase.Count(len(relays), "relay")
	}
}

// Sentence tells the playground's user what a source reaches.
func (r Reach) Sentence(source string) string {
	if r.Count == 0 {
		return "No link leaves " + source + ". Draw one from it to another node."
	}
	names := slices.Clone(r.Nearest)
	if more := r.Count - len(names); more > 0 {
		names = append(names, phrase.Grouped(more)+" more")
	}
	return fmt.Sprintf("%s can reach %s: %s.", source, phrase.Count(r.Count, "node"), phrase.List(names))
}

// RouteName heads the route's row in a table.
func (v RouteVerdict) RouteName() string {
	if v.Status == algo.Optimal {
		return "Best"
	}
	return "Found"
}

func (v RouteVerdict) bounds() string {
	return "between " + v.Measure.Text(v.Capacity) + " and " + v.Measure.Text(v.UpperBound)
}

func (v RouteVerdict) via() string {
	const mostNamed = 3
	switch relays := v.Route[1 : len(v.Route)-1]; {
	case len(relays) == 0:
		return "over the direct link"
	case len(relays) <= mostNamed:
		return "via " + phrase.InOrder(relays, ", ")
	default:
		return "via " + phrase.Count(len(relays), "relay")
	}
}

// comparison sets the route against the widest: as the end of a sentence, and as one of its own.
func (v RouteVerdict) comparison() (clause, sentence string) {
	switch gain := Gain(v.Capacity, v.WidestCapacity); {
	case v.WidestCapacity == 0:
		return ".", ""
	case gain > 0:
		more := phrase.Percent(gain) + " more than the widest route."
		return ": " + more, strings.ToUpper(more[:1]) + more[1:]
	case v.IsWidest:
		return ", which is the widest route.", "Here the widest route is also the best."
	case algo.Reaches(v.Capacity, v.WidestCapacity):
		return ": as much as the widest route.", "The widest route does as well."
	}
	return ": less than the widest route.", "The widest route does better."
}

func (v RouteVerdict) reach() string {
	if v.Reach.Count == 0 {
		return "No link leaves the source."
	}
	text := "The source can reach only " + strings.Join(v.Reach.Nearest, ", ")
	if more := v.Reach.Count - len(v.Reach.Nearest); more > 0 {
		text += fmt.Sprintf(" and %d more", more)
	}
	return text + "."
}
