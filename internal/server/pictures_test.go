package server

import (
	"context"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/hdroute/hdroute/examples"
	"github.com/hdroute/hdroute/internal/render"
	"github.com/hdroute/hdroute/internal/render/graphviz"
	"github.com/hdroute/hdroute/internal/render/graphviz/graphviztest"
	"github.com/hdroute/hdroute/internal/server/throttle"
	"github.com/hdroute/hdroute/internal/share"
)

func via(relay string) string { return fmt.Sprintf("S -> %s 1\n%[1]s -> D 2\n", relay) }

func TestConcurrentRendersEachGetTheirOwnPicture(t *testing.T) {
	s := newSite(t, Config{})
	replies := make([]reply, 8)
	var wg sync.WaitGroup
	for i := range replies {
		wg.Go(func() { replies[i] = s.post("/api/v1/render", via(fmt.Sprint("relay", i))) })
	}
	wg.Wait()
	for i, r := range replies {
		svg := r.want(http.StatusOK, fmt.Sprintf(">relay%d<", i)).wantHeader("Content-Type", "image/svg+xml").Body.String()
		if strings.Contains(strings.ReplaceAll(svg, fmt.Sprint("relay", i), ""), fmt.Sprint("relay", (i+1)%len(replies))) {
			t.Errorf("picture %d shows another's relay", i)
		}
	}
}

func TestPicturesAreCachedAndTagged(t *testing.T) {
	var drawn atomic.Int32
	count := func(figure *render.Figure) *render.Figure { drawn.Add(1); return figure }
	s := newSite(t, Config{Graphviz: graphviz.Options{Intercept: count}})
	picture := "/s/" + s.share("", twoWays) + ".svg"
	var wg sync.WaitGroup
	for range 20 {
		wg.Go(func() { s.get(picture) })
	}
	wg.Wait()
	tag := s.get(picture).want(http.StatusOK, "13.04").Header().Get("ETag")
	if drawn.Load() != 1 {
		t.Errorf("it was drawn %d times", drawn.Load())
	}
	s.get(picture, "If-None-Match: "+tag).want(http.StatusNotModified)
	s.get("/s/"+s.share("?to=a", twoWays)+".svg", "If-None-Match: "+tag).want(http.StatusOK)
	if s.post("/api/v1/render", twoWays).Body.String() == s.post("/api/v1/render?to=a", twoWays).Body.String() {
		t.Error("the cache ignores a parameter")
	}
}

// stuckSite has one Graphviz for small pictures and one for large ones, and no room to wait. It reports each figure that reaches the runner.
func stuckSite(t *testing.T, timeout time.Duration) (*site, chan struct{}) {
	arrived, stuck := make(chan struct{}, 100), graphviztest.StuckOn("stuck")
	intercept := func(figure *render.Figure) *render.Figure {
		defer func() { arrived <- struct{}{} }()
		return stuck(figure)
	}
	s := newSite(t, Config{Graphviz: graphviz.Options{Timeout: timeout, Intercept: intercept}})
	s.smallPictures, s.largePictures = throttle.NewQueue(1, 0, timeout), throttle.NewQueue(1, 0, timeout)
	return s, arrived
}

func TestAStuckRenderIsKilledAndTheNextOneWorks(t *testing.T) {
	t.Parallel()
	s, _ := stuckSite(t, maxPictureTime)
	// Either takes the only Graphviz, and the other finds the queue full.
	replies := make(chan reply)
	for _, more := range []string{"", "S -> D 1"} {
		go func() { replies <- s.post("/api/v1/render", via("stuck")+more) }()
	}
	(<-replies).want(http.StatusServiceUnavailable, "busy").wantHeader("Retry-After", "2")
	s.post("/api/v1/render", paddedTo(maxSmallBytes)).want(http.StatusServiceUnavailable, "busy")
	s.post("/api/v1/render", paddedTo(maxSmallBytes+1)).want(http.StatusOK)
	s.post("/api/v1/solve", twoWays).want(http.StatusOK)
	(<-replies).want(http.StatusServiceUnavailable, "limit of 5s")
	s.post("/api/v1/render", twoWays).want(http.StatusOK, "<svg")
}

func TestAClientThatLeavesDoesNotSpoilAnothersPicture(t *testing.T) {
	t.Parallel()
	s, arrived := stuckSite(t, time.Second)
	ctx, leave := context.WithCancel(t.Context())
	go s.handler.ServeHTTP(httptest.NewRecorder(), httptest.NewRequestWithContext(ctx, http.MethodPost, "/api/v1/render", strings.NewReader(via("stuck"))))
	<-arrived
	time.AfterFunc(100*time.Millisecond, leave)
	s.post("/api/v1/render", via("stuck")).want(http.StatusServiceUnavailable)
}

