package format

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/fault"
)

func mustRead(tb testing.TB, text string, o Options) *File {
	tb.Helper()
	f, err := Read(strings.NewReader(text), o)
	if err != nil {
		tb.Fatalf("%v in\n%s", err, text)
	}
	return f
}

// linksOf lists a file's links as sorted "from>to capacity", with capacities to 6 digits.
func linksOf(f *File) string {
	var links []string
	for _, l := range f.Network.Links() {
		links = append(links, fmt.Sprintf("%s>%s %.6g", f.Network.Node(l.From).Name, f.Network.Node(l.To).Name, l.Capacity))
	}
	slices.Sort(links)
	return strings.Join(links, ", ")
}

func written(tb testing.TB, f *File, name string) string {
	tb.Helper()
	var text strings.Builder
	if err := Write(&text, f, name); err != nil {
		tb.Fatal(err)
	}
	return text.String()
}

// reading is a text with what must come of it.
type reading struct {
	name, text string
	options    Options
	// links is as linksOf gives it, and says is a part of the description or of a note.
	links, says string
	// refusal is a part of the error, if there must be one.
	refusal string
}

func checkReadings(t *testing.T, readings []reading) {
	t.Helper()
	for _, r := range readings {
		t.Run(r.name, func(t *testing.T) {
			f, err := Read(strings.NewReader(r.text), r.options)
			_, isFault := fault.From(err)
			switch {
			case err != nil && (r.refusal == "" || !isFault || !strings.Contains(err.Error(), r.refusal)):
				t.Errorf("got the error %q, want %q", err, r.refusal+r.links)
			case err != nil:
			case r.refusal != "" || linksOf(f) != r.links:
				t.Errorf("got  %s\nwant %s\n%+v", linksOf(f), r.refusal+r.links, f.Summary)
			case !strings.Contains(f.Summary.Description+" "+strings.Join(f.Summary.Notes, " "), r.says):
				t.Errorf("no %q in %+v", r.says, f.Summary)
			}
		})
	}
}
