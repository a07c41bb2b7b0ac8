package format_test

import (
	"bytes"
	"errors"
	"math"
	"reflect"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/format/formattest"
)

type importer func([]byte, format.Options) (*format.Imported, error)

func mustImport(t *testing.T, text string, o format.Options) *format.Imported {
	t.Helper()
	imported, err := format.Import([]byte(text), o)
	if err != nil {
		t.Fatalf("%v in\n%s", err, text)
	}
	return imported
}

func TestImportTellsFormulasFromNetworks(t *testing.T) {
	importFormula := func(data []byte, o format.Options) (*format.Imported, error) {
		return format.ImportFormula(bytes.NewReader(data), o)
	}
	for _, c := range []struct {
		name       string
		read       importer
		text, want string
	}{
		{"native text", format.Import, "S -> D 1", "network"},
		{"names with a formula's signs", format.Import, "from,to,rate\nR&D,this or (that),1\n", "network"},
		{"a table with bars", format.Import, "a|b|1\nb|c|2\n", "network"},
		{"a flow problem", format.Import, "p max 2 1\na 1 2 5\n", "network"},
		{"CNF", format.Import, "c made by hand\np cnf 2 1\n1 -2 0\n", "formula"},
		{"signs", format.Import, "(a | b) & (!a | c)", "formula"},
		{"words", format.Import, "(a or b) and (not a or c)", "formula"},
		{"a bare name", format.Import, "hello", "line 1: expected a link"},
		{"a broken network with a sign", format.Import, "from,to,rate\nR&D,b,1\nb,c,x\n", `line 3: capacity "x"`},
		{"nothing", format.Import, " \n", "line 1: the file is empty"},
		{"only a network", importNetwork, "S -> D 1", "network"},
		{"no network", importNetwork, "p cnf 2 1\n1 -2 0\n", "line 1: this is a formula"},
		{"only a formula", importFormula, "a|b", "formula"},
		{"no formula", importFormula, "S -> D 1", "line 1"},
	} {
		var got string
		switch imported, err := c.read([]byte(c.text), format.Options{}); {
		case err != nil:
			got = err.Error()
		case imported.File != nil && imported.Formula == nil:
			got = "network"
		case imported.Formula != nil && imported.File == nil && imported.Text == c.text:
			got = "formula"
		}
		if !strings.HasPrefix(got, c.want) {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}

func TestBrokenFormulaGetsTheFormulasError(t *testing.T) {
	for _, text := range []string{"(a or b) and (c", "p cnf 2 1\n1 x 0\n"} {
		_, got := format.Import([]byte(text), format.Options{})
		if _, want := format.ImportFormula(strings.NewReader(text), format.Options{}); got == nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%q gives %v, want %v", text, got, want)
		}
	}
}

func TestImportAsksAboutWhatIsBoth(t *testing.T) {
	_, err := format.Import([]byte("a|b"), format.Options{})
	if q, ok := errors.AsType[*format.Question](err); !ok || q.Option != "default_capacity" || q.Formula == nil || q.Formula.Formula == nil {
		t.Errorf("got %#v", err)
	}
	if got := mustImport(t, "a|b", format.Options{DefaultCapacity: 2}).Text; got != "a -> b 2\n" {
		t.Errorf("the answer gives %q", got)
	}
}

func TestImportKeepsNativeTextAndConvertsTheRest(t *testing.T) {
	const native = "# mine\nS  ->  D 4\nnode S at 0 0\nnode D at 1 0\n"
	for _, c := range []struct {
		text    string
		options format.Options
		want    string
	}{
		{native, format.Options{}, native},
		{native, format.Options{InputFormat: "hdnet", Encoding: "utf-8", MaxLinks: 9}, native},
		{"# mine\na -> b 4\n", format.Options{Metric: "cost"}, "unit 1/cost\na -> b 0.25\n"},
		{"```\na -> b 4\n```", format.Options{}, "a -> b 4\n"},
		{"from,to,rate_kbps\na,b,4\n", format.Options{}, "unit kbit/s\na -> b 4\n"},
	} {
		if got := mustImport(t, c.text, c.options); got.Text != c.want || got.Converted != (c.want != c.text) {
			t.Errorf("%q with %+v gives %+v, want %q", c.text, c.options, got, c.want)
		}
	}
}

func TestImportScalesPositions(t *testing.T) {
	for _, c := range []struct {
		name, x     string
		least, most float64
	}{{"from 0 to 1", "0.5", 60, 600}, {"pixels", "150.5", 150.5, 150.5}, {"metres on a map", "90000", 60, 600}} {
		imported := mustImport(t, `{"nodes":[{"id":"a","pos":[0,0]},{"id":"b","pos":[`+c.x+`,0]}],"links":[{"source":"a","target":"b","rate":1}]}`, format.Options{})
		nodes := imported.File.Network.Nodes()
		if apart := math.Abs(nodes[1].Position.X - nodes[0].Position.X); apart < c.least || apart > c.most {
			t.Errorf("%s: the nodes are %v pixels apart", c.name, apart)
		}
		if kept := formattest.MustRead(t, imported.Text, format.Options{}); !reflect.DeepEqual(kept.Network.Nodes(), nodes) {
			t.Errorf("%s: the text has other positions than the network:\n%s", c.name, imported.Text)
		}
	}
}

func importNetwork(data []byte, o format.Options) (*format.Imported, error) {
	content, err := format.Decode(strings.NewReader(string(data)), o)
	if err != nil {
		return nil, err
	}
	return content.ImportNetwork()
}
