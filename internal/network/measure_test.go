package network

import "testing"

func TestACapacityTakesThePrefixThatSuitsIt(t *testing.T) {
	for _, c := range []struct {
		unit        string
		capacity    float64
		text, label string
	}{
		{"kbit/s", 6157.89, "6.16 Mbit/s", "6.16 Mbit/s"},
		{"bit/s", 5e9, "5 Gbit/s", "5 Gbit/s"},
		{"Mbit/s", 0.25, "250 kbit/s", "250 kbit/s"},
		{"Mbit/s", 999.999, "1 Gbit/s", "1 Gbit/s"},
		{"MB/s", 2000, "2 GB/s", "2 GB/s"},
		{"Mbit/s", 0, "0 Mbit/s", "0 Mbit/s"},
		{"", 5e9, "5000000000", "5G"},
	} {
		if m := (Measure{Unit: c.unit}); m.Text(c.capacity) != c.text || m.Label(c.capacity) != c.label {
			t.Errorf("%v %s is written %q and %q", c.capacity, c.unit, m.Text(c.capacity), m.Label(c.capacity))
		}
	}
}
