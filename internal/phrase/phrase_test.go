package phrase

import "testing"

func TestCount(t *testing.T) {
	for n, want := range map[int]string{0: "0 links", 1: "1 link", 999: "999 links", 1000: "1,000 links", 8267555: "8,267,555 links"} {
		if got := Count(n, "link"); got != want {
			t.Errorf("Count(%d) = %q, want %q", n, got, want)
		}
	}
}
