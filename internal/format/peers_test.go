package format_test

import (
	"context"
	"encoding/json"
	"encoding/xml"
	"os/exec"
	"reflect"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/format/formattest"
)

// pipe runs another program on a text.
func pipe(t *testing.T, input, program string, args ...string) string {
	t.Helper()
	var complaints strings.Builder
	command := exec.CommandContext(t.Context(), program, args...)
	command.Stdin, command.Stderr = strings.NewReader(input), &complaints
	output, err := command.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%s", program, err, complaints.String())
	}
	return string(output)
}

func TestGraphvizOpensDOT(t *testing.T) {
	if _, err := exec.LookPath("dot"); err != nil {
		t.Skip("needs Graphviz's dot")
	}
	f := hostileChain()
	text := formattest.Written(t, f, "dot")
	var svg struct {
		Texts []string `xml:"g>g>text"`
	}
	if err := xml.Unmarshal([]byte(pipe(t, text, "dot", "-Tsvg")), &svg); err != nil {
		t.Fatal(err)
	}
	for _, name := range hostileNames {
		if !strings.ContainsAny(name, "\r\n") && !slices.Contains(svg.Texts, name) {
			t.Errorf("dot does not draw the name %q", name)
		}
	}

	const plain = "source a\ndestination \"b c\"\na -> \"b c\" 1.5\n\"b c\" -> \"é\\\\\" 1e-9\n"
	f = formattest.MustRead(t, plain, format.Options{})
	if back := formattest.MustRead(t, pipe(t, formattest.Written(t, f, "dot"), "dot"), format.Options{}); !formattest.SameLinks(f.Network, back.Network) || back.Ends != f.Ends {
		t.Errorf("dot's own output reads as\n%s", formattest.Written(t, back, "hdnet"))
	}
}

// python has NetworkX, or is empty. Debian's packages serve only the system's own.
var python = sync.OnceValue(func() string {
	for _, name := range []string{"python3", "/usr/bin/python3"} {
		if exec.CommandContext(context.Background(), name, "-c", "import importlib.util as u; assert u.find_spec('networkx')").Run() == nil {
			return name
		}
	}
	return ""
})

// networkX runs a Python program, after a few imports. To import NetworkX takes a second, so each test does it once.
// GraphML would import NumPy too, if it could.
func networkX(t *testing.T, input, program string) string {
	t.Helper()
	if python() == "" {
		t.Skip("needs Python with NetworkX")
	}
	return pipe(t, input, python(), "-c", "import inspect, json, sys; sys.modules['numpy'] = None; import networkx as nx\n"+program)
}

func TestNetworkXOpensExports(t *testing.T) {
	const program = `graphml, data = sys.stdin.buffer.read().split(b'\0')
options = {'edges': 'links'} if 'edges' in inspect.signature(nx.node_link_graph).parameters else {}
print(json.dumps([list(g.edges(data='capacity')) for g in (nx.parse_graphml(graphml.decode()), nx.node_link_graph(json.loads(data), **options))]))`
	f := hostileChain()
	var want [][]any
	for _, l := range f.Network.Links() {
		want = append(want, []any{f.Network.Node(l.From).Name, f.Network.Node(l.To).Name, l.Capacity})
	}
	var got [2][][]any
	printed := networkX(t, formattest.Written(t, f, "graphml")+"\x00"+formattest.Written(t, f, "json"), program)
	if err := json.Unmarshal([]byte(printed), &got); err != nil || !reflect.DeepEqual(got, [2][][]any{want, want}) {
		t.Errorf("NetworkX reads GraphML and JSON as %q: %v", got, err)
	}
}

func TestNetworkXExportsAreRead(t *testing.T) {
	const program = `g, out = nx.DiGraph(), sys.stdout.buffer
g.add_weighted_edges_from([(0, 1, 54), (1, 2, 100.5)])
for save in nx.write_graphml, nx.write_gml, nx.write_edgelist, nx.write_weighted_edgelist:
    save(g, out)
    out.write(b'\0')
out.write(json.dumps(nx.node_link_data(g)).encode())`
	texts := strings.Split(networkX(t, "", program), "\x00")
	if len(texts) != 5 {
		t.Fatalf("got %q", texts)
	}
	for _, text := range texts {
		if got := formattest.LinksOf(formattest.MustRead(t, text, format.Options{})); got != "0>1 54, 1>2 100.5" {
			t.Errorf("%s reads as %s", text, got)
		}
	}
}
