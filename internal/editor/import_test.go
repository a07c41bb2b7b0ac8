package editor

import (
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/picture"
)

func mustImport(t *testing.T, text string, options format.Options) *Imported {
	t.Helper()
	imported, err := Import([]byte(text), options)
	if err != nil {
		t.Fatal(err)
	}
	return imported
}

func TestImportGivesNativeText(t *testing.T) {
	const chain = "source S\ndestination D\nS -> D 4\n"
	for _, c := range []struct {
		name, text string
		options    format.Options
		want       string
		plain      bool
	}{
		{name: "comments stay", text: "# mine\r\nS   D 4\r\nnode S\r\n", want: "# mine\nS   D 4\nnode S\n", plain: true},
		{name: "an option rewrites", text: "S -> D 4", options: format.Options{Undirected: true}, want: strings.Replace(chain, "->", "<->", 1), plain: true},
		{name: "a fence goes", text: "```\nS -> D 4\n```", want: chain, plain: true},
		{name: "rates", text: "from,to,rate\nS,D,4\n", want: chain, plain: true},
		{name: "a unit is remembered", text: "S,D,4 kbps\n", want: "unit kbit/s\n" + chain, plain: true},
		{name: "weights may be costs", text: "from,to,weight\nS,D,4\n", want: chain},
		{name: "costs", text: "from,to,cost\nS,D,0.25\n", want: "unit 1/cost\n" + chain},
		{name: "something is left out", text: "S,D,4\nS,S,1\n", want: chain},
	} {
		t.Run(c.name, func(t *testing.T) {
			if got := mustImport(t, c.text, c.options).Network; got.Text != c.want || got.Plain != c.plain {
				t.Errorf("got %q, plain %v", got.Text, got.Plain)
			}
		})
	}
}

func TestImportScalesPositionsToPixels(t *testing.T) {
	imported := mustImport(t, `graph { a [pos="0,0"] b [pos="0.5,0"] a -- b [weight=1] }`, format.Options{})
	file, errs := format.ReadNative(imported.Network.Text)
	if errs != nil || file.Network.Node(1).Position.X < 60 {
		t.Errorf("%v in\n%s", errs, imported.Network.Text)
	}
}

func TestImportTellsFailuresApart(t *testing.T) {
	for text, want := range map[string]string{
		"p cnf 1 1\n1 0\n":           "formula",
		"(a | b) & (!a | c)":         "formula",
		"a|b\nc|d\n":                 "question",
		"1 2\n2 3\n":                 "question",
		"from,to,up,down\na,b,1,2\n": "question",
		"hello\n":                    "error",
		"a,b,1\nb,c,-1\n":            "error",
	} {
		imported := mustImport(t, text, format.Options{})
		for outcome, is := range map[string]bool{
			"network": imported.Network != nil, "formula": imported.Formula == text,
			"question": imported.Question != nil, "error": imported.Error != nil,
		} {
			if is != (outcome == want) {
				t.Errorf("%q: %s is %v", text, outcome, is)
			}
		}
	}
}

func TestAScheduleNeedsARouteOfTheNetwork(t *testing.T) {
	draw := func(route ...string) (string, error) {
		request := PictureRequest{Options: picture.Options{View: picture.ViewSchedule}, Found: &Found{Best: route}}
		return new(Session).networkPicture("S -> relay 15\nrelay -> D 100\n", request)
	}
	if svg, err := draw("S", "relay", "D"); err != nil || !strings.Contains(svg, "87%") {
		t.Errorf("%v in %s", err, svg)
	}
	for _, route := range [][]string{nil, {"S", "D"}, {"S", "nobody"}} {
		if _, err := draw(route...); err == nil {
			t.Errorf("drew %v", route)
		}
	}
}
