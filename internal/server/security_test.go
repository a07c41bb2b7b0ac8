package server

import (
	"log/slog"
	"net/http"
	"strconv"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/share"
)

func TestOnlyEmbedsCanBeFramed(t *testing.T) {
	s := newSite(t, Config{})
	id := s.share("", twoWays)
	for path, frameable := range map[string]bool{
		"/embed": true, "/embed?kind=formula": true, "/s/" + id + "/embed": true, "/s/unknown/embed": true,
		"/": false, "/reduction": false, "/s/" + id: false, "/s/" + id + ".svg": false, "/s/embed": false, "/nowhere/embed": false,
		"/api/v1/links/" + id: false, s.staticPath() + "/built/playground.js": false,
	} {
		header := s.get(path).Header()
		policy := header.Get("Content-Security-Policy")
		if strings.Contains(policy, "frame-ancestors 'none'") == frameable || (header.Get("X-Frame-Options") == "") != frameable {
			t.Errorf("%s has %v", path, header)
		}
		if !strings.HasPrefix(policy, "default-src 'none'") || strings.Contains(policy, "'unsafe-") || header.Get("X-Content-Type-Options") != "nosniff" {
			t.Errorf("%s is not strict: %v", path, header)
		}
	}
}

func TestEveryPageGetsANonceOfItsOwn(t *testing.T) {
	s := newSite(t, Config{})
	nonce := func() string {
		page := s.get("/")
		_, rest, _ := strings.Cut(page.Header().Get("Content-Security-Policy"), "'nonce-")
		nonce, _, _ := strings.Cut(rest, "'")
		page.want(http.StatusOK, `"nonce":"`+nonce+`"`)
		return nonce
	}
	if first, second := nonce(), nonce(); first == second {
		t.Errorf("%q came twice", first)
	}
}

func TestOtherSitesCannotStoreLinks(t *testing.T) {
	s := newSite(t, Config{})
	for header, status := range map[string]int{
		"Sec-Fetch-Site: cross-site": http.StatusForbidden, "Sec-Fetch-Site: same-site": http.StatusForbidden,
		"Origin: http://other.test": http.StatusForbidden, "Origin: null": http.StatusForbidden,
		"Sec-Fetch-Site: same-origin": http.StatusOK, "Origin: http://example.com": http.StatusOK,
	} {
		s.post("/api/v1/links", twoWays, header).want(status)
	}
}

const hostile = `</script></textarea></noscript></title>"'><img id=x onerror=alert(1)>&lt;`

func hostileDocuments() []*share.Document {
	name := strconv.Quote(hostile)
	formula := share.NewFormula(hostile, "a | b")
	formula.Assignment[hostile] = true
	return []*share.Document{
		share.NewNetwork(hostile, "source "+name+"\n"+name+" -> a 1\na -> D 2\n"),
		share.NewNetwork(hostile, hostile), share.NewFormula(hostile, hostile), formula,
	}
}

func (r reply) wantNoInjection() reply {
	r.t.Helper()
	for _, image := range r.elements("img") {
		if attribute(image, "id") == "x" {
			r.t.Errorf("%s: a name became an element", r.request)
		}
	}
	return r
}

func TestHostileNamesStayTextInPages(t *testing.T) {
	s := newSite(t, Config{})
	for _, doc := range hostileDocuments() {
		id := s.share("", string(doc.Canonical()))
		for _, path := range []string{"/s/" + id, "/s/" + id + "/embed"} {
			page := s.get(path).want(http.StatusOK).wantNoInjection()
			if title := page.elements("title")[0].FirstChild.Data; !strings.HasPrefix(title, hostile) {
				t.Errorf("%s is titled %q", path, title)
			}
			if got, err := share.Parse(page.opening().Document); err != nil || got.Text != doc.Text {
				t.Errorf("%s opens %+v, %v", path, got, err)
			}
		}
	}
}

func TestLogsHoldNoDocumentsAndNoLinks(t *testing.T) {
	var log strings.Builder
	s := newSite(t, Config{Log: slog.New(slog.NewJSONHandler(&log, &slog.HandlerOptions{Level: slog.LevelDebug}))})
	id := s.share("?title=secret", "S -> secret 1")
	s.get("/s/" + id).want(http.StatusOK)
	s.get("/secret").want(http.StatusNotFound)
	s.post("/api/v1/solve?from=secret", twoWays).want(http.StatusUnprocessableEntity, "secret")
	if text := log.String(); strings.Contains(text, "secret") || strings.Contains(text, id) || !strings.Contains(text, `"route":"/s/:id","status":200`) {
		t.Errorf("the log is\n%s", text)
	}
}

func TestASubPathWorksWhetherOrNotTheProxyStripsIt(t *testing.T) {
	base, err := ParseBaseURL("https://public.test/tools/hdroute/")
	if err != nil {
		t.Fatal(err)
	}
	s := newSite(t, Config{BaseURL: base})
	id := s.share("", twoWays)
	s.get("/tools/hdroute").want(http.StatusOK)
	s.get("/tools/hdroutehealthz").want(http.StatusNotFound)
	for _, prefix := range []string{"", "/tools/hdroute"} {
		s.post(prefix+"/api/v1/links", twoWays, "Origin: https://public.test").want(http.StatusOK, "https://public.test/tools/hdroute/s/"+id)
		for _, path := range []string{"/", "/reduction", "/s/" + id, "/nowhere"} {
			page := s.get(prefix + path)
			for tag, name := range map[string]string{"a": "href", "link": "href", "script": "src", "img": "src", "form": "action"} {
				for _, node := range page.elements(tag) {
					if address := attribute(node, name); strings.HasPrefix(address, "/") && !strings.HasPrefix(address, "/tools/hdroute/") {
						t.Errorf("%s refers to %s", prefix+path, address)
					}
				}
			}
		}
	}
}
