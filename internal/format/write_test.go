package format_test

import (
	"encoding/csv"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/format/formattest"
	"github.com/hdroute/hdroute/internal/network"
)

func TestMain(m *testing.M) { formattest.Main(m) }

var hostileNames = []string{
	"<script>", `a"b`, `\N`, "50%_x", "=1+1", "'=1+1", "-1", "@x", "+x", " =x", "%3", "#a", "//a", `a\`, `\"`, "&lt;", "]]>", "a\nb", "a\r\nb", " a ", "a\tb",
	"source", "target", "destination", "node", "edge", "capacity", "unit", "to", "-", "S", "D", "0", "1", "1.0", "NaN", "null", "--", "a->b", "<->", "a,b", "a;b", "a|b",
	"{'a': 1}", "sep=;", "---", "```", "total", "é", "e\u0301", "東京", "👩‍🔧", "\ufeffa", "\u202ea", "\u2028",
}

func anyName() *rapid.Generator[string] {
	return rapid.OneOf(rapid.SampledFrom(hostileNames), rapid.StringMatching(`[-\t\n\r -/0-2:-@a-c\[-_é]{1,5}`))
}

func anyCapacity() *rapid.Generator[float64] {
	return rapid.OneOf(rapid.SampledFrom([]float64{1, 1.234, 20}), rapid.Float64Range(network.MinCapacity, network.MaxCapacity))
}

func anyFile(t *rapid.T) *format.File {
	var b network.Builder
	names := rapid.SliceOfNDistinct(anyName(), 2, 6, rapid.ID).Draw(t, "names")
	for _, name := range names {
		node := b.Node(b.AddNode(name))
		if label := anyName().Draw(t, "label"); label != name && rapid.Bool().Draw(t, "labelled") {
			node.Label = label
		}
		if rapid.Bool().Draw(t, "placed") {
			node.Position = &network.Point{X: rapid.Float64Range(-1e9, 1e9).Draw(t, "x"), Y: rapid.Float64Range(-1e9, 1e9).Draw(t, "y")}
		}
		if rapid.Bool().Draw(t, "located") {
			node.Coordinates = &network.Coordinates{Latitude: rapid.Float64Range(-90, 90).Draw(t, "latitude"), Longitude: 13.405}
		}
	}
	anyNode := rapid.Map(rapid.IntRange(0, len(names)-1), func(i int) network.NodeID { return network.NodeID(i) })
	b.AddLink(1, 0, 1)
	for range rapid.IntRange(0, 8).Draw(t, "links") {
		from, to, capacity := anyNode.Draw(t, "from"), anyNode.Draw(t, "to"), anyCapacity().Draw(t, "capacity")
		if b.AddLink(from, to, capacity); rapid.Bool().Draw(t, "two-way") {
			b.AddLink(to, from, capacity)
		}
	}
	ends := rapid.SliceOfNDistinct(anyNode, 2, 2, rapid.ID).Draw(t, "ends")
	measure := rapid.SampledFrom([]network.Measure{
		{}, {Unit: "kbit/s"}, {Unit: "bit/s"}, {Unit: "MB/s"}, {Unit: network.SpectralEfficiency}, {Score: network.Quality}, {Score: network.InverseCost},
	}).Draw(t, "measure")
	return &format.File{Network: b.Build().WithMeasure(measure), Ends: network.Ends{Source: ends[0], Destination: ends[1]}}
}

func TestRoundTrip(t *testing.T) {
	for _, name := range format.Writable() {
		t.Run(name, rapid.MakeCheck(func(r *rapid.T) {
			f := anyFile(r)
			text := formattest.Written(t, f, name)
			back, err := format.Read(strings.NewReader(text), format.Options{})
			switch {
			case err != nil:
				r.Fatalf("%v in\n%s", err, text)
			case back.Summary.Format != name || !formattest.SameLinks(f.Network, back.Network):
				r.Fatalf("read as %s: %s\n%s", back.Summary.Format, formattest.LinksOf(back), text)
			case back.Network.Measure() != f.Network.Measure() || back.Summary.Guesses != nil:
				r.Fatalf("read as %+v with the guesses %v:\n%s", back.Network.Measure(), back.Summary.Guesses, text)
			case name != "csv" && (back.Ends != f.Ends || !reflect.DeepEqual(back.Network.Nodes(), f.Network.Nodes())):
				r.Fatalf("other nodes or ends:\n%s\n%s", formattest.Written(t, back, "hdnet"), text)
			}
		}))
	}
}

// hostileChain links the hostile names in a row.
func hostileChain() *format.File {
	var b network.Builder
	for i := 1; i < len(hostileNames); i++ {
		b.Connect(hostileNames[i-1], hostileNames[i], float64(i)/7)
	}
	return &format.File{Network: b.Build(), Ends: network.Ends{Source: 0, Destination: 1}}
}

func TestCSVHoldsNoFormula(t *testing.T) {
	rows, err := csv.NewReader(strings.NewReader(formattest.Written(t, hostileChain(), "csv"))).ReadAll()
	if err != nil || len(rows) != len(hostileNames) {
		t.Fatalf("%d rows: %v", len(rows), err)
	}
	for _, cell := range slices.Concat(rows...) {
		if strings.ContainsAny(strings.TrimLeft(cell, " ")[:1], "=+-@\t\r") {
			t.Errorf("a spreadsheet would run %q", cell)
		}
	}
}

func TestOmitted(t *testing.T) {
	f := formattest.MustRead(t, "source a\na -> b 1\nnode c at 1 2 label x\n", format.Options{})
	if got, want := format.Omitted(f, "csv"), "CSV holds only links, so it leaves out the choice of ends, labels, positions and 1 node without links."; got != want {
		t.Errorf("got %q", got)
	}
	if got := format.Omitted(f, "dot") + format.Omitted(formattest.MustRead(t, "S -> D 1", format.Options{}), "csv"); got != "" {
		t.Errorf("nothing is omitted, but got %q", got)
	}
}

func TestGraphMLRefusesWhatXMLCannotSpell(t *testing.T) {
	var text strings.Builder
	if err := format.Write(&text, formattest.MustRead(t, `"\u001b" -> b 1`, format.Options{}), "graphml"); err == nil || text.Len() > 0 {
		t.Errorf("wrote %q with the error %v", text.String(), err)
	}
}
