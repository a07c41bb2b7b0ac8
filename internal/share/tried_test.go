package share_test

import (
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/share"
)

func TestDocumentKeepsItsTriedRoute(t *testing.T) {
	for _, kind := range []string{"network", "formula"} {
		for _, tried := range []string{``, `,"tried":[]`, `,"tried":[{"to":"a"},{"to":"D","medium":"on 5GHz"}]`} {
			doc, err := share.Parse([]byte(`{"version":1,"kind":"` + kind + `"` + tried + `}`))
			if err != nil {
				t.Fatal(err)
			}
			if got := string(doc.Canonical()); !strings.Contains(got, tried) || strings.Contains(got, "tried") != (tried != "") {
				t.Errorf("%q is stored as %s", tried, got)
			}
		}
	}
}
