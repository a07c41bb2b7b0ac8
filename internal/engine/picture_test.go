package engine_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/engine"
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/render"
)

func TestAPictureRequestIsRefusedWithItsCause(t *testing.T) {
	const apart = "S -> a 1\nD -> a 1\n"
	for want, request := range map[string]engine.PictureRequest{
		`unknown view "map"`:    {View: "map"},
		`no focus "clause:1"`:   {Focus: "clause:1"},
		`"nowhere"`:             {From: "nowhere"},
		"no route leads from":   {View: engine.ViewSchedule},
		"between 280 and 4000 ": {View: engine.ViewSchedule, Width: 279},
	} {
		request.Body = []byte(apart)
		_, err := engine.Draw(t.Context(), request)
		if _, blamed := fault.From(err); !blamed || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestTikZStaysWithinWhatTeXCanHold(t *testing.T) {
	var text strings.Builder
	text.WriteString("S -> a 1\na -> D 1\na -> router-0 1\n")
	for i := range render.MaxLinks - 10 {
		fmt.Fprintf(&text, "router-%d -> router-%d 5\n", i/3, i+1)
	}
	picture, err := engine.Draw(t.Context(), engine.PictureRequest{Body: []byte(text.String())})
	if err != nil || picture.Figure.Caption != "" {
		t.Fatalf("the network must be drawn whole: %v", err)
	}
	if tikz, err := picture.TikZ(); err != nil || len(tikz) > 1_100_000 || !strings.Contains(tikz, "its surroundings") {
		t.Errorf("got %d bytes and %v, want the route and its surroundings", len(tikz), err)
	}
	// Another view has no smaller form.
	if _, err := (&engine.Picture{Figure: picture.Figure}).TikZ(); err == nil || !strings.Contains(err.Error(), "limit of 1.1 MB") {
		t.Errorf("got %v, want a refusal", err)
	}
}
