package server

import (
	"bytes"
	"encoding/json"
	"image/png"
	"math"
	"net/http"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/picture"
	"github.com/hdroute/hdroute/internal/share"
	"github.com/hdroute/hdroute/internal/solve"
)

func TestABrowsersFigureIsDrawnAsItIsAndNotSolvedAgain(t *testing.T) {
	file, _ := format.ReadNative(twoWays)
	widest := algo.Widest(file.Network, file.Ends)
	stopped := &solve.Result{Network: file.Network, Ends: file.Ends, Result: algo.Result{Status: algo.Stopped, Route: widest}}
	made, err := picture.OfResult(stopped, picture.Options{})
	if err != nil {
		t.Fatal(err)
	}
	figure, _ := json.Marshal(made.Figure)

	s := newSite(t, Config{})
	svg := s.post(figureRoute, string(figure)).want(http.StatusOK, "best route so far: 10").wantHeader("Content-Type", "image/svg+xml")
	if strings.Contains(svg.Body.String(), "13.04") {
		t.Error("the server has found a route of its own")
	}
	s.post(figureRoute, string(figure), "Sec-Fetch-Site: cross-site").want(http.StatusForbidden)
	s.post(figureRoute, `{"FromAnotherRelease": 1}`).want(http.StatusUnprocessableEntity, `"message"`)
	padded := string(figure) + strings.Repeat(" ", maxFigureBytes-len(figure))
	s.post(figureRoute, padded).want(http.StatusOK)
	s.post(figureRoute, padded+" ").want(http.StatusRequestEntityTooLarge, "4 MB")
}

func TestLinksAndTheAPIGivePNG(t *testing.T) {
	s := newSite(t, Config{})
	for _, r := range []reply{
		s.get("/s/" + s.share("", twoWays) + ".png"),
		s.get("/s/" + s.share("?stage=merged", "(a | b) & !a") + ".png"),
		s.get("/examples/grid.png"),
		s.post("/api/v1/render?format=png", twoWays),
		s.post("/api/v1/render?format=png&view=schedule", twoWays),
	} {
		image, err := png.Decode(bytes.NewReader(r.want(http.StatusOK).wantHeader("Content-Type", mimePNG).Body.Bytes()))
		if err != nil {
			t.Fatalf("%s: %v", r.request, err)
		}
		size, inked := image.Bounds().Size(), 0
		for i := range size.X * size.Y {
			if red, _, _, _ := image.At(i%size.X, i/size.X).RGBA(); red < 0x8000 {
				inked++
			}
		}
		if max(size.X, size.Y) < 600 || inked < 1000 || inked > size.X*size.Y/2 {
			t.Errorf("%s: %d dark pixels in %v", r.request, inked, size)
		}
	}
}

func TestALinkKeepsItsLayoutAndAutoKeepsItsID(t *testing.T) {
	s := newSite(t, Config{})
	plain, circles := s.share("?view=graphviz", twoWays), s.share("?view=graphviz&layout=circo", twoWays)
	if auto := s.share("?view=graphviz&layout=auto", twoWays); auto != plain || circles == plain {
		t.Errorf("the ids are %s without a layout, %s with auto and %s with circo", plain, auto, circles)
	}
	s.get("/api/v1/links/"+circles).want(http.StatusOK, `"layout":"circo"`)
	want := s.post("/api/v1/render?layout=circo", twoWays).want(http.StatusOK).Body.String()
	if s.get("/s/"+circles+".svg").Body.String() != want || s.get("/s/"+plain+".svg").Body.String() == want {
		t.Error("the link's picture is not in its layout")
	}
	s.post("/api/v1/links?layout=spiral", twoWays).want(http.StatusUnprocessableEntity, "circo")
	s.post("/api/v1/render?layout=spiral", twoWays).want(http.StatusUnprocessableEntity, "circo")
}

func TestAStoredFileHasItsPositionsInPixels(t *testing.T) {
	const networkX = `{"nodes": [{"id": "S", "x": 0, "y": 0.1}, {"id": "D", "x": 0.9, "y": 0.3}], "links": [{"source": "S", "target": "D", "capacity": 5}]}`
	s := newSite(t, Config{})
	var doc share.Document
	s.get("/api/v1/links/" + s.share("", networkX)).decode(&doc)
	file, errs := format.ReadNative(doc.Text)
	if errs != nil {
		t.Fatal(errs)
	}
	if a, b := file.Network.Node(0).Position, file.Network.Node(1).Position; math.Hypot(a.X-b.X, a.Y-b.Y) < 60 {
		t.Errorf("the nodes overlap in\n%s", doc.Text)
	}
}
