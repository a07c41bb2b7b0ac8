package dot_test

import (
	"fmt"
	"math/rand/v2"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/dot"
)

// generator writes DOT over so few names that nodes, keys and subgraphs keep meeting again.
type generator struct {
	*rand.Rand
	strict   bool
	operator string
}

func (g generator) pick(choices ...string) string { return choices[g.IntN(len(choices))] }

func (g generator) some(most int, separator string, part func() string) string {
	parts := make([]string, 1+g.IntN(most))
	for i := range parts {
		parts[i] = part()
	}
	return strings.Join(parts, separator)
}

func (g generator) node() string {
	return g.pick("a", "b", "c", "A", `"a"`, `"b" + ""`, "<c>", "-1.5", `"d e"`, `"a:n"`, "\"d \\\ne\"") + g.pick("", "", "", ":p", ":p:sw")
}

func (g generator) attributes(keyed bool) string {
	return g.some(2, "", func() string {
		return "[" + g.some(2, g.pick(",", ";", " "), func() string {
			if keyed && g.IntN(3) == 0 {
				return "key=" + g.pick("1", "2", `"1"`)
			}
			return g.pick("rate", "rate", `"rate"`, "Rate", "dir") + "=" + g.pick("1", "2", "3.5", `"4"`, `"5" + "6"`, `""`, "both", "<7>")
		}) + "]"
	})
}

func (g generator) end(depth int) string {
	if depth < 3 && g.IntN(4) == 0 {
		return g.pick("", "subgraph ", "subgraph s ", "subgraph s ", `SubGraph "t" `) + g.block(depth+1)
	}
	return g.some(1+g.IntN(4)/3, ",", g.node)
}

func (g generator) block(depth int) string {
	return "{" + g.some(7-2*depth, g.pick(";", "\n", " /* } */ ", "; // ->\n"), func() string {
		switch g.IntN(8) {
		case 0, 1:
			return g.pick("edge", "Edge", "node") + g.attributes(true)
		case 2:
			return g.pick("rate=9", "graph [rate=8]")
		}
		// Against its own rule for strict graphs, Graphviz 2.43 lets a new key make a second edge within a subgraph, or with
		// the ends of an undirected edge swapped. That is not followed.
		return g.some(3, g.operator, func() string { return g.end(depth) }) + g.pick("", g.attributes(!g.strict || depth == 0 && g.operator == "->"))
	}) + "}"
}

func randomGraph(seed uint64) string {
	g := generator{Rand: rand.New(rand.NewPCG(seed, 1)), operator: "--"}
	header := "graph "
	if g.IntN(2) == 0 {
		header, g.operator = "digraph ", "->"
	}
	if g.strict = g.IntN(3) == 0; g.strict {
		header = "strict " + header
	}
	return header + g.block(0) + "\n"
}

// listing has gvpr print what listed does. It declares the attributes first, to spare the warnings.
const listing = `BEG_G { string names[int]; int i; split("rate Rate dir", names);
		for (names[i]) { if (!isAttr($G, "N", names[i])) setDflt($G, "N", names[i], ""); if (!isAttr($G, "E", names[i])) setDflt($G, "E", names[i], ""); } }
	N { printf("%s|%s|%s|%s\n", $.name, aget($, "rate"), aget($, "Rate"), aget($, "dir")) }
	E { printf("%s>%s|%s|%s|%s\n", $.tail.name, $.head.name, aget($, "rate"), aget($, "Rate"), aget($, "dir")) }
	END_G { printf("end\n") }`

func listed(t *testing.T, text string) (lines []string) {
	add := func(name string, list dot.Attributes) {
		lines = append(lines, fmt.Sprintf("%s|%s|%s|%s\n", name, list.Get("rate"), list.Get("Rate"), list.Get("dir")))
	}
	g, err := dot.Parse(text, collect.New(text, collect.Options{}, dot.Format))
	if err == nil {
		err = g.Walk(dot.Visitor{
			Node: func(n dot.Node) *fault.Error { add(n.Name, n.Attributes); return nil },
			Edge: func(e dot.Edge) *fault.Error { add(e.Tail+">"+e.Head, e.Attributes); return nil },
		})
	}
	if err != nil {
		t.Fatalf("%v in\n%s", err, text)
	}
	slices.Sort(lines)
	return lines
}

func TestWalkAgreesWithGvpr(t *testing.T) {
	if _, err := exec.LookPath("gvpr"); err != nil {
		t.Skip("needs Graphviz's gvpr")
	}
	graphs := make([]string, 1000)
	for seed := range graphs {
		graphs[seed] = randomGraph(uint64(seed))
	}
	var complaints strings.Builder
	gvpr := exec.CommandContext(t.Context(), "gvpr", listing)
	gvpr.Stdin, gvpr.Stderr = strings.NewReader(strings.Join(graphs, "")), &complaints
	output, err := gvpr.Output()
	listings := strings.Split(string(output), "end\n")
	if err != nil || len(listings) != len(graphs)+1 {
		t.Fatalf("gvpr listed %d graphs: %v\n%s", len(listings)-1, err, complaints.String())
	}
	for seed, text := range graphs {
		if got, want := listed(t, text), slices.Sorted(strings.Lines(listings[seed])); !slices.Equal(got, want) {
			t.Fatalf("seed %d:\n%sgot\n%s\nbut gvpr has\n%s", seed, text, got, want)
		}
	}
}
