package phrase

import "testing"

func TestCount(t *testing.T) {
	for n, want := range map[int]string{0: "0 links", 1: "1 link", 999: "999 links", 1000: "1,000 links", 8267555: "8,267,555 links"} {
		if got := Count(n, "link"); got != want {
			t.Errorf("Count(%d) = %q, want %q", n, got, want)
		}
	}
}

func TestPercent(t *testing.T) {
	for fraction, want := range map[float64]string{
		0: "0%", 1e-15: "0%", 1e-7: "under 0.001%", 0.00042: "0.042%", 0.054: "5.4%", 0.0996: "10%", 7.0 / 23: "30%",
		0.997: ">99%", 1 - 1e-15: "100%", 1.5: "150%",
		0.001: "0.1%", 0.375: "38%", 0.5: "50%", 0.625: "62%", 0.946: "94.6%", 0.999: ">99%", 1: "100%",
	} {
		if got := Percent(fraction); got != want {
			t.Errorf("Percent(%v) = %q, want %q", fraction, got, want)
		}
	}
}
