package challenge_test

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/challenge"
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/render"
	"github.com/hdroute/hdroute/internal/render/paint"
)

// generated is a task with what a test needs of it.
type generated struct {
	challenge.Task
	*challenge.Scene
	t     *testing.T
	level int
}

// eachTask runs a subtest on the first tasks of each level.
func eachTask(t *testing.T, kind string, count int, test func(t *testing.T, g generated)) {
	t.Helper()
	for level := 1; level <= challenge.Levels; level++ {
		for number := 1; number <= count; number++ {
			t.Run(fmt.Sprintf("%s level %d task %d", kind, level, number), func(t *testing.T) { test(t, generate(t, kind, level, number)) })
		}
	}
}

func generate(t *testing.T, kind string, level, number int) generated {
	t.Helper()
	task, err := challenge.Generate(kind, strconv.Itoa(level), strconv.Itoa(number))
	if err != nil {
		t.Fatal(err)
	}
	return generated{task, draw(t, task, challenge.TaskView{}), t, level}
}

func draw(t *testing.T, task challenge.Task, view challenge.TaskView) *challenge.Scene {
	t.Helper()
	scene, err := task.Draw(t.Context(), view)
	if err != nil {
		t.Fatal(err)
	}
	return scene
}

func mark(t *testing.T, task challenge.Task, attempt challenge.Attempt) *challenge.Marking {
	t.Helper()
	m, err := task.Mark(t.Context(), attempt)
	if err != nil {
		t.Fatal(err)
	}
	if m.Reason == "" || m.Hint == "" || m.Solution == "" {
		t.Fatalf("%+v is marked without words: %+v", attempt, m)
	}
	return m
}

// expect checks the grade of an attempt, and returns its marking.
func (g generated) expect(attempt challenge.Attempt, right bool) *challenge.Marking {
	g.t.Helper()
	m := mark(g.t, g.Task, attempt)
	if want := map[bool]challenge.Grade{true: challenge.Right, false: challenge.Wrong}[right]; m.Grade != want {
		g.t.Fatalf("%+v is marked %s, want %s: %s", attempt, m.Grade, want, m.Reason)
	}
	return m
}

// ways lists every chain of distinct links between the ends that passes nodes again at most so many times.
func ways(net *network.Network, ends network.Ends, repeats int) (all []network.Route) {
	var extend func(at network.NodeID, way network.Route, repeats int)
	extend = func(at network.NodeID, way network.Route, repeats int) {
		if at == ends.Destination {
			all = append(all, slices.Clone(way))
			return
		}
		for _, arc := range net.Out(at) {
			left := repeats
			if slices.Contains(net.NodesOf(way), arc.Node) {
				left--
			}
			if left >= 0 && !slices.Contains(way, arc.Link) {
				extend(arc.Node, append(way, arc.Link), left)
			}
		}
	}
	extend(ends.Source, nil, repeats)
	return all
}

func TestEachSolutionIsMarkedRight(t *testing.T) {
	for _, kind := range challenge.Kinds {
		eachTask(t, kind.Name, 20, func(t *testing.T, g generated) {
			empty := mark(t, g.Task, challenge.Attempt{})
			if empty.Grade == challenge.Right {
				t.Fatal("doing nothing is right")
			}
			g.expect(empty.Answer, true)
			draw(t, g.Task, challenge.TaskView{Attempt: empty.Answer, Revealed: true})
		})
	}
}

// A link that was given to a class must set the same task for ever. Never change these.
func TestTasksKeepTheirContent(t *testing.T) {
	for kind, want := range map[string]string{
		"route": "187e33b97ef789ac", "fool": "645b69e872c4e969", "formula": "d3d2cc333465bc64", "upgrade": "1f39d7148b4cc459",
	} {
		hash := sha256.New()
		for level := 1; level <= challenge.Levels; level++ {
			for _, number := range []int{1, 2, 3, 4, 5, 2024, challenge.MaxNumber} {
				g := generate(t, kind, level, number)
				if g.Formula != nil {
					fmt.Fprintln(hash, g.Formula.Clauses)
					continue
				}
				for _, link := range g.Network.Links() {
					fmt.Fprintln(hash, g.Network.Node(link.From).Name, g.Network.Node(link.To).Name, link.Capacity)
				}
				for _, dial := range g.Brief().Dials {
					fmt.Fprintln(hash, dial.Key, g.Gauge.Goal)
				}
			}
		}
		if got := fmt.Sprintf("%.8x", hash.Sum(nil)); got != want {
			t.Errorf("the %s tasks hash to %s, want %s", kind, got, want)
		}
	}
}

func TestABadAddressIsExplained(t *testing.T) {
	for words, want := range map[[3]string]string{
		{"maze", "1", "1"}:           `no kind of challenge called "maze"`,
		{"route", "4", "1"}:          `level must be 1, 2 or 3, not "4"`,
		{"route", "", "1"}:           `level must be 1, 2 or 3, not ""`,
		{"route", "1", "0"}:          `from 1 to 999999999, not "0"`,
		{"route", "1", "1e3"}:        `not "1e3"`,
		{"route", "1", "1000000000"}: `not "1000000000"`,
	} {
		_, err := challenge.Generate(words[0], words[1], words[2])
		if _, ok := fault.From(err); !ok || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v, want %s", words, err, want)
		}
	}
}

// A phone of 360 pixels shows a network's 13-pixel labels at 11 if the picture is no wider than this.
func TestNetworksFitAPhoneWithNoLabelCovered(t *testing.T) {
	const maxWidth = 352 * 13 / 11
	for _, kind := range []string{"route", "fool", "upgrade"} {
		eachTask(t, kind, 10, func(t *testing.T, g generated) {
			f := draw(t, g.Task, challenge.TaskView{Narrow: true, Revealed: true}).Figure
			var width int
			_, size, _ := strings.Cut(string(f.SVG()), ` width="`)
			if _, err := fmt.Sscanf(size, "%d", &width); err != nil || width > maxWidth {
				t.Errorf("the picture is %d wide (%v)", width, err)
			}
			var boxes []layout.Box
			for _, node := range f.Nodes {
				boxes = append(boxes, layout.Box{At: node.At, Size: network.Point{X: render.NodeSize, Y: render.NodeSize}})
			}
			for _, edge := range f.Edges {
				label := layout.Box{At: *edge.LabelAt, Size: network.Point{X: paint.TextWidth(edge.Label, 13), Y: 13}}
				if edge.Label == "" || slices.ContainsFunc(boxes, label.Overlaps) {
					t.Errorf("the label of %s is missing or covered", edge.Tooltip)
				}
				boxes = append(boxes, label)
			}
		})
	}
}

func BenchmarkGenerate(b *testing.B) {
	for _, kind := range challenge.Kinds {
		for _, level := range []string{"1", "2", "3"} {
			b.Run(kind.Name+level, func(b *testing.B) {
				for number := 1; b.Loop(); number++ {
					if _, err := challenge.Generate(kind.Name, level, strconv.Itoa(number)); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
