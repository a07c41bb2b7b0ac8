package render_test

import (
	"encoding/xml"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/exact"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/render"
	"github.com/hdroute/hdroute/internal/render/graphviz"
	"github.com/hdroute/hdroute/internal/render/routes"
	"github.com/hdroute/hdroute/web"
)

const twoWays = "S a 20\na D 20\nS b 15\nb D 100\n"

var runner = graphviz.New(graphviz.Options{Timeout: 2 * time.Minute})

func TestMain(m *testing.M) {
	graphviz.ServeIfChild()
	os.Exit(m.Run())
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// solved finds the three routes from S to D.
func solved(t testing.TB, net *network.Network) routes.Routing {
	ends := network.Ends{Source: net.Lookup("S"), Destination: net.Lookup("D")}
	return routes.Routing{
		Network: net, Ends: ends, Best: exact.Solve(t.Context(), net, ends, exact.Options{}).Route,
		Widest: algo.Widest(net, ends), Fewest: algo.FewestHops(net, ends),
	}
}

func parse(t *testing.T, text string) routes.Routing {
	t.Helper()
	file, problems := format.ReadNative(text)
	if len(problems) > 0 {
		t.Fatal(problems)
	}
	return solved(t, file.Network)
}

// chain joins S to D through relays, on links of 100.
func chain(relays ...string) *network.Builder {
	var b network.Builder
	names := slices.Concat([]string{"S"}, relays, []string{"D"})
	for i, name := range names[1:] {
		b.Connect(names[i], name, 100)
	}
	return &b
}

// element is a part of an SVG document.
type element struct {
	XMLName    xml.Name
	Attributes []xml.Attr `xml:",any,attr"`
	Text       string     `xml:",chardata"`
	Children   []element  `xml:",any"`
}

func parseSVG(t *testing.T, svg []byte) (root element) {
	t.Helper()
	if err := xml.Unmarshal(svg, &root); err != nil {
		t.Fatalf("%v in %.500s", err, svg)
	}
	return root
}

func (e element) attribute(name string) string {
	for _, a := range e.Attributes {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// all returns, in document order, the elements that have a tag or a class. The empty name matches every one.
func (e element) all(name string) (found []element) {
	if name == "" || e.XMLName.Local == name || slices.Contains(strings.Fields(e.attribute("class")), name) {
		found = append(found, e)
	}
	for _, child := range e.Children {
		found = append(found, child.all(name)...)
	}
	return found
}

func (e element) texts() (texts []string) {
	for _, text := range e.all("text") {
		texts = append(texts, text.Text)
	}
	return texts
}

// edgesOf lists the edges of one role, as "from>to".
func edgesOf(f *render.Figure, role render.Role) string {
	var edges []string
	for _, e := range f.Edges {
		if e.Role == role {
			edges = append(edges, f.Nodes[e.From].Label+">"+f.Nodes[e.To].Label)
		}
	}
	return strings.Join(edges, " ")
}

func wantWords(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("no %q in %.600q", part, text)
		}
	}
}

func readStyles(name string) string {
	return string(must(web.Embedded()).File("css/" + name).Content)
}
