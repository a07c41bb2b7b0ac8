package server

import (
	"bytes"
	"net/http"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/share"
)

func TestALinkRestoresItsDocument(t *testing.T) {
	s := newSite(t, Config{})
	network, formula := share.NewNetwork("Roofs", "# kept\n"+twoWays), share.NewFormula("Two clauses", "(a | b) & !a")
	network.View, network.Step = "steps", 1
	formula.Stage, formula.Z, formula.Assignment = "merged", 0.1, map[string]bool{"b": true}
	for doc, description := range map[*share.Document]string{network: "carries 13.04: 30% more", formula: "2 variables and 2 clauses"} {
		canonical := string(doc.Canonical())
		id := s.share("", canonical)
		for _, same := range []string{gzipped(canonical), "https://elsewhere.test" + doc.Link()} {
			s.post("/api/v1/links", same).want(http.StatusOK, `{"id":"`+id+`","url":"http://example.com/s/`+id+`"}`)
		}
		if got := s.get("/api/v1/links/" + id).want(http.StatusOK).Body.String(); got != canonical {
			t.Errorf("stored %s, got %s", canonical, got)
		}
		for _, path := range []string{"/s/" + id, "/s/" + id + "/embed"} {
			page := s.get(path).want(http.StatusOK, "/built/"+map[share.Kind]string{"network": "playground", "formula": "reduction"}[doc.Kind])
			opening := page.opening()
			if got, err := share.Parse(opening.Document); err != nil || !bytes.Equal(got.Canonical(), doc.Canonical()) || opening.Origin != "link" {
				t.Errorf("%s opens %s from %s: %v", path, opening.Document, opening.Origin, err)
			}
			for property, part := range map[string]string{"og:title": doc.Title, "og:description": description, "og:image": "/s/" + id + ".png"} {
				if got := attribute(page.element("meta", "property", property), "content"); !strings.Contains(got, part) {
					t.Errorf("%s: %s is %q, want %q in it", path, property, got, part)
				}
			}
		}
	}
}

func TestALinkOpensWithASentencesPunctuation(t *testing.T) {
	s := newSite(t, Config{})
	link := "/s/" + s.share("?title=Roofs", twoWays)
	for _, end := range []string{"/", ".", ").", "%22,", "/embed/"} {
		s.get(link+end).want(http.StatusOK, "<title>Roofs")
	}
	s.get(link+".svg)").want(http.StatusOK).wantHeader("Content-Type", "image/svg+xml")
}

func TestAnyReadableFileCanBeShared(t *testing.T) {
	s := newSite(t, Config{})
	for _, c := range []struct{ query, file, want string }{
		{"", "# a | b\nS  ->  D  5\n", `"text":"# a | b\nS  ->  D  5\n"`},
		{"?title=Roofs&view=line", twoWays, `"title":"Roofs","text":"S -> a 20\na -> D 20\nS -> b 15\nb -> D 100\n","view":"line"`},
		{"?from=y&to=x&undirected", "source,target,rate\nx,y,4\n", `source y\ndestination x\nx <-> y 4`},
		{"?undirected", "S -> D 5\n", `S <-> D 5`},
		{"?stage=split&z=2", "c a comment\np cnf 2 1\n1 -2 0\n", `"stage":"split","z":2`},
		{"", "(a or b) and not a", `"kind":"formula"`},
		{"?kind=formula", "alone", `"kind":"formula"`},
	} {
		s.get("/api/v1/links/"+s.share(c.query, c.file)).want(http.StatusOK, c.want)
	}
	s.post("/api/v1/links", "source,target,etx\nx,y,4\n").want(http.StatusOK, `"notes":["Read `, "etx")
}

func TestUnreadableFilesAreNotStored(t *testing.T) {
	s := newSite(t, Config{})
	link := share.NewNetwork("", twoWays).Link()
	for file, part := range map[string]string{
		"":                                 "empty",
		"hello":                            `"message"`,
		"S -> a 1\n\"R&D\" -> D x\n":       `"line":2`,
		"(a | b) & (c |":                   `"column"`,
		link[:len(link)-5]:                 "cut off",
		`{"version":2,"kind":"hologram"}`:  "newer version",
		`{"version":1,"kind":"something"}`: "kind",
		"{\"version\":1,\"kind\":\"network\",\"title\":\"K\xf6ln\"}": "not in UTF-8",
	} {
		s.post("/api/v1/links", file).want(http.StatusUnprocessableEntity, part)
	}
	s.post("/api/v1/links?focus=clause:1", twoWays).want(http.StatusUnprocessableEntity, "empty, route or whole")
	s.post("/api/v1/links?view=side", twoWays).want(http.StatusUnprocessableEntity, "draw, graphviz")
}

func TestABrokenLinkSaysWhy(t *testing.T) {
	store := openStore(t, 1<<20)
	s := newSite(t, Config{Store: store})
	kept, removed := s.share("", twoWays), s.share("", "S -> D 1")
	if err := store.Remove(t.Context(), removed); err != nil {
		t.Fatal(err)
	}
	everywhere := func(id string, status int, part string) {
		for _, path := range []string{"/api/v1/links/" + id, "/s/" + id, "/s/" + id + ".svg", "/s/" + id + ".png", "/s/" + id + "/embed"} {
			if body := s.get(path).want(status, part).Body.String(); strings.Contains(body, `"opening"`) {
				t.Errorf("%s opens some document in the link's place", path)
			}
		}
	}
	everywhere(kept[:9], http.StatusNotFound, "cut off")
	everywhere("aaaaaaaaaaaaaaaa", http.StatusNotFound, "no such link")
	s.get("/s/"+removed).want(http.StatusNotFound, "<h1>This link cannot be opened")
	everywhere(removed, http.StatusNotFound, "was removed")
	s.post("/api/v1/links", "S -> D 1").want(http.StatusUnprocessableEntity, "has removed")

	store.Close()
	everywhere(kept, http.StatusServiceUnavailable, "the link is not at fault")
	s.post("/api/v1/links", twoWays).want(http.StatusServiceUnavailable, "storage")
	s.post("/api/v1/solve", twoWays).want(http.StatusOK)
}

func TestAFullStoreRefusesAndKeepsWhatItHas(t *testing.T) {
	s := newSite(t, Config{Store: openStore(t, 200)})
	id := s.share("", twoWays)
	s.post("/api/v1/links", twoWays+"b -> a 1").want(http.StatusServiceUnavailable, "is full", "self-contained link").wantHeader("Retry-After", "")
	s.get("/s/" + id).want(http.StatusOK)
}

func TestTheAnswerComesWithThePageUnlessTheDocumentIsHeavy(t *testing.T) {
	s := newSite(t, Config{})
	for path, want := range map[string]bool{
		"/": true,
		"/s/" + s.share("", paddedTo(maxPreviewedBytes)):                             true,
		"/s/" + s.share("", paddedTo(maxPreviewedBytes+1)):                           false,
		"/s/" + s.share("", string(share.NewNetwork("broken", "S -> ").Canonical())): false,
	} {
		for _, visit := range []string{"first", "cached"} {
			if preview := s.get(path).want(http.StatusOK).opening().Preview; bytes.Contains(preview, []byte(`"capacity":13.04`)) != want {
				t.Errorf("%s, %s visit: the preview is %.100s", path, visit, preview)
			}
		}
	}
}
