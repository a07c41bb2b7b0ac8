package share

import (
	"errors"
	"flag"
	"reflect"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/hdroute/hdroute/internal/fault"
)

func wantFault(t *testing.T, err error, kind fault.Kind, part string) {
	t.Helper()
	if f, ok := fault.From(err); !ok || f.Kind != kind || !strings.Contains(f.Message, part) {
		t.Errorf("got %v, want a fault of kind %s about %q", err, kind, part)
	}
}

func TestParseRefuses(t *testing.T) {
	for data, part := range map[string]string{
		``:                                   "damaged",
		`{"version":1,"kind":"network","te`:  "damaged",
		`{"kind":"network"}`:                 "damaged",
		`{"version":0,"kind":"network"}`:     "damaged",
		"{\"version\":1,\"text\":\"\xff\"}":  "damaged",
		`{"version":1,"kind":"network"} {}`:  "damaged",
		`{"version":2,"kind":"unheard-of"}`:  "newer version",
		`{"version":2,"kind":{},"text":[1]}`: "newer version",
		`{"version":1,"kind":"poem"}`:        "kind",

		`{"version":1,"kind":"network","view":"side"}`:   "draw, graphviz, line, steps",
		`{"version":1,"kind":"network","step":-1}`:       "negative",
		`{"version":1,"kind":"network","step":"2"}`:      "step has the wrong type",
		`{"version":1,"kind":"network","colour":"red"}`:  `unknown field "colour"`,
		`{"version":1,"kind":"network","stage":"split"}`: "mixes",
		`{"version":1,"kind":"formula","stage":"last"}`:  "gadgets, split, padded, merged",
	} {
		t.Run(data, func(t *testing.T) {
			_, err := Parse([]byte(data))
			wantFault(t, err, fault.Invalid, part)
		})
	}
}

func TestTitleLimit(t *testing.T) {
	title := strings.Repeat("é", maxTitleLength)
	if err := NewNetwork(title, "").Check(); err != nil {
		t.Error(err)
	}
	wantFault(t, NewNetwork(title+"é", "").Check(), fault.TooLarge, "200 characters")
}

func TestSpellingsShareOneCanonicalForm(t *testing.T) {
	const want = `{"version":1,"kind":"formula","title":"","text":"a & b","stage":"gadgets","z":1,"epsilon":0.5,"assignment":{}}`
	for _, data := range []string{
		want,
		`{ "text": "a \u0026 b", "z": 1.0, "kind": "formula", "version": 1 }`,
		`{"version":1,"kind":"formula","text":"a & b","assignment":null}`,
	} {
		doc, err := Parse([]byte(data))
		if err != nil || string(doc.Canonical()) != want {
			t.Errorf("%s gave %+v, %v", data, doc, err)
		}
	}
}

func TestNetworksInJSONAreNotDocuments(t *testing.T) {
	for data, want := range map[string]bool{
		`{"version":1,"kind":"network","text":""}`:             true,
		`{"version":7,"kind":[]}`:                              true,
		`{"version":"1","kind":"network"}`:                     true,
		`{"version":2,"nodes":[],"links":[]}`:                  false,
		`{"version":1,"nodes":{}}`:                             false,
		`{"type":"NetworkGraph","version":"0.6.6","links":[]}`: false,
		`S -> D 1`: false,
	} {
		if IsDocument([]byte(data)) != want {
			t.Errorf("IsDocument(%s) is not %v", data, want)
		}
	}
}

func TestLinksRoundTrip(t *testing.T) {
	// The same cases on every run, unless -rapid.seed asks for others.
	if seed := flag.Lookup("rapid.seed").Value; seed.String() == "0" {
		if err := seed.Set("1"); err != nil {
			t.Fatal(err)
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		title, text := rapid.StringN(0, 50, -1).Draw(t, "title"), rapid.String().Draw(t, "text")
		doc := NewNetwork(title, text)
		doc.View, doc.Step = rapid.SampledFrom(Views).Draw(t, "view"), rapid.IntMin(0).Draw(t, "step")
		if rapid.Bool().Draw(t, "formula") {
			doc = NewFormula(title, text)
			doc.Z = rapid.Float64Range(1e-9, 1e9).Draw(t, "z")
			doc.Assignment = rapid.MapOf(rapid.String(), rapid.Bool()).Draw(t, "assignment")
		}
		got, err := ParseLink([]byte("https://example.org"+doc.Link()+"\n"), 1<<20)
		if err != nil || !reflect.DeepEqual(got, doc) {
			t.Fatalf("got %+v, %v", got, err)
		}
	})
}

func TestEveryCutIsNoticed(t *testing.T) {
	link := NewNetwork("two ways round", "S -> a 20\na -> D 20\n").Link()
	for end := range len(link) {
		if _, err := ParseLink([]byte(link[:end]), 1<<20); !errors.Is(err, errDamaged) {
			t.Errorf("%q gave %v", link[:end], err)
		}
	}
}

func TestNewerLinksAreNotCalledDamaged(t *testing.T) {
	newer := NewNetwork("", "")
	newer.Version++
	for _, link := range []string{"/#v2.anything", newer.Link()} {
		if _, err := ParseLink([]byte(link), 1<<20); !errors.Is(err, ErrNewer) {
			t.Errorf("%s gave %v", link, err)
		}
	}
}

func TestUnpackingLimit(t *testing.T) {
	doc := NewNetwork("", strings.Repeat("#", 5000))
	size := len(doc.Canonical())
	if _, err := ParseLink([]byte(doc.Link()), size); err != nil {
		t.Error(err)
	}
	_, err := ParseLink([]byte(doc.Link()), size-1)
	wantFault(t, err, fault.TooLarge, "unpacks")
}

func FuzzParseLink(f *testing.F) {
	f.Add([]byte(NewNetwork("a", "S -> D 1").Link()))
	f.Add(NewFormula("a", "x | y").Canonical())
	f.Fuzz(func(t *testing.T, data []byte) {
		doc, err := Parse(data)
		if IsLink(data) {
			doc, err = ParseLink(data, 1<<16)
		}
		if err != nil {
			if _, ok := fault.From(err); !ok {
				t.Fatalf("%v does not blame the input", err)
			}
			return
		}
		if again, err := Parse(doc.Canonical()); err != nil || !reflect.DeepEqual(again, doc) {
			t.Fatalf("%s read back as %+v, %v", doc.Canonical(), again, err)
		}
	})
}

func TestSizes(t *testing.T) {
	for text, want := range map[string]string{"1GB": "1 GB", "2048 mb": "2 GB", "1500": "1500 B", "0": "0 B"} {
		var size Size
		if err := size.UnmarshalText([]byte(text)); err != nil || size.String() != want {
			t.Errorf("%q gave %s, %v", text, size, err)
		}
	}
	for _, text := range []string{"", "GB", "-1", "1.5GB", "9999999999TB"} {
		if new(Size).UnmarshalText([]byte(text)) == nil {
			t.Errorf("%q was accepted", text)
		}
	}
}