func TestAFullQueueHoldsUpNoCachedPictureAndIsFreedWhenItsClientLeaves(t *testing.T) {
	t.Parallel()
	s, arrived := stuckSite(t, time.Hour)
	before := s.post("/api/v1/render", twoWays).want(http.StatusOK).Body.String()
	<-arrived
	ctx, leave := context.WithCancel(t.Context())
	var stuck sync.WaitGroup
	stuck.Go(func() {
		s.handler.ServeHTTP(httptest.NewRecorder(), httptest.NewRequestWithContext(ctx, http.MethodPost, "/api/v1/render", strings.NewReader(via("stuck"))))
	})
	<-arrived
	s.post("/api/v1/render", via("other")).want(http.StatusServiceUnavailable, "busy")
	s.post("/api/v1/render", twoWays).want(http.StatusOK, before)
	leave()
	stuck.Wait()
	s.post("/api/v1/render", via("other")).want(http.StatusOK)
}

func TestAFigureThatPanicsIsAnErrorOutsideARequestToo(t *testing.T) {
	s := newSite(t, Config{Graphviz: graphviz.Options{Intercept: func(*render.Figure) *render.Figure { panic("bad figure") }}})
	if _, err := s.draw(t.Context(), figureJob(&render.Figure{})); err == nil || !strings.Contains(err.Error(), "bad figure") {
		t.Errorf("got %v", err)
	}
}

func TestHostileNamesStayTextInPictures(t *testing.T) {
	s := newSite(t, Config{})
	picture := s.get("/s/"+s.share("", string(hostileDocuments()[0].Canonical()))+".svg").want(http.StatusOK, "&lt;/script&gt;").
		wantHeader("Content-Security-Policy", "default-src 'none'; frame-ancestors 'none'; sandbox")
	for decoder := xml.NewDecoder(picture.Body); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			break
		}
		if start, _ := token.(xml.StartElement); err != nil || slices.Contains([]string{"img", "script"}, start.Name.Local) {
			t.Fatalf("found %v, %v", token, err)
		}
	}
}

func TestEveryExampleOpensOnItsPage(t *testing.T) {
	s := newSite(t, Config{})
	for _, example := range examples.All() {
		script := map[bool]string{false: "playground.js", true: "reduction.js"}[example.Formula]
		page := s.get("/examples/"+example.Name).want(http.StatusOK, script)
		if opening := page.opening(); opening.Origin != "example" || attribute(page.element("meta", "name", "description"), "content") != example.Notice {
			t.Errorf("%s opens as %s, or without its sentence", example.Name, opening.Origin)
		}
	}
	s.get("/examples/"+examples.Opening+".svg").want(http.StatusOK, "<svg", "13.04")
	s.get("/examples/unknown").want(http.StatusNotFound, "no example")
}

func TestALinksPictureIsTheViewItsAuthorSaw(t *testing.T) {
	s := newSite(t, Config{})
	const formula = "(a | b) & (!a | b)"
	manyTurns := twoWays + fan("in%d -> hub 1", 15) + fan("hub -> out%d 1", 15)
	solved, assigned := share.NewFormula("", formula), share.NewFormula("", formula)
	solved.Solve, assigned.Assignment = true, map[string]bool{"a": true, "b": false}
	seen := map[string]bool{}
	for _, c := range []struct{ id, query, body string }{
		{s.share("?view=graphviz", twoWays), "", twoWays},
		{s.share("?view=graphviz&focus=route", twoWays+"a -> x 1"), "focus=route", twoWays + "a -> x 1"},
		{s.share("?view=line", twoWays), "view=line", twoWays},
		{s.share("?view=line", manyTurns), "view=line&focus=route", manyTurns},
		{s.share("?view=line&focus=whole", manyTurns), "view=line", manyTurns},
		{s.share("?focus=whole", via("x")), "", via("x")},
		{s.share("?view=steps&step=1", twoWays), "view=steps&step=1", twoWays},
		{s.share("?stage=merged&z=2", formula), "view=gadgets&stage=merged&z=2", formula},
		{s.share("", string(solved.Canonical())), "view=gadgets&stage=gadgets&route=best", formula},
		{s.share("", string(assigned.Canonical())), "view=gadgets&stage=gadgets&assignment=a,!b", formula},
	} {
		want := s.post("/api/v1/render?"+c.query, c.body).want(http.StatusOK).Body.String()
		if got := s.get("/s/" + c.id + ".svg").want(http.StatusOK).Body.String(); got != want || seen[got] {
			t.Errorf("the link for %q shows another picture", c.query)
		}
		seen[want] = true
	}
}

func TestRenderGivesTikZOrNamesWhatIsWrong(t *testing.T) {
	s := newSite(t, Config{})
	s.post("/api/v1/render", twoWays).want(http.StatusOK, "<svg")
	s.post("/api/v1/render?format=tikz", twoWays).want(http.StatusOK, `\begin{tikzpicture}`)
	s.post("/api/v1/render?format=gif", twoWays).want(http.StatusBadRequest, "svg, png or tikz")
	s.post("/api/v1/render?view=side", twoWays).want(http.StatusUnprocessableEntity, "unknown view")
	s.post("/api/v1/render?view=gadgets", "(a |\n& b)").want(http.StatusUnprocessableEntity, `"line":2`)
}
