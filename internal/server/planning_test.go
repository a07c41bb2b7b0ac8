package server

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/planning/report"
)

func TestUpgrades(t *testing.T) {
	s := newSite(t, Config{})
	var ranking report.Upgrades
	s.post("/api/v1/upgrades?from=x&to=z&factor=3&json", gzipped("x y 10\ny z 30\n")).want(http.StatusOK).decode(&ranking)
	if len(ranking.Upgrades) != 3 || ranking.Status != "optimal" || ranking.Upgrades[0].From != "x" || ranking.Upgrades[0].Capacity != 15 {
		t.Errorf("got %+v", ranking)
	}
	s.post("/api/v1/upgrades?timeout=1ns", twoWays).want(http.StatusOK, `"status":"stopped"`, "incomplete")
	s.post("/api/v1/upgrades?factor=1", twoWays).want(http.StatusUnprocessableEntity, `"option":"factor"`)
	s.post("/api/v1/upgrades?to=a&to=b", twoWays).want(http.StatusBadRequest, "more than once")
}

func TestSurvey(t *testing.T) {
	s := newSite(t, Config{})
	var survey report.Survey
	s.post("/api/v1/survey?to=a&to=b", twoWays).want(http.StatusOK).decode(&survey)
	if len(survey.Nodes) != 2 || survey.Nodes[0].Destination != "a" || survey.Nodes[0].Capacity != 20 || survey.Nodes[1].Status != "no-route" {
		t.Errorf("got %+v", survey)
	}
	s.post("/api/v1/survey", "a g 5\nnode g gateway\n").want(http.StatusOK, `"destinations":["g"]`)
	s.post("/api/v1/survey?to=D&timeout=1ns", twoWays).want(http.StatusOK, `"status":"stopped"`, "incomplete")
	s.post("/api/v1/survey", twoWays).want(http.StatusUnprocessableEntity, "needs a destination", `"option":"to"`)
}

func TestSurveyKeepsItsLimits(t *testing.T) {
	s := newSite(t, Config{})
	s.post("/api/v1/survey?"+strings.Repeat("to=D&", maxNamedDestinations), twoWays).want(http.StatusOK)
	s.post("/api/v1/survey?"+strings.Repeat("to=D&", maxNamedDestinations+1), twoWays).want(http.StatusRequestEntityTooLarge, "at most 500")

	var star strings.Builder
	for i := range maxSurveyNodes {
		fmt.Fprintf(&star, "n%d -> D 1\n", i)
	}
	s.post("/api/v1/survey?to=D", star.String()).want(http.StatusRequestEntityTooLarge, "at most 100,000 nodes")
}
