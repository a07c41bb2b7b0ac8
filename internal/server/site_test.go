package server

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"io"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"testing"
	"testing/fstest"

	"golang.org/x/net/html"

	"github.com/hdroute/hdroute/internal/render/graphviz"
	"github.com/hdroute/hdroute/internal/share"
	"github.com/hdroute/hdroute/web"
)

const twoWays = "S -> a 20\na -> D 20\nS -> b 15\nb -> D 100\n"

func TestMain(m *testing.M) {
	graphviz.ServeIfChild()
	os.Exit(m.Run())
}

// A site is a server that a test calls directly, with a real store and real Graphviz.
type site struct {
	*server
	t       testing.TB
	handler http.Handler
}

// builtAssets stands in for "make web", so that these tests do not depend on whether it has run.
func builtAssets(t testing.TB, solver string) *web.Assets {
	return loadAssets(t, fstest.MapFS{
		"built/playground.js":     {Data: []byte("// playground")},
		"built/service-worker.js": {Data: []byte("// service worker")},
		"built/hdroute.wasm":      {Data: []byte(solver)},
	})
}

func loadAssets(t testing.TB, tree fstest.MapFS) *web.Assets {
	assets, err := web.Load(tree)
	if err != nil {
		t.Fatal(err)
	}
	return assets
}

func openStore(t testing.TB, quota share.Size) *share.Store {
	store, err := share.Open(t.Context(), t.TempDir(), quota)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { store.Close() })
	return store
}

// newSite fills in what config leaves out.
func newSite(t testing.TB, config Config) *site {
	if config.Assets == nil {
		config.Assets = builtAssets(t, "solver")
	}
	if config.Store == nil {
		config.Store = openStore(t, 1<<30)
	}
	if config.Log == nil {
		config.Log = slog.New(slog.DiscardHandler)
	}
	s := newServer(config)
	return &site{server: s, t: t, handler: s.router()}
}

type reply struct {
	*httptest.ResponseRecorder
	t       testing.TB
	request string
}

// do sends a request. Each header is a "Name: value".
func (s *site) do(method, target string, body io.Reader, headers ...string) reply {
	request := httptest.NewRequestWithContext(s.t.Context(), method, target, body)
	for _, header := range headers {
		name, value, _ := strings.Cut(header, ": ")
		request.Header.Add(name, value)
	}
	r := reply{httptest.NewRecorder(), s.t, method + " " + target}
	s.handler.ServeHTTP(r, request)
	r.wantDocumented(request)
	return r
}

func (s *site) get(target string, headers ...string) reply {
	return s.do(http.MethodGet, target, nil, headers...)
}

func (s *site) post(target, body string, headers ...string) reply {
	return s.do(http.MethodPost, target, strings.NewReader(body), headers...)
}

// share stores a body and returns its id.
func (s *site) share(query, body string) string {
	s.t.Helper()
	var link shortLink
	s.post("/api/v1/links"+query, body).want(http.StatusOK).decode(&link)
	return link.ID
}

// want checks the status, and that the body has all of parts.
func (r reply) want(status int, parts ...string) reply {
	r.t.Helper()
	if r.Code != status {
		r.t.Fatalf("%s: status %d, want %d: %.300s", r.request, r.Code, status, r.Body)
	}
	for _, part := range parts {
		if !strings.Contains(r.Body.String(), part) {
			r.t.Errorf("%s: no %q in %.2000s", r.request, part, r.Body)
		}
	}
	return r
}

func (r reply) wantHeader(name, value string) reply {
	r.t.Helper()
	if got := r.Header().Get(name); got != value {
		r.t.Errorf("%s: %s is %q, want %q", r.request, name, got, value)
	}
	return r
}

func (r reply) decode(value any) {
	r.t.Helper()
	if err := json.Unmarshal(r.Body.Bytes(), value); err != nil {
		r.t.Fatalf("%s: %v in %.300s", r.request, err, r.Body)
	}
}

// elements parses the body as a browser without scripts does, and returns the elements of one tag.
func (r reply) elements(tag string) []*html.Node {
	r.t.Helper()
	root, err := html.ParseWithOptions(bytes.NewReader(r.Body.Bytes()), html.ParseOptionEnableScripting(false))
	if err != nil {
		r.t.Fatal(err)
	}
	var found []*html.Node
	for node := range root.Descendants() {
		if node.Type == html.ElementNode && node.Data == tag {
			found = append(found, node)
		}
	}
	return found
}

// element returns the first element of a tag that has an attribute's value.
func (r reply) element(tag, name, value string) *html.Node {
	r.t.Helper()
	for _, node := range r.elements(tag) {
		if attribute(node, name) == value {
			return node
		}
	}
	r.t.Fatalf("%s: no <%s %s=%q>", r.request, tag, name, value)
	return nil
}

func attribute(node *html.Node, name string) string {
	for _, a := range node.Attr {
		if a.Key == name {
			return a.Val
		}
	}
	return ""
}

type pageOpening struct {
	Origin            string
	Document, Preview json.RawMessage
}

// opening returns what a page hands to its scripts.
func (r reply) opening() pageOpening {
	r.t.Helper()
	var data struct{ Opening pageOpening }
	if err := json.Unmarshal([]byte(r.element("script", "id", "page-data").FirstChild.Data), &data); err != nil {
		r.t.Fatal(err)
	}
	return data.Opening
}

func gzipped(text string) string {
	var packed strings.Builder
	w := gzip.NewWriter(&packed)
	_, _ = io.WriteString(w, text)
	_ = w.Close()
	return packed.String()
}
