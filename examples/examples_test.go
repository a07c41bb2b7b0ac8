package examples_test

import (
	"fmt"
	"math"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/examples"
	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/corpus"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/phrase"
)

// statedNumber passes over the digits in a name such as v1.
var statedNumber = regexp.MustCompile(`\b\d+(\.\d+)?\b`)

func TestEveryStatedNumberIsComputed(t *testing.T) {
	for _, example := range examples.All() {
		t.Run(example.Name, func(t *testing.T) {
			compute := facts[example.Name]
			if compute == nil {
				t.Fatal("add this example's numbers to facts")
			}
			var computed []string
			for _, number := range compute(open(t, example)) {
				computed = append(computed, phrase.Number(number))
			}
			if stated := statedNumber.FindAllString(example.Title+" "+example.Notice, -1); !slices.Equal(stated, computed) {
				t.Errorf("%q states %v, but the product computes %v", example.Notice, stated, computed)
			}
		})
	}
}

func TestEveryFileIsInTheGalleryUnderOneHeading(t *testing.T) {
	entries, err := os.ReadDir(".")
	if err != nil {
		t.Fatal(err)
	}
	for _, entry := range entries {
		name, extension, _ := strings.Cut(entry.Name(), ".")
		if _, found := examples.Find(name); !found && extension != "go" {
			t.Errorf("%s is not in the gallery", entry.Name())
		}
	}
	var topics []examples.Topic
	for _, example := range examples.All() {
		topics = append(topics, example.Topic)
		if !strings.HasPrefix(example.Text, "# "+example.Title+"\n# ") || strings.Contains(example.Notice, ". ") || !strings.HasSuffix(example.Notice, ".") {
			t.Errorf("%s must start with a title and one sentence", example.Name)
		}
	}
	if got := slices.Compact(topics); len(got) != 5 {
		t.Errorf("the topics come in the order %q", got)
	}
}

// A name is part of a public address.
func TestReleasedNamesStay(t *testing.T) {
	for name := range strings.FieldsSeq(`fd-is-not-hd near-double order-matters long-way-round direct-link fast-last-link
		misleading-cycle line-digraph clique layered grid radio-mesh running-example unsatisfiable tea-or-coffee`) {
		if _, found := examples.Find(name); !found {
			t.Errorf("%s is gone", name)
		}
	}
}

func TestThePapersNetworksAreMarkedAndMatchTheCorpus(t *testing.T) {
	links := func(file *format.File) (all []string) {
		for _, link := range file.Network.Links() {
			all = append(all, fmt.Sprint(file.Network.Node(link.From).Name, ">", file.Network.Node(link.To).Name, " ", link.Capacity))
		}
		return slices.Sorted(slices.Values(all))
	}
	for _, name := range []string{"fd-is-not-hd", "misleading-cycle", "line-digraph"} {
		t.Run(name, func(t *testing.T) {
			example, _ := examples.Find(name)
			if !example.Rebuilt {
				t.Error("it does not say that it is rebuilt")
			}
			text := must(os.ReadFile(corpus.Path(t, "paper/"+name+".csv")))
			theirs := must(format.Read(strings.NewReader(string(text)), format.Options{}))
			if got, want := links(open(t, example).file), links(theirs); !slices.Equal(got, want) {
				t.Errorf("got %q, want %q", got, want)
			}
		})
	}
}

func TestTheRadioMeshFollowsItsStatedLaw(t *testing.T) {
	example, _ := examples.Find("radio-mesh")
	law := regexp.MustCompile(`reach (\d+) m, .* carry (\d+) log2\(1 \+ \((\d+)/d\)\^(\d)\)`).FindStringSubmatch(example.Text)
	stated := func(i int) float64 { return must(strconv.ParseFloat(law[i], 64)) }
	s := open(t, example)
	for _, a := range s.file.Network.Nodes() {
		for _, b := range s.file.Network.Nodes() {
			d, want := math.Hypot(a.Position.X-b.Position.X, a.Position.Y-b.Position.Y), 0.0
			if d > 0 && d <= stated(1) {
				want = math.Round(stated(2) * math.Log2(1+math.Pow(stated(3)/d, stated(4))))
			}
			if got := s.link(a.Name, b.Name); got != want {
				t.Errorf("%s to %s, %.0f m apart, carries %v, want %v", a.Name, b.Name, d, got, want)
			}
		}
	}
}

func TestTheAnswersAgreeWithExhaustiveSearch(t *testing.T) {
	for _, example := range examples.All() {
		s := open(t, example)
		if want := algo.Exhaustive(t.Context(), s.file.Network, s.file.Ends).Capacity; s.Status != "optimal" || s.Capacity != want {
			t.Errorf("%s: got %v (%s), want %v", example.Name, s.Capacity, s.Status, want)
		}
	}
}
