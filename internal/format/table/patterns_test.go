package table

import (
	"regexp"
	"testing"

	"github.com/hdroute/hdroute/internal/textfile/numeral"
	"github.com/hdroute/hdroute/internal/textfile/scan"
	"github.com/hdroute/hdroute/internal/textfile/scan/scantest"
)

func TestDatesAndTimes(t *testing.T) {
	want := regexp.MustCompile(`^((19|20)\d\d[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.](19|20)\d\d|\d\d?/\d\d?/\d\d)([T _]\d.*)?$|^\d\d?:\d\d(:\d\d([.,]\d+)?)?$`)
	for _, text := range scantest.Near("2024-05-01T12:00\n", "1999/1/2 3", "1.5.2024_1", "5/1/24", "12/11/2019", "9:30", "12:30:15,5", "1:02:03.25") {
		if got := isDateOrTime(text); got != want.MatchString(text) {
			t.Fatalf("%q gives %v", text, got)
		}
	}
}

func TestPrompts(t *testing.T) {
	want := regexp.MustCompile(`^(>{1,3}( |$)|In ?\[\d+\]: ?|octave[\w.-]*:\d+> ?|julia> ?)`)
	for _, text := range scantest.Near(">>> c", ">", "In [12]: c", "In[1]:c", "octave-6.1:3> c", "julia> c") {
		if got := promptOf(text); got != want.FindString(text) {
			t.Fatalf("%q gives %q", text, got)
		}
	}
}

func TestCaptions(t *testing.T) {
	pattern := regexp.MustCompile(`^(?:([\w.]+) =|Columns? (\d+)(?: (?:through|and|to) \d+)?:?|(?:1(?:\.0*)?(e[+-]\d+) *\*)|` +
		`(\[ reached .*|.*suppressing \d+ (?:columns|rows) .*)|\[\d+ rows x \d+ columns\]|` +
		`(\d+ ?[x×] ?\d+ .*(?:[Mm]atrix|[Aa]rray).*)|\[\[ suppressing .*|Out ?\[\d+\]:)$`)
	for _, text := range scantest.Near("a.b =", "Columns 9 through 16:", "Column 3", "Columns 1 and 2", "Columns 1 to 4", "1.0e+03 *", "1e-2*", "[ reached max ]",
		"suppressing x, suppressing 3 rows in", "[[ suppressing 30 column names ]]", ".suppressing 2 columns .", "[5 rows x 5 columns]", "3×3 Matrix{Int}:",
		"4 x 4 sparse array", "2x2 Array", "2x2 matrix", "Out[3]:") {
		var want caption
		groups := pattern.FindStringSubmatch(text)
		if numeral.IsDigit(text[len(text)-1]) && text[0] != 'C' {
			groups = nil
		} else if groups != nil {
			want = caption{groups[1], groups[2], groups[3], groups[4] != "", groups[5] != ""}
		}
		if got, ok := parseCaption(text); got != want || ok != (groups != nil) {
			t.Fatalf("%q gives %+v, %v; want %+v", text, got, ok, want)
		}
	}
}

func TestLiteralStartAndEnd(t *testing.T) {
	start := regexp.MustCompile(`^(?:Out ?\[\d+\]:\s*)?(?:([\w.]+)\s*=\s*)?((?:[\w.]+\(\s*)*)\[`)
	for _, text := range scantest.Near("C = [1", "Out[3]: array([[", "m.x=np.matrix(\n np.array( [", "[[") {
		m, variable, calls := literalStart(scan.Start(text))
		want := start.FindStringSubmatch(text)
		if m.OK != (want != nil) || m.OK && (m.Since(scan.Start(text)) != want[0] || variable != want[1] || calls != want[2]) {
			t.Fatalf("%q gives %+v, %q, %q; want %q", text, m, variable, calls, want)
		}
	}
	end := regexp.MustCompile(`^(\s*,\s*(dtype\s*=\s*|shape\s*=\s*)?([\w.']+|\([\d, ]*\)))*[\s,)]*;?`)
	for _, text := range scantest.Near(", dtype = np.float32);", " ,\n shape=(3, 3), 'f') x", ", names=c)", ";") {
		if got := literalEnd(text); got != end.FindString(text) {
			t.Fatalf("%q gives %q", text, got)
		}
	}
}
