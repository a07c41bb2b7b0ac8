package server

import (
	"compress/gzip"
	"io"
	"net/http"
	"strings"
	"testing"
	"testing/fstest"
)

func TestStaticFilesAreCompressedAndCachedForGood(t *testing.T) {
	s := newSite(t, Config{})
	solver := s.staticPath() + "/built/hdroute.wasm"
	packed := s.get(solver, "Accept-Encoding: br, gzip;q=0.5").want(http.StatusOK).
		wantHeader("Content-Type", "application/wasm").wantHeader("Content-Encoding", "gzip").
		wantHeader("Vary", "Accept-Encoding").wantHeader("Cache-Control", "public, max-age=31536000, immutable")
	unpacked, err := gzip.NewReader(packed.Body)
	if err != nil {
		t.Fatal(err)
	}
	if content, err := io.ReadAll(unpacked); err != nil || string(content) != "solver" {
		t.Errorf("got %q, %v", content, err)
	}
	s.get(solver, "Accept-Encoding: gzip; q=0").want(http.StatusOK, "solver").wantHeader("Content-Encoding", "")
}

func TestBrotliCopiesGoToClientsThatTakeThem(t *testing.T) {
	s := newSite(t, Config{Assets: loadAssets(t, fstest.MapFS{
		"built/service-worker.js": {},
		"built/hdroute.wasm":      {Data: []byte("solver")},
		"built/hdroute.wasm.br":   {Data: []byte("packed")},
	})})
	solver := s.staticPath() + "/built/hdroute.wasm"
	s.get(solver, "Accept-Encoding: gzip, deflate, br").want(http.StatusOK, "packed").
		wantHeader("Content-Type", "application/wasm").wantHeader("Content-Encoding", "br").wantHeader("Vary", "Accept-Encoding")
	s.get(solver, "Accept-Encoding: gzip, br;q=0").wantHeader("Content-Encoding", "gzip")
	s.get(solver).want(http.StatusOK, "solver").wantHeader("Content-Encoding", "")
	// A copy is no file of its own, or the service worker would fetch the solver twice.
	s.get("/service-worker.js").want(http.StatusOK, `["built/hdroute.wasm","built/service-worker.js"]`)
}

func TestAReleaseNeverServesAnothersFiles(t *testing.T) {
	old, current := newSite(t, Config{}), newSite(t, Config{Assets: builtAssets(t, "a new solver")})
	stale := current.get(old.staticPath() + "/built/playground.js").want(http.StatusNotFound)
	if strings.Contains(stale.Header().Get("Cache-Control"), "max-age") {
		t.Error("the refusal is cached")
	}
	current.get("/").want(http.StatusOK, current.staticPath()).wantHeader("Cache-Control", "no-cache")
	oldTag := old.get("/service-worker.js").Header().Get("ETag")
	current.get("/service-worker.js", "If-None-Match: "+oldTag).want(http.StatusOK, current.staticPath(), `"built/hdroute.wasm"`, "// service worker")
}

func TestUnknownAddressesGetAPageOrJSON(t *testing.T) {
	s := newSite(t, Config{})
	s.get("/healthz").want(http.StatusOK)
	if heading := s.get("/nowhere").want(http.StatusNotFound).elements("h1"); len(heading) != 1 || heading[0].FirstChild.Data != "Not found" {
		t.Error("the page has no heading that says so")
	}
	s.get("/api/v1/nowhere").want(http.StatusNotFound, `{"message":`)
	s.get("/api/v1/solve").want(http.StatusMethodNotAllowed, `{"message":`).wantHeader("Allow", "OPTIONS, POST")
}
