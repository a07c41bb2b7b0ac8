package format_test

import (
	"fmt"
	"runtime"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/formattest"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// refuse checks that a text is past a limit, and returns the bytes allocated on the way to saying so.
func refuse(t *testing.T, text string, o format.Options, limit string) uint64 {
	t.Helper()
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	_, err := format.Read(strings.NewReader(text), o)
	runtime.ReadMemStats(&after)
	if problem, ok := fault.From(err); !ok || problem.Kind != fault.TooLarge || !strings.Contains(problem.Message, limit) {
		t.Errorf("got %v, want a refusal that names %s", err, limit)
	}
	return after.TotalAlloc - before.TotalAlloc
}

func TestNestingLimit(t *testing.T) {
	// Each text is nested as deep as its argument.
	nest := func(open, end string, depth int) string {
		return strings.Repeat(open, depth) + strings.Repeat(end, depth)
	}
	for name, text := range map[string]func(int) string{
		"json": func(n int) string { return `{"nodes":["a"],"links":[],"x":` + nest("[", "]", n-1) + "}" },
		"graphml": func(n int) string {
			return `<graphml><graph><node id="a"/>` + nest("<x>", "</x>", n-2) + "</graph></graphml>"
		},
		"dot": func(n int) string { return "graph { a " + nest("{", "}", n-1) + "}" },
		"gml": func(n int) string { return "graph [ node [ id 1 ] " + nest("x [ ", "] ", n-1) + "]" },
	} {
		t.Run(name, func(t *testing.T) {
			formattest.MustRead(t, text(scan.MaxDepth), format.Options{})
			refuse(t, text(scan.MaxDepth+1), format.Options{}, "200 levels")
			if deep := text(1_000_000); refuse(t, deep, format.Options{}, "200 levels") > 6*uint64(len(deep)) {
				t.Error("the refusal took more than 6 bytes for each byte of the file")
			}
		})
	}
}

func TestLinkLimit(t *testing.T) {
	f := formattest.MustRead(t, "a -> b 1\nb -> c 2\nc -> a 3\n", format.Options{})
	texts := []string{"0 1 0\n0 0 2\n3 0 0\n", "p max 3 3\na 1 2 1\na 2 3 2\na 3 1 3\n", "a,b,1\nb,c,2\nc,a,3", "a <-> b 1\nb -> c 1"}
	for _, name := range format.Writable() {
		texts = append(texts, formattest.Written(t, f, name))
	}
	for _, text := range texts {
		formattest.MustRead(t, text, format.Options{MaxLinks: 3})
		refuse(t, text, format.Options{MaxLinks: 2}, "2 links")
	}
}

func TestTooManyLinksAreRefusedBeforeTheyAreStored(t *testing.T) {
	var names strings.Builder
	for i := range 2300 {
		fmt.Fprint(&names, i, " ")
	}
	for name, text := range map[string]string{
		"csv":    "source,target,capacity\n" + strings.Repeat("a,b,1\n", collect.MaxLinks+1),
		"hdnet":  strings.Repeat("a->b 1\n", collect.MaxLinks+1),
		"dimacs": fmt.Sprintf("p max 2 %d\n", collect.MaxLinks+1),
		"dot":    "digraph { {" + names.String() + "} -> {" + names.String() + "} }",
	} {
		if used := refuse(t, text, format.Options{}, "5,000,000 links"); used > 3*uint64(len(text))+4<<20 {
			t.Errorf("%s: the refusal of %d bytes took %d", name, len(text), used)
		}
	}
}

func TestColumnLimit(t *testing.T) {
	formattest.MustRead(t, "a,b,1"+strings.Repeat(",x", scan.MaxColumns-3), format.Options{})
	refuse(t, "sep=,\na,b,1"+strings.Repeat(",x", scan.MaxColumns-2), format.Options{}, "20,000 columns")
}
