package editor

import (
	"maps"
	"math"
	"strconv"
	"strings"
	"testing"
)

func TestARelayIsExplained(t *testing.T) {
	got, err := ExplainRelay(RelayLinks{In: 60, Out: 20})
	want := map[string]string{
		"in": "60", "out": "20", "carried": "15", "listening": "25%", "sending": "75%", "remark": "That is 75% of the slower link.",
	}
	if err != nil || !maps.Equal(got.Words, want) || got.Listening != 0.25 {
		t.Errorf("got %+v, %v", got, err)
	}
	if _, err := ExplainRelay(RelayLinks{In: 1}); err == nil {
		t.Error("a link of no capacity is explained")
	}
}

func TestARelaysSharesAddUpAtEverySettingOfTheSliders(t *testing.T) {
	for in := 1.0; in <= 100; in++ {
		for out := 1.0; out <= 100; out++ {
			got, err := ExplainRelay(RelayLinks{in, out})
			if err != nil {
				t.Fatal(err)
			}
			percent := func(word string) float64 {
				number, _ := strconv.ParseFloat(strings.TrimSuffix(got.Words[word], "%"), 64)
				return number
			}
			if listening := percent("listening"); listening+percent("sending") != 100 || math.Abs(listening-100*out/(in+out)) > 0.501 {
				t.Fatalf("links %v and %v: %v", in, out, got.Words)
			}
		}
	}
}

func TestTheWordsOnTwoWaysFollowTheSliders(t *testing.T) {
	file, err := new(Session).Open("source S\ndestination D\nS -> a 20\na -> D 20\nS -> b 15\nb -> D 100")
	if err != nil {
		t.Fatal(err)
	}
	const alsoBest = "Here it is also the best route."
	for links, want := range map[RelayLinks][4]string{
		{15, 100}: {"a", "20", "10", "The route through b has a weaker link, yet carries 13.04, which is 30% more."},
		{15, 30}:  {"a", "20", "10", alsoBest},
		{1, 1}:    {"a", "20", "10", alsoBest},
		{60, 30}:  {"b", "30", "20", alsoBest},
	} {
		explained, err := ExplainTwoWays(file, links)
		if err != nil {
			t.Fatal(err)
		}
		w := explained.Words
		if got := [4]string{w["widest"], w["promised"], w["delivered"], w["verdict"]}; got != want {
			t.Errorf("%v: got %q, want %q", links, got, want)
		}
	}
	// Where both ways are equally wide, the better one has no weaker link.
	explained, err := ExplainTwoWays(file, RelayLinks{20, 80})
	if err != nil || explained.Words["widest"] != "b" || explained.Words["verdict"] != alsoBest {
		t.Errorf("a tie: got %v, %v", explained.Words, err)
	}
}
