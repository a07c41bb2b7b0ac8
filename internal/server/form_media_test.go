package server

import (
	"net/http"
	"testing"
)

func TestMediaInTheFormAndTheAPI(t *testing.T) {
	s := newSite(t, Config{})
	const table = "from,to,rate,type\nS,a,20,wifi\na,D,30,fibre\n"
	s.submit("/", fields{"file": table}).want(http.StatusOK, "carries 12", "Use “Cables and radios” to")
	s.submit("/", fields{"file": table, "media": "true"}).want(http.StatusOK, "carries 20", "S → a → D (cable)", "can send while it receives", "a to D cable")
	s.post("/api/v1/solve", table).want(http.StatusOK, "--media")
	s.post("/api/v1/solve?media", table).want(http.StatusOK, `"simultaneous"`, `"cable"`)
	s.post("/api/v1/solve", "S -> D 1 cable on x").want(http.StatusUnprocessableEntity, "a cable has no radio")
}
