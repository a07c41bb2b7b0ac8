package render_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/render/schedule"
)

// share returns where a row's bar starts and ends, in fractions of the frame.
func share(row element, class string) (start, end float64) {
	measure := func(class string) (x, width float64) {
		bar := row.all(class)[0]
		return must(strconv.ParseFloat(bar.attribute("x"), 64)), must(strconv.ParseFloat(bar.attribute("width"), 64))
	}
	left, frame := measure("idle")
	x, width := measure(class)
	return (x - left) / frame, (x + width - left) / frame
}

func TestTheDrawnScheduleCarriesTheRateAndNoRelaySendsWhileItReceives(t *testing.T) {
	const pixel = 0.002
	random := rand.New(rand.NewPCG(1, 1))
	for range 100 {
		var b network.Builder
		from := "S"
		for _, to := range append(numbered(random.IntN(12)), "D") {
			b.Connect(from, to, float64(1+random.IntN(100)))
			from = to
		}
		routing := solved(t, b.Build())
		rows, rate := parseSVG(t, schedule.SVG(routing, 560)).all("row"), algo.Capacity(routing.Network, routing.Best)
		for i, id := range routing.Best {
			start, end := share(rows[i], "sends")
			heardFrom, heardTo := share(rows[i+1], "receives")
			if want := rate / routing.Network.Link(id).Capacity; math.Abs(end-start-want) > pixel || heardFrom != start || heardTo != end {
				t.Fatalf("link %d is sent from %v to %v and heard from %v to %v, want a share of %v", i, start, end, heardFrom, heardTo, want)
			}
			if i == 0 {
				continue
			}
			if busyFrom, busyTo := share(rows[i], "receives"); min(end, busyTo)-max(start, busyFrom) > pixel {
				t.Fatalf("relay %d sends while it receives", i)
			}
		}
	}
}

func TestTheScheduleIsAlsoInWords(t *testing.T) {
	svg := parseSVG(t, schedule.SVG(parse(t, twoWays), 560))
	wantWords(t, svg.attribute("aria-label"), "carries 13.04", "S sends to b from 0% to 87%", "b sends to D from 87% to 100%")
	wantWords(t, strings.Join(parseSVG(t, schedule.SVG(parse(t, "S a 1\na D 1000\n"), 560)).texts(), "|"), "to a · >99%", "from a · 0.1%")

	direct := parse(t, "S D 5\n")
	direct.Unproven = true
	if texts := strings.Join(parseSVG(t, schedule.SVG(direct, 280)).texts(), "|"); strings.Contains(texts, "bottleneck") || !strings.Contains(texts, "so far") {
		t.Errorf("an unproven direct link is drawn with %q", texts)
	}
}

func TestALongScheduleKeepsItsEndsAndItsBottleneck(t *testing.T) {
	b := chain(numbered(300)...)
	b.Connect("r150", "slow", 1)
	b.Connect("slow", "end", 1)
	b.Connect("end", "r151", 100)
	routing := solved(t, b.Build())
	net := routing.Network
	detour := network.Route{301, 302, 303}
	routing.Best = slices.Replace(routing.Best, 151, 152, detour...)
	svg := parseSVG(t, schedule.SVG(routing, 560))
	rows, skipped := svg.all("row"), 0
	for _, text := range svg.texts() {
		if strings.HasSuffix(text, "more relays …") {
			skipped += must(strconv.Atoi(strings.Fields(text)[1]))
		}
	}
	if len(rows) > 40 || len(rows)+skipped != len(net.NodesOf(routing.Best)) || !slices.Contains(svg.texts(), "slow") {
		t.Errorf("got %d rows and %d skipped relays", len(rows), skipped)
	}
}
