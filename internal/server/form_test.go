package server

import (
	"bytes"
	"io"
	"mime/multipart"
	"net/http"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/hdroute/hdroute/internal/share"
)

type fields map[string]string

// submit sends a form as a browser does. The field "file" is an upload.
func (s *site) submit(path string, values fields, headers ...string) reply {
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	for name, value := range values {
		if name == "file" {
			part, _ := form.CreateFormFile(name, "upload")
			_, _ = io.WriteString(part, value)
		} else {
			_ = form.WriteField(name, strings.ReplaceAll(value, "\n", "\r\n"))
		}
	}
	_ = form.Close()
	return s.do(http.MethodPost, path, &body, append(headers, "Content-Type: "+form.FormDataContentType())...)
}

func (r reply) wantText(text string) reply {
	r.t.Helper()
	if got := r.element("textarea", "name", "text").FirstChild; got == nil || got.Data != text {
		r.t.Errorf("%s: the form holds %+v, want %q", r.request, got, text)
	}
	return r
}

func TestABinaryWithoutScriptsAnswersAndSaysHowToGetTheCanvas(t *testing.T) {
	s := newSite(t, Config{Assets: loadAssets(t, fstest.MapFS{})})
	page := s.get("/").want(http.StatusOK, "make install", "carries 13.04")
	if len(page.elements("script"))+len(page.elements("noscript")) > 0 {
		t.Error("the page counts on scripts")
	}
	if title := attribute(page.element("input", "name", "title"), "value"); title != "" {
		t.Errorf("the visitor's own network would be called %q", title)
	}
	s.get("/s/"+s.share("", twoWays)).want(http.StatusOK, ".svg").wantText(twoWays)
	s.get("/embed").want(http.StatusOK, "only the interactive playground")
	s.get("/service-worker.js").want(http.StatusNotFound)
}

func TestTheFormSolvesDrawsAndShares(t *testing.T) {
	s := newSite(t, Config{})
	text := "\n# kept\n" + twoWays
	form := fields{"title": "Roofs", "text": text, "from": "", "step": "0"}
	s.submit("/", form).want(http.StatusOK, "S → b → D", "30% more", `class="figure"`, "/#v1.").wantText(text)

	form["action"] = "download"
	s.submit("/", form).want(http.StatusOK, "13.04").wantHeader("Content-Disposition", `attachment; filename="network.svg"`)

	form["action"] = "share"
	s.submit("/", form, "Sec-Fetch-Site: cross-site").want(http.StatusForbidden)
	link := attribute(s.submit("/", form).want(http.StatusOK, "stored on this server", "/embed&#34; title=&#34;Roofs").element("a", "id", "short-link"), "href")
	s.get(link).want(http.StatusOK, "<title>Roofs").wantText(text)
}

func TestTheFormOpensFilesAndPastedLinks(t *testing.T) {
	s := newSite(t, Config{})
	const csv = "source,target,etx\nx,y,4\n"
	s.submit("/", fields{"text": twoWays, "file": csv, "from": "y", "to": "x", "undirected": "true"}).
		want(http.StatusOK, "carries 0.25", "What was read", "<title>upload").wantText("source y\ndestination x\nunit 1/cost\nx <-> y 0.25\n")
	s.submit("/", fields{"file": csv}).want(http.StatusUnprocessableEntity, "the field “Source”", `class="figure"`)
	s.submit("/", fields{"file": csv, "from": "x", "to": "z"}).want(http.StatusUnprocessableEntity, `value="z"`).wantText("unit 1/cost\nx -> y 0.25\n")
	s.submit("/", fields{"text": "https://elsewhere.test" + share.NewNetwork("", twoWays).Link()}).want(http.StatusOK).wantText(twoWays)
}

func TestTheFormKeepsWhatWasTypedWhenSomethingFails(t *testing.T) {
	s := newSite(t, Config{Store: openStore(t, 0)})
	s.submit("/", fields{"text": "S -> a 1\na -> D -3"}).want(http.StatusUnprocessableEntity, "Line 2").wantText("S -> a 1\na -> D -3")
	s.submit("/", fields{"text": twoWays, "file": "\x00\x01"}).want(http.StatusUnprocessableEntity).wantText(twoWays)
	s.submit("/", fields{"text": "from,to,loss\nS,D,2", "metric": "cost", "capacity": "lost"}).
		want(http.StatusUnprocessableEntity, "<details open", `value="lost"`, `value="cost" selected`)
	s.submit("/", fields{"text": twoWays, "step": "first"}).want(http.StatusBadRequest, "whole number").wantText(twoWays)
	s.submit("/", fields{"text": twoWays, "action": "share"}).want(http.StatusServiceUnavailable, "is full", "13.04", "/#v1.").wantText(twoWays)
	for _, doc := range hostileDocuments()[:2] {
		s.submit("/", fields{"text": doc.Text, "title": hostile}).wantNoInjection().wantText(doc.Text)
	}
	s.submit("/", fields{"text": twoWays, "from": hostile}).want(http.StatusUnprocessableEntity).wantNoInjection()
}

func TestTheFormReducesAFormula(t *testing.T) {
	s := newSite(t, Config{Assets: loadAssets(t, fstest.MapFS{})})
	s.get("/reduction").want(http.StatusOK, "make install", `action="/reduction"`)
	const dimacs = "p cnf 1 2\n1 0\n-1 0\n"
	page := s.submit("/reduction", fields{"file": dimacs, "stage": "merged", "z": "4", "action": "share"}).
		want(http.StatusOK, "nsatisfiable", `class="figure"`, "/reduction#v1.").wantText(dimacs)
	s.get(attribute(page.element("a", "id", "short-link"), "href")).want(http.StatusOK, `value="merged" selected`, `value="4"`)
	s.submit("/reduction", fields{"text": hostile, "focus": hostile}).want(http.StatusUnprocessableEntity, "Line 1, column").wantNoInjection().wantText(hostile)
}
