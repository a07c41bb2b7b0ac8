package hdnet_test

import (
	"maps"
	"reflect"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/hdnet"
	"github.com/hdroute/hdroute/internal/network"
)

// drawing is the plain model of what edits do.
type drawing struct {
	places map[string]*network.Point
	links  map[[2]string]float64
}

func drawingOf(t *rapid.T, text string) (drawing, *format.File) {
	f, errs := format.ReadNative(text)
	if errs != nil {
		t.Fatalf("%v in\n%s", errs, text)
	}
	d := drawing{map[string]*network.Point{}, map[[2]string]float64{}}
	for _, node := range f.Network.Nodes() {
		d.places[node.Name] = node.Position
	}
	for _, l := range f.Network.Links() {
		d.links[[2]string{f.Network.Node(l.From).Name, f.Network.Node(l.To).Name}] = l.Capacity
	}
	return d, f
}

func (d drawing) apply(e hdnet.Edit) {
	pairs := [][2]string{{e.From, e.To}}
	if e.TwoWay {
		pairs = append(pairs, [2]string{e.To, e.From})
	}
	switch e.Op {
	case "add-node", "move-node":
		d.places[e.Name] = e.At
	case "rename-node", "remove-node":
		place := d.places[e.Name]
		if delete(d.places, e.Name); e.Op == "rename-node" {
			d.places[e.NewName] = place
		}
		for pair, capacity := range maps.Clone(d.links) {
			for end := range pair {
				if pair[end] == e.Name {
					if delete(d.links, pair); e.Op == "rename-node" {
						pair[end] = e.NewName
						d.links[pair] = capacity
					}
				}
			}
		}
	case "set-link":
		for _, pair := range pairs {
			d.links[pair] = e.Capacity
			for _, name := range pair {
				place := d.places[name]
				d.places[name] = place
			}
		}
	case "remove-link":
		for _, pair := range pairs {
			delete(d.links, pair)
		}
	}
}

func anyEdit(t *rapid.T) hdnet.Edit {
	name := rapid.SampledFrom([]string{"S", "D", "a", "b", "node", "x \"y\"\n#"})
	return hdnet.Edit{
		Op:   rapid.SampledFrom([]hdnet.Op{hdnet.AddNode, hdnet.MoveNode, hdnet.RenameNode, hdnet.RemoveNode, hdnet.SetLink, hdnet.SetLink, hdnet.RemoveLink, hdnet.SetSource, hdnet.SetDestination}).Draw(t, "op"),
		Name: name.Draw(t, "name"), NewName: name.Draw(t, "new name"), From: name.Draw(t, "from"), To: name.Draw(t, "to"),
		At:       &network.Point{X: float64(rapid.IntRange(-9, 9).Draw(t, "x")), Y: 1},
		Capacity: float64(rapid.IntRange(1, 3).Draw(t, "capacity")), TwoWay: rapid.Bool().Draw(t, "two-way"),
	}
}

func TestApplyAgreesWithModel(t *testing.T) {
	const start = "# one\nS <-> a 2 # two\na S 3\na -> D 1\n\n# three\nD <-> a 1\nb b 1\nnode b at 1 1\nnode b label x"
	rapid.Check(t, func(t *rapid.T) {
		text := start
		model, _ := drawingOf(t, text)
		var batch []hdnet.Edit
		for range 25 {
			e := anyEdit(t)
			next, err := hdnet.Apply(text, []hdnet.Edit{e})
			if err != nil {
				continue
			}
			model.apply(e)
			got, f := drawingOf(t, next)
			if !reflect.DeepEqual(got, model) {
				t.Fatalf("%+v turns\n%s\ninto\n%s", e, text, next)
			}
			if chosen := f.Network.Lookup(e.Name); e.Op == "set-source" && f.Ends.Source != chosen || e.Op == "set-destination" && f.Ends.Destination != chosen {
				t.Fatalf("%+v gives\n%s", e, next)
			}
			text, batch = next, append(batch, e)
		}
		atOnce, err := hdnet.Apply(start, batch)
		if got, _ := drawingOf(t, atOnce); err != nil || !reflect.DeepEqual(got, model) {
			t.Fatalf("one batch gives %v\n%s\nand single edits\n%s", err, atOnce, text)
		}
		for _, comment := range []string{"# one", "# two", "# three"} {
			if !strings.Contains(text, comment) {
				t.Fatalf("%q is gone from\n%s", comment, text)
			}
		}
	})
}
