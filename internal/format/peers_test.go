package format_test

import (
	"encoding/json"
	"encoding/xml"
	"os/exec"
	"reflect"
	"slices"
	"strings"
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

// networkX finds a Python that has NetworkX. Debian's packages serve only the system's own.
func networkX(t *testing.T) string {
	for _, python := range []string{"python3", "/usr/bin/python3"} {
		if exec.CommandContext(t.Context(), python, "-c", "import networkx").Run() == nil {
			return python
		}
	}
	t.Skip("needs Python with NetworkX")
	return ""
}

func TestNetworkXOpensExports(t *testing.T) {
	python, f := networkX(t), hostileChain()
	var want [][]any
	for _, l := range f.Network.Links() {
		want = append(want, []any{f.Network.Node(l.From).Name, f.Network.Node(l.To).Name, l.Capacity})
	}
	for name, load := range map[string]string{
		"graphml": "nx.read_graphml(sys.stdin.buffer)",
		"json":    "nx.node_link_graph(json.load(sys.stdin.buffer), **({'edges': 'links'} if 'edges' in inspect.signature(nx.node_link_graph).parameters else {}))",
	} {
		program := "import inspect, json, sys, networkx as nx; print(json.dumps(list(" + load + ".edges(data='capacity'))))"
		var got [][]any
		if err := json.Unmarshal([]byte(pipe(t, formattest.Written(t, f, name), python, "-c", program)), &got); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("NetworkX reads %s as %q: %v", name, got, err)
		}
	}
}

func TestNetworkXExportsAreRead(t *testing.T) {
	python := networkX(t)
	const graph = "import json, sys, networkx as nx; g = nx.DiGraph(); g.add_weighted_edges_from([(0, 1, 54), (1, 2, 100.5)]); out = sys.stdout.buffer; "
	for _, save := range []string{"nx.write_graphml(g, out)", "nx.write_gml(g, out)", "nx.write_edgelist(g, out)", "nx.write_weighted_edgelist(g, out)", "print(json.dumps(nx.node_link_data(g)))"} {
		if got := formattest.LinksOf(formattest.MustRead(t, pipe(t, "", python, "-c", graph+save), format.Options{})); got != "0>1 54, 1>2 100.5" {
			t.Errorf("%s reads as %s", save, got)
		}
	}
}
