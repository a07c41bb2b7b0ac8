package share

import (
	"bytes"
	"encoding/json"
	"errors"
	"os"
	"testing"
)

// The files in testdata/version1 are what the first release wrote. People hold links like these, so when this test
// fails, change the code and never the files.
func TestFirstReleaseStillOpens(t *testing.T) {
	const (
		pinned    = "testdata/version1"
		removedID = "xcu4eprirjzk3zxc"
	)
	var links []struct {
		ID, Link string
		Document json.RawMessage
	}
	data, err := os.ReadFile(pinned + "/links.json")
	folder := t.TempDir()
	if err := errors.Join(err, json.Unmarshal(data, &links), os.CopyFS(folder, os.DirFS(pinned))); err != nil || len(links) == 0 {
		t.Fatalf("%d links, %v", len(links), err)
	}
	old, fresh := open(t, folder, 1<<20), open(t, t.TempDir(), 1<<20)
	for _, link := range links {
		doc, err := ParseLink([]byte(link.Link), 1<<20)
		var want bytes.Buffer
		if err := errors.Join(err, json.Compact(&want, link.Document)); err != nil {
			t.Fatal(err)
		}
		if got := doc.Canonical(); !bytes.Equal(got, want.Bytes()) {
			t.Errorf("the self-contained link opens as %s, want %s", got, &want)
		}
		wantStored(t, old, link.ID, doc)
		if id := put(t, fresh, doc); id != link.ID {
			t.Errorf("the document's id is now %s, and was %s", id, link.ID)
		}
	}
	if _, err := old.Get(t.Context(), removedID); !errors.Is(err, ErrRemoved) {
		t.Errorf("the removed link gives %v", err)
	}
	put(t, old, NewNetwork("the old database takes new links", ""))
}

// The fragment came from JavaScript's CompressionStream, whose bytes differ from Go's.
func TestLinkFromABrowserOpens(t *testing.T) {
	const link = "http://127.0.0.1:8080/#v1.eJxVzEFqAzEMBdCriJ_tBOyUlmBCVrPLLrP1xnQUMAlSsDWZltJr9QK9WBmTQrKSeF_6X7hxqVkFwXc4ZxkRIGyzljM6WLYLI-CoeqqUhQ6_PxdZAv4wBKzIZqU5fVYqOskYpepU3pmGKCNXy5Isq1AfZaD1nhJtXJREu_We-rY3jiiqJzK9RpB_jfIE7dY7F0V0ZBooGbkHSAv4N9f6mjy930O__U_7hV429wp0uGWeEVCNrxVdmwj--w_zz1gz"
	if doc, err := ParseLink([]byte(link), 1<<20); err != nil || doc.Title != "Roofs in Köln" || doc.View != "steps" {
		t.Errorf("got %+v, %v", doc, err)
	}
}

// The list of layouts is the pictures', and may grow. Links with these are in use.
func TestEveryReleasedLayoutStillOpens(t *testing.T) {
	for _, layout := range []string{"auto", "dot", "neato", "circo", "twopi", "sfdp"} {
		if _, err := Parse([]byte(`{"version":1,"kind":"network","layout":"` + layout + `"}`)); err != nil {
			t.Errorf("%s: %v", layout, err)
		}
	}
}
