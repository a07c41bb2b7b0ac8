package format_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/format/formattest"
)

// NetworkX's default key is "links" before version 3.6 and "edges" from then on. Whichever is installed tries both.
func TestEveryNetworkXOpensJSON(t *testing.T) {
	const program = `data = json.load(sys.stdin)
keyword = 'edges' if 'edges' in inspect.signature(nx.node_link_graph).parameters else 'link'
for options in {}, {keyword: 'links'}, {keyword: 'edges'}:
    print(list(nx.node_link_graph(data, **options).edges(data='capacity')))`
	f := formattest.MustRead(t, "S -> a 54\na -> D 100.5", format.Options{})
	want := strings.Repeat("[('S', 'a', 54), ('a', 'D', 100.5)]\n", 3)
	if got := networkX(t, formattest.Written(t, f, "json"), program); got != want {
		t.Errorf("NetworkX reads\n%s", got)
	}
}

func TestWrittenJSONHasEachLinkOnce(t *testing.T) {
	f := formattest.MustRead(t, "S -> a 54\na -> D 100.5", format.Options{})
	back := formattest.MustRead(t, formattest.Written(t, f, "json"), format.Options{MaxLinks: 2})
	if formattest.LinksOf(back) != formattest.CleanLinks || len(back.Summary.Notes) > 0 {
		t.Errorf("got %s with %q", formattest.LinksOf(back), back.Summary.Notes)
	}
}

func TestNetworkXJSONIsRead(t *testing.T) {
	// Each line is one way to save one kind of graph. The ids are numbers out of order, or tuples.
	const program = `for kind in nx.DiGraph, nx.MultiDiGraph, nx.Graph, nx.MultiGraph:
    for a, b, c in (2, 0, 1), ((0, 0), (0, 1), (1, 1)):
        g = kind(source=a)
        g.add_edge(a, b, rate=54, Source='survey')
        g.add_edge(b, c, rate=100.5, Source='survey')
        for save in nx.node_link_data, nx.adjacency_data, nx.cytoscape_data:
            print(json.dumps(save(g)))`
	lines := strings.Split(strings.TrimSpace(networkX(t, "", program)), "\n")
	if len(lines) != 24 {
		t.Fatalf("got %d graphs", len(lines))
	}
	for i, text := range lines {
		names := [][]any{{"2", "0", "1"}, {"[0,0]", "[0,1]", "[1,1]"}}[i/3%2]
		arrow := []string{"->", "<->"}[i/12]
		native := fmt.Sprintf(strings.ReplaceAll("%[1]q ARROW %[2]q 54\n%[2]q ARROW %[3]q 100.5", "ARROW", arrow), names...)
		f, want := formattest.MustRead(t, text, format.Options{}), formattest.MustRead(t, native, format.Options{})
		if formattest.LinksOf(f) != formattest.LinksOf(want) || f.Summary.Nodes != 3 || f.Ends.Source != 0 || len(f.Summary.Guesses) > 0 {
			t.Errorf("%s reads as %s, %+v", text, formattest.LinksOf(f), f.Summary)
		}
	}
}
