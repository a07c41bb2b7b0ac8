package server

import (
	"net/http"
	"testing"
)

func TestAGuessStaysBesideTheAnswer(t *testing.T) {
	s := newSite(t, Config{})
	const csv, doubt = "source,target,w\nS,a,2\na,D,6\n", "only if larger numbers mean better links"
	link := attribute(s.submit("/", fields{"file": csv, "action": "share"}).want(http.StatusOK, doubt, "set “Metric”").element("a", "id", "short-link"), "href")
	s.get(link).want(http.StatusOK, doubt, "# guessed metric")
	s.post("/api/v1/links", csv).want(http.StatusOK, "Say which with --metric")
	s.submit("/", fields{"file": "from,to,rate_kbps\nS,a,54000\na,D,54000\n"}).want(http.StatusOK, "carries 27 Mbit/s", "54 Mbit/s and 54 Mbit/s give 27 Mbit/s")
	s.submit("/", fields{"text": "1 -> 2 10\nnode 2 label 1\n", "from": "1", "to": "2"}).want(http.StatusOK, "also the label")
}
