package format_test

import (
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/format/formattest"
)

// FuzzAnyFormat mixes the syntaxes, which tries recognition by content hardest.
func FuzzAnyFormat(f *testing.F) {
	for _, name := range format.Writable() {
		f.Add(formattest.Written(f, formattest.MustRead(f, "S -> a 54\na <-> D 100.5\nnode a at 1 2 label x", format.Options{}), name))
	}
	formattest.Fuzz(f, "", []formattest.Reading{{Text: ",a,b\na,0,1\nb,2,0"}, {Text: "graph [ edge [ source 1 target 2 value 3 ] ]"}, {Text: "p max 2 1\na 1 2 3"}})
}

func TestNodesKeepLabelsAndPlaces(t *testing.T) {
	for text, want := range map[string]string{
		`digraph { node [label="\N"] a [label="Caf&eacute;\nroof", pos="10,20!"] }`:                       `node a at 10 -20 label "Café\nroof"`,
		`graph [ node [ id 0 label "S" graphics [ x 1 y 2 ] ] node [ id 1 label "&#233;" ] ]`:             "source 0\n" + `node 0 at 1 2 label "S"` + "\n" + `node 1 label "é"`,
		`graph [ node [ id 0 Latitude 39.2 Longitude 9.1 ] ]`:                                             "node 0 geo 39.2 9.1",
		`{"links":[],"nodes":[{"node_id":"a","hostname":"h","location":{"latitude":50,"longitude":-6}}]}`: `node a label "h" geo 50 -6`,
		`{"graph":{"source":"a survey"},"links":[],"nodes":[{"id":"a","pos":[0.5, 1]}]}`:                  "node a at 0.5 1",
		"p max 2 0\nn 2 s\nn 1 t\n": "source 2\ndestination 1\nnode 1\nnode 2",
		`<graphml><graph><node id="a"><data key="g"><y:Shape><y:Geometry x="3" y="4"/><y:NodeLabel>A</y:NodeLabel></y:Shape></data></node></graph></graphml>`: `node a at 3 4 label "A"`,
	} {
		if got := strings.TrimSpace(formattest.Written(t, formattest.MustRead(t, text, format.Options{}), "hdnet")); got != want {
			t.Errorf("%s\ngives %s\nwant  %s", text, got, want)
		}
	}
}
