package editor

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/network"
)

// Added nodes keep this far from the others, in pixels.
const pasteClearance = 90

// moveClear centres nodes on a point, if there is one, and then moves them down until no other node lies among them.
func moveClear(nodes []network.Node, centre *network.Point, others []network.Node) {
	low, high := layout.Bounds(positions(nodes))
	var shift network.Point
	if centre != nil {
		shift = layout.Minus(*centre, layout.Mix(low, high, 0.5))
	}
	obstacles := positions(others)
	slices.SortFunc(obstacles, func(a, b network.Point) int { return cmp.Compare(a.Y, b.Y) })
	for _, obstacle := range obstacles {
		at := layout.Minus(obstacle, shift)
		if at.X > low.X-pasteClearance && at.X < high.X+pasteClearance && at.Y > low.Y-pasteClearance && at.Y < high.Y+pasteClearance {
			shift.Y = obstacle.Y + pasteClearance - low.Y
		}
	}
	for i, node := range nodes {
		if node.Position != nil {
			at := layout.Plus(*node.Position, shift)
			// Adding zero turns -0 into 0.
			nodes[i].Position = &network.Point{X: math.Round(at.X) + 0, Y: math.Round(at.Y) + 0}
		}
	}
}

func positions(nodes []network.Node) (places []network.Point) {
	for _, node := range nodes {
		if node.Position != nil {
			places = append(places, *node.Position)
		}
	}
	return places
}

// renameApart numbers the names and labels that other nodes have, and returns each node's new name by its old one.
func renameApart(nodes, others []network.Node) map[string]string {
	clashes, free := map[string]bool{}, freeNames{taken: map[string]bool{}, last: map[string]int{}}
	for _, node := range others {
		clashes[node.Name], clashes[node.Title()] = true, true
	}
	for _, node := range slices.Concat(nodes, others) {
		free.taken[node.Name], free.taken[node.Title()] = true, true
	}
	names := make(map[string]string, len(nodes))
	for i, node := range nodes {
		if clashes[node.Name] {
			nodes[i].Name = free.after(node.Name)
		}
		if clashes[node.Label] {
			nodes[i].Label = free.after(node.Label)
		}
		names[node.Name] = nodes[i].Name
	}
	return names
}

// freeNames makes names that are not taken. last has the highest number tried for each stem.
type freeNames struct {
	taken map[string]bool
	last  map[string]int
}

// after counts on from a name: a2 follows a, and a3 follows a2. An id such as 10.0.0.1 or router-007 gets -2, since the
// next id would pass for another router's.
func (f freeNames) after(name string) string {
	stem := strings.TrimRight(name, "0123456789")
	number, err := strconv.ParseUint(name[len(stem):], 10, 16)
	switch {
	case stem == name && strings.Contains(name, " "):
		stem += " "
	case stem != name && (err != nil || name[len(stem)] == '0' && number > 0 || strings.ContainsFunc(stem, unicode.IsDigit)):
		stem, number = name+"-", 0
	}
	for f.last[stem] = max(f.last[stem], int(number), 1); f.taken[name]; name = stem + strconv.Itoa(f.last[stem]) {
		f.last[stem]++
	}
	f.taken[name] = true
	return name
}
