package editor

import (
	"slices"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/hdnet"
	"github.com/hdroute/hdroute/internal/picture"
)

func mustImport(t *testing.T, text string, options format.Options) *Imported {
	t.Helper()
	imported, err := Import([]byte(text), ImportRequest{Options: options})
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

func TestEveryFormatHasAName(t *testing.T) {
	var named []string
	for _, choice := range formatChoices() {
		named = append(named, choice.Value)
	}
	if want := slices.Sorted(slices.Values(format.Readable())); !slices.Equal(slices.Sorted(slices.Values(named)), want) {
		t.Errorf("formatNames has %v, want %v", named, want)
	}
}

func TestTheSampleSaysWhatItsNumbersAre(t *testing.T) {
	for column, want := range map[string]string{"rate_kbps": "Capacity 2 Mbit/s", "lqi": "Quality 2000", "cost": "1/cost 0.0005"} {
		got := mustImport(t, "from,to,"+column+"\nS,D,2000\n", format.Options{}).Network
		if text := got.SampleHeading + " " + got.Sample[0].Capacity; text != want {
			t.Errorf("%s gives %q, want %q", column, text, want)
		}
	}
}

func TestATableKeepsItsUnitThroughEdits(t *testing.T) {
	var s Session
	text := mustImport(t, "from,to,rate_kbps\nS,a,54000\na,D,54000\n", format.Options{}).Network.Text
	if got := mustAnswer(t, text).Routes.Best.Relays[0].Formula; got != "1 / (1/54 + 1/54) = 27 Mbit/s" {
		t.Errorf("the formula is %q", got)
	}
	before, after := s.Read(text, "").Reading, s.Read(strings.Replace(text, "kbit/s", "bit/s", 1), "").Reading
	if before.RateUnit != "kbit/s" || before.ProblemID == after.ProblemID || before.DrawingID == after.DrawingID {
		t.Errorf("another unit turns %+v into %+v", before, after)
	}
	for _, other := range []string{"S -> D 1", "unit quality", "unit bit/s/Hz"} {
		if unit := s.Read(other, "").Reading.RateUnit; unit != "" {
			t.Errorf("%q has rates in %s", other, unit)
		}
	}
	drawn, err := s.Edit(text, []hdnet.Edit{{Op: hdnet.SetLink, From: "S", To: "D", CapacityText: "100 Mbps"}})
	if err != nil {
		t.Fatal(err)
	}
	for _, edited := range []string{drawn, text + "S -> D 100 Mbps\n"} {
		if got := mustAnswer(t, edited).Routes.Best.Capacity; got != "100 Mbit/s" {
			t.Errorf("got %s for %q", got, edited)
		}
	}
}
