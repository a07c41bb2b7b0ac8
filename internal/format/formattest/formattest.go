// Package formattest checks readers through format.Read, so that recognition and choosing are tested with them.
package formattest

import (
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/network"
)

// MustRead reads a text that must be sound.
func MustRead(tb testing.TB, text string, o format.Options) *format.File {
	tb.Helper()
	f, err := format.Read(strings.NewReader(text), o)
	if err != nil {
		tb.Fatalf("%v in\n%s", err, text)
	}
	return f
}

// LinksOf lists a file's links as sorted "from>to capacity", with capacities to 6 digits.
func LinksOf(f *format.File) string {
	var links []string
	for _, l := range f.Network.Links() {
		links = append(links, fmt.Sprintf("%s>%s %.6g", f.Network.Node(l.From).Name, f.Network.Node(l.To).Name, l.Capacity))
	}
	slices.Sort(links)
	return strings.Join(links, ", ")
}

// Written returns a file in the named format.
func Written(tb testing.TB, f *format.File, name string) string {
	tb.Helper()
	var text strings.Builder
	if err := format.Write(&text, f, name); err != nil {
		tb.Fatal(err)
	}
	return text.String()
}

// Reading is a text with what must come of it.
type Reading struct {
	Name, Text string
	Options    format.Options
	// Links is as LinksOf gives it, and Says is a part of the description, of a note or of a guess's warning.
	Links, Says string
	// Refusal is a part of the error, if there must be one.
	Refusal string
}

// Check reads each text with format.Read, in a subtest.
func Check(t *testing.T, readings []Reading) {
	t.Helper()
	for _, r := range readings {
		t.Run(r.Name, func(t *testing.T) {
			f, err := format.Read(strings.NewReader(r.Text), r.Options)
			_, isFault := fault.From(err)
			switch {
			case err != nil && (r.Refusal == "" || !isFault || !strings.Contains(err.Error(), r.Refusal)):
				t.Errorf("got the error %q, want %q", err, r.Refusal+r.Links)
			case err != nil:
			case r.Refusal != "" || LinksOf(f) != r.Links:
				t.Errorf("got  %s\nwant %s\n%+v", LinksOf(f), r.Refusal+r.Links, f.Summary)
			case !strings.Contains(allSaid(f.Summary), r.Says):
				t.Errorf("no %q in %+v", r.Says, f.Summary)
			}
		})
	}
}

func allSaid(s format.Summary) string {
	said := append([]string{s.Description}, s.Notes...)
	for _, guess := range s.Guesses {
		said = append(said, guess.Warning)
	}
	return strings.Join(said, " ")
}

// Guessed lists what a file's guesses are about, as in "column metric".
func Guessed(f *format.File) string {
	var about []string
	for _, guess := range f.Summary.Guesses {
		about = append(about, guess.About)
	}
	return strings.Join(about, " ")
}

// CleanLinks is what most samples hold.
const CleanLinks = "S>a 54, a>D 100.5"

// NumberedLinks is CleanLinks with numbers as names.
const NumberedLinks = "1>2 54, 2>3 100.5"

// Main runs tests whose rapid checks try the same cases on every run, unless -rapid.seed asks for others.
func Main(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "500", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

// SameLinks compares links in order, by their ends' names and their exact capacities.
func SameLinks(a, b *network.Network) bool {
	return slices.EqualFunc(a.Links(), b.Links(), func(x, y network.Link) bool {
		return a.Node(x.From).Name == b.Node(y.From).Name && a.Node(x.To).Name == b.Node(y.To).Name && x.Capacity == y.Capacity
	})
}
