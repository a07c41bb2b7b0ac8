package server

import (
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/hdroute/hdroute/examples"
	"github.com/hdroute/hdroute/internal/render/graphviz"
)

func TestLearnStatesThePapersNumbersEvenWithoutGraphviz(t *testing.T) {
	page := newSite(t, Config{Graphviz: graphviz.Options{Timeout: time.Nanosecond}}).get("/learn").want(http.StatusOK)
	words := wordsIn(page.element("main", "id", "main"))
	for _, want := range []string{
		"Links of 15 and 100 give 13.04", "for 87% of the time", "promises 20", "delivers 10", "30% more", "here it is 96%",
		"slow links and carries 7.5", "seems to carry 13.04", "carries 10, through v4",
		"3 forbidden pairs", "weak links of 1.5 Z and strong links of 3 Z", "only 0.75 Z", "27 nodes",
		"promises 7.37", "After 1 iteration", "which carries 7.", "20 cycles and takes 33 iterations",
		"capacity is approximate", "one flow on one route", "do not interfere",
	} {
		if !strings.Contains(words, want) {
			t.Errorf("the page does not say %q", want)
		}
	}
	const wordsInFiveMinutes = 1200
	if count := len(strings.Fields(words)); count > wordsInFiveMinutes {
		t.Errorf("the page has %d words", count)
	}
	figures := page.elements("figure")
	if len(figures) != 7 {
		t.Errorf("got %d figures, want 7", len(figures))
	}
	for _, figure := range figures {
		caption, pictures := wordsIn(figure), describedPictures(figure)
		if len(pictures) == 0 || len(pictures[0]) < 60 {
			t.Errorf("%q has the pictures %q", caption, pictures)
		}
		// Each of its networks is one of the paper's.
		if strings.Contains(caption, "playground") != strings.Contains(caption, examples.RebuiltNote) {
			t.Errorf("%q must say whether its network is rebuilt", caption)
		}
	}
}

func TestLearnTakesGraphvizsLayoutOnceItIsDrawn(t *testing.T) {
	s := newSite(t, Config{Graphviz: graphviz.Options{Timeout: time.Minute}})
	l, err := theLesson()
	if err != nil {
		t.Fatal(err)
	}
	for _, own := range []string{l.figures.FirstPath.SVG, l.figures.Repaired.Narrow} {
		svg, err := s.draw(t.Context(), figureJob(l.figureOf[own]))
		if err != nil {
			t.Fatal(err)
		}
		if page := s.get("/learn").Body.String(); !strings.Contains(page, string(svg)) || strings.Contains(page, own) {
			t.Errorf("the page still has its own layout of %q", l.figureOf[own].Title)
		}
	}
}
