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
	links  map[linkName]float64
	// marks holds a node's name and the edit that marked it.
	marks map[[2]string]bool
}

type linkName struct {
	ends   [2]string
	medium network.Medium
}

func linksMeant(e hdnet.Edit, words string) []linkName {
	medium, _ := hdnet.ParseMedium(words)
	links := []linkName{{[2]string{e.From, e.To}, medium}}
	if e.TwoWay {
		links = append(links, linkName{[2]string{e.To, e.From}, medium.Reversed()})
	}
	return links
}

func (d drawing) mark(name string, op hdnet.Op, on bool) {
	if delete(d.marks, [2]string{name, string(op)}); on {
		d.marks[[2]string{name, string(op)}] = true
	}
}

func drawingOf(t *rapid.T, text string) (drawing, *format.File) {
	f, errs := format.ReadNative(text)
	if errs != nil {
		t.Fatalf("%v in\n%s", errs, text)
	}
	d := drawing{map[string]*network.Point{}, map[linkName]float64{}, map[[2]string]bool{}}
	for _, node := range f.Network.Nodes() {
		d.places[node.Name] = node.Position
		d.mark(node.Name, hdnet.SetFullDuplex, node.FullDuplex)
		d.mark(node.Name, hdnet.SetGateway, node.Gateway)
	}
	for id, l := range f.Network.Links() {
		d.links[linkName{[2]string{f.Network.Node(l.From).Name, f.Network.Node(l.To).Name}, f.Network.Medium(network.LinkID(id))}] = l.Capacity
	}
	return d, f
}

func (d drawing) apply(e hdnet.Edit) {
	pairs := linksMeant(e, e.Medium)
	switch e.Op {
	case "add-node", "move-node":
		d.places[e.Name] = e.At
	case "rename-node", "remove-node":
		place := d.places[e.Name]
		if delete(d.places, e.Name); e.Op == "rename-node" {
			d.places[e.NewName] = place
		}
		for mark := range maps.Clone(d.marks) {
			if mark[0] == e.Name {
				if delete(d.marks, mark); e.Op == "rename-node" {
					d.mark(e.NewName, hdnet.Op(mark[1]), true)
				}
			}
		}
		for pair, capacity := range maps.Clone(d.links) {
			for end := range pair.ends {
				if pair.ends[end] == e.Name {
					if delete(d.links, pair); e.Op == "rename-node" {
						pair.ends[end] = e.NewName
						d.links[pair] = capacity
					}
				}
			}
		}
	case "set-link":
		for _, pair := range pairs {
			d.links[pair] = e.Capacity
			for _, name := range pair.ends {
				place := d.places[name]
				d.places[name] = place
			}
		}
	case "set-medium":
		for i, next := range linksMeant(e, e.NewMedium) {
			if capacity, ok := d.links[pairs[i]]; ok {
				delete(d.links, pairs[i])
				d.links[next] = capacity
			}
		}
	case "set-full-duplex", "set-gateway":
		d.mark(e.Name, e.Op, e.On)
	case "remove-link":
		for _, pair := range pairs {
			delete(d.links, pair)
		}
	}
}

func anyEdit(t *rapid.T) hdnet.Edit {
	name := rapid.SampledFrom([]string{"S", "D", "a", "b", "node", "x \"y\"\n#"})
	medium := rapid.SampledFrom([]string{"", "", "cable", "on x y", "on y x"})
	return hdnet.Edit{
		Medium: medium.Draw(t, "medium"), NewMedium: medium.Draw(t, "new medium"), On: rapid.Bool().Draw(t, "on"),
		Op: rapid.SampledFrom([]hdnet.Op{hdnet.AddNode, hdnet.MoveNode, hdnet.RenameNode, hdnet.RemoveNode, hdnet.SetLink, hdnet.SetLink, hdnet.RemoveLink, hdnet.SetSource, hdnet.SetDestination,
			hdnet.SetMedium, hdnet.SetMedium, hdnet.SetMedium, hdnet.SetFullDuplex, hdnet.SetGateway}).Draw(t, "op"),
		Name: name.Draw(t, "name"), NewName: name.Draw(t, "new name"), From: name.Draw(t, "from"), To: name.Draw(t, "to"),
		At:       &network.Point{X: float64(rapid.IntRange(-9, 9).Draw(t, "x")), Y: 1},
		Capacity: float64(rapid.IntRange(1, 3).Draw(t, "capacity")), TwoWay: rapid.Bool().Draw(t, "two-way"),
	}
}

func TestApplyAgreesWithModel(t *testing.T) {
	const start = "# one\nS <-> a 2 # two\na S 3\na -> D 1\n\n# three\nD <-> a 1\nb b 1\nnode b at 1 1\nnode b label x gateway\nS <-> a 3 on x y\nS <-> D 2 cable\nD a 2 on y x\nD <-> S 1 on x y"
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
