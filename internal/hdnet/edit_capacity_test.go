package hdnet_test

import (
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/hdnet"
)

func TestTypedCapacities(t *testing.T) {
	for _, c := range []struct{ text, typed, want string }{
		{"", "54 Mbps", "a -> b 54 Mbps\n"},
		{"S -> a 20\n", " 5.5 ", "S -> a 20\na -> b 5.5\n"},
		{"unit kbit/s\n", "54  Mbps", "unit kbit/s\na -> b 54 Mbps\n"},
		{"unit kbit/s\na <-> b 54 Mbps\n", "54000", "unit kbit/s\na <-> b 54 Mbps\n"},
		{"unit kbit/s\na -> b 54 Mbps # mine\n", "54", "unit kbit/s\na -> b 54 # mine\n"},
		{"S -> a 1 Gbps\n", "54", "S -> a 1 Gbps\na -> b 54 Mbit/s\n"},
		{"# mine\nS -> a 20\n", "1Gbps", "# mine\nunit Mbit/s\nS -> a 20\na -> b 1Gbps\n"},
		{"# Capacities are in kbit/s.\nS -> a 54000\n", "100 Mbps", "unit kbit/s\nS -> a 54000\na -> b 100 Mbps\n"},
		{"unit quality\n", "54 Mbps", `capacity "54 Mbps" is a rate, but this network is in quality`},
		{"", "fast", `capacity "fast" is not a number`},
		{"", "5\nnode x", "is not a number"},
		{"", "-1 Mbps", "greater than zero"},
	} {
		got, err := hdnet.Apply(c.text, []hdnet.Edit{{Op: hdnet.SetLink, From: "a", To: "b", CapacityText: c.typed}})
		if err == nil && got != c.want || err != nil && !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q in %q gives %q, %v; want %q", c.typed, c.text, got, err, c.want)
		}
	}
}

func TestConfirmGuessRemovesOnlyItsLine(t *testing.T) {
	const rest = "# guessed merge (--merge): Why.\n# guessed metric by hand\nS -> D 1\n"
	got, err := hdnet.Apply("# guessed metric (--metric): Why.\n"+rest, []hdnet.Edit{{Op: hdnet.ConfirmGuess, Name: "metric"}})
	if err != nil || got != rest {
		t.Errorf("got %q, %v", got, err)
	}
}
