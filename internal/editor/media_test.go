package editor

import (
	"slices"
	"strings"
	"testing"
)

func TestEachRelaySaysWhyItCanSendWhileItReceives(t *testing.T) {
	answer := mustAnswer(t, `S -> a 20 cable
		a -> b 30 cable
		b -> c 40
		c -> d 50 on x
		d -> e 60 on x
		e -> f 70 on x ""
		f -> g 80 cable
		g -> D 90 on y
		g -> D 5
		node e full-duplex`)
	best := answer.Routes.Best
	for i, want := range []string{
		"receives and sends by cable", "receives by cable and sends by radio", "receives on its unnamed radio and sends on x", "",
		"is full duplex", "receives by radio and sends by cable", "receives by cable and sends on y",
	} {
		if relay := best.Relays[i]; relay.Simultaneous != (want != "") || !strings.Contains(relay.Reason, want) || strings.HasPrefix(relay.Formula, "min(") != relay.Simultaneous {
			t.Errorf("relay %d is %+v, want %q", i, relay, want)
		}
	}
	if got := best.Relays[0]; got.Formula != "min(20, 30) = 20" || got.Receiving.Percent != "100%" || best.Bottleneck != 0 {
		t.Errorf("the bottleneck is %+v", got)
	}
	if best.Media[7] != "on y" || slices.Index(best.Parallel, true) != 7 {
		t.Errorf("got media %q and parallel links %v", best.Media, best.Parallel)
	}
	// Nine nodes, of which six have two radios.
	if rows := strings.Count(answer.Schedule, `class="idle`); rows != 9+6+1 {
		t.Errorf("the schedule has %d rows, its legend included", rows)
	}
}

func TestAnyChangeOfMediumSolvesAndDrawsAgain(t *testing.T) {
	seen := map[string]bool{}
	for _, rest := range []string{"", " cable", " on x", " on y", " on x y", " on y x", ` on xy ""`, "\nnode S full-duplex", "\nnode D full-duplex", "\nnode D gateway"} {
		reading := new(Session).Read("S -> D 1"+rest, "").Reading
		problem, drawing := reading.ProblemID, reading.DrawingID
		if seen["p"+problem] || seen["d"+drawing] {
			t.Errorf("%q has the fingerprint of another text", rest)
		}
		seen["p"+problem], seen["d"+drawing] = true, true
	}
}

func TestAirtimeOnlyWhereItDiffers(t *testing.T) {
	const others = "S D 1\nS a 30\na b 30\nb c 30\nc d 30\nd D 30\n"
	if with, without := mustAnswer(t, others+"S x 12\nx D 100").Airtime, mustAnswer(t, others).Airtime; with == nil || with.Nodes[1].Name != "x" || without != nil {
		t.Errorf("got %+v and %+v", with, without)
	}
}

func TestThePreviewReadsMediaUnlessTurnedOff(t *testing.T) {
	read := func(text string, media *bool) *ImportedNetwork {
		imported, err := Import([]byte(text), ImportRequest{Media: media})
		if err != nil || imported.Network == nil {
			t.Fatalf("got %+v, %v", imported, err)
		}
		return imported.Network
	}
	const table = "from,to,rate,type\nS,a,20,other\na,D,20,vpn\n"
	if on := read(table, nil); !strings.Contains(on.Text, "20 cable") || on.Sample[0].Medium != "cable" || !strings.HasPrefix(on.Caution, "No link is called wifi") ||
		strings.Contains(on.Caution, "--") || len(on.Summary.Notes) != 1 {
		t.Errorf("got %+v", on)
	}
	if off := read(table, new(false)); strings.Contains(off.Text, "cable") || off.Caution != "" || !off.Summary.HasMedia || strings.Contains(off.Summary.Notes[0], "--") {
		t.Errorf("got %+v", off)
	}
	if read("from,to,rate,radio\nS,a,20,x\na,D,20,x\n", nil).Plain {
		t.Error("a table with radios opens without a preview")
	}
	const native = "# mine\nS  ->  D 5 cable\n"
	if got := read(native, nil); got.Text != native || !got.Plain {
		t.Errorf("got %+v", got)
	}
}

func TestTheBottlenecksSharesAddUp(t *testing.T) {
	answer := mustAnswer(t, "S -> a 60\na -> D 100")
	if got := answer.Routes.Best.Relays[0]; got.Receiving.Percent != "62%" || got.Sending.Percent != "38%" {
		t.Errorf("got %+v", got)
	}
	if !strings.Contains(answer.Schedule, "62%") || strings.Contains(answer.Schedule, "63%") {
		t.Errorf("the schedule disagrees: %s", answer.Schedule)
	}
}
