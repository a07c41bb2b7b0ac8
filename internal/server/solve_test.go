package server

import (
	"fmt"
	"math"
	"net/http"
	"strings"
	"testing"

	"github.com/hdroute/hdroute"
)

func TestSolve(t *testing.T) {
	s := newSite(t, Config{})
	for _, c := range []struct {
		query, body, route string
		capacity           float64
	}{
		{"", twoWays, "S b D", 1500.0 / 115},
		{"", gzipped(twoWays), "S b D", 1500.0 / 115},
		{"algorithm=paper&json&timeout=1m", twoWays, "S b D", 1500.0 / 115},
		{"algorithm=widest", twoWays, "S a D", 10},
		{"from=a&to=D", twoWays, "a D", 20},
		{"from=D&to=S", twoWays, "", 0},
		{"from=y&to=x&undirected", "source,target,rate\nx,y,4\n", "y x", 4},
	} {
		var report hdroute.Report
		s.post("/api/v1/solve?"+c.query, c.body).want(http.StatusOK).decode(&report)
		if strings.Join(report.Route, " ") != c.route || math.Abs(report.Capacity-c.capacity) > 1e-9 || report.Stats != nil {
			t.Errorf("%s gave %+v", c.query, report)
		}
	}
	s.post("/api/v1/solve?at-least=14&stats=true", twoWays).want(http.StatusOK, `"reachable":false`, `"stats":{"seconds":`)
}

func TestSolveNamesWhatIsWrong(t *testing.T) {
	s := newSite(t, Config{})
	for query, part := range map[string]string{
		"at_least=1": "this route takes algorithm, at-least,", "at-least=NaN": "must be a number", "timeout=5": "such as 500ms",
		"timeout=0s": "such as 500ms", "stats=maybe": "true or false", "from=a&from=b": "more than once", "from=%zz": "cannot be read",
	} {
		s.post("/api/v1/solve?"+query, twoWays).want(http.StatusBadRequest, part)
	}
	for query, part := range map[string]string{"to=nowhere": "nowhere", "to=S": "both", "algorithm=guess": "guess"} {
		s.post("/api/v1/solve?"+query, twoWays).want(http.StatusUnprocessableEntity, part)
	}
	s.post("/api/v1/solve", twoWays, "Content-Type: multipart/form-data; boundary=x").want(http.StatusBadRequest, "--data-binary")
	s.post("/api/v1/solve", "").want(http.StatusUnprocessableEntity, "empty")
	s.post("/api/v1/solve", "S -> a 1\na -> D -3\n").want(http.StatusUnprocessableEntity, `"line":2`)
}

// clique has weak ends around relays that are all linked, which exhaustive search cannot finish.
func clique(relays int) string {
	text := "S -> r0 10\nr0 -> D 10\n"
	for a := range relays {
		for b := range a {
			text += fmt.Sprintf("r%d <-> r%d 100\n", a, b)
		}
	}
	return text
}

func TestSolvingStopsAtTheLimitWhateverIsAsked(t *testing.T) {
	t.Parallel()
	s := newSite(t, Config{})
	s.post("/api/v1/solve?algorithm=exhaustive&timeout=1h", clique(30)).want(http.StatusOK, `"status":"stopped"`, "limit of 5s")
	if hasty := s.post("/api/v1/solve?algorithm=exhaustive&timeout=1ms", clique(30)).want(http.StatusOK, `"stopped"`); strings.Contains(hasty.Body.String(), "limit of") {
		t.Error("the client's own timeout is blamed on the server's limit")
	}
}
