package server

import (
	"net/http"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/share"
)

func TestChallengesSayWhatTheyNeed(t *testing.T) {
	newSite(t, Config{}).get("/challenges?kind=route&level=9").
		want(http.StatusOK, "<noscript>", "need JavaScript and WebAssembly", "/challenges?kind=upgrade&amp;level=3")
}

func TestAChallengesLinkTellsNothingOfTheAnswer(t *testing.T) {
	s := newSite(t, Config{})
	network, formula := share.NewNetwork("Take b", twoWays), share.NewFormula("Take b", "(a | b) & !a")
	formula.Solve = true
	for _, doc := range []*share.Document{network, formula} {
		// The same text with its answer is in the caches first.
		s.get("/s/"+s.share("", string(doc.Canonical()))+".svg").want(http.StatusOK, "stroke-best")
		doc.Challenge = true
		link := "/s/" + s.share("", string(doc.Canonical()))
		s.get(link).want(http.StatusOK, "/built/challenges", "<title>A challenge", link+".png")
		s.get(link+".png").want(http.StatusOK).wantHeader("Content-Type", "image/png")
		for _, path := range []string{link, link + "/embed", link + ".svg"} {
			body := s.get(path).want(http.StatusOK).Body.String()
			for _, tell := range []string{"Take b", "carries 13.04", "stroke-best", "atisfiable"} {
				if strings.Contains(body, tell) {
					t.Errorf("%s of a %s tells %q", path, doc.Kind, tell)
				}
			}
		}
	}
}
