package server

import (
	"net/http"
	"net/url"
	"slices"
	"strings"
	"testing"
	"time"

	"golang.org/x/net/html"

	"github.com/hdroute/hdroute/examples"
	"github.com/hdroute/hdroute/internal/render/graphviz"
	"github.com/hdroute/hdroute/internal/share"
)

// wordsIn returns an element's text, without that of its pictures.
func wordsIn(element *html.Node) string {
	var words []string
	for node := range element.Descendants() {
		if node.Type == html.TextNode && node.Parent.Namespace != "svg" {
			words = append(words, node.Data)
		}
	}
	return strings.Join(strings.Fields(strings.Join(words, "")), " ")
}

// describedPictures returns the text equivalent of each picture in an element.
func describedPictures(element *html.Node) (descriptions []string) {
	for node := range element.Descendants() {
		if node.Data == "svg" && attribute(node, "role") == "img" {
			descriptions = append(descriptions, attribute(node, "aria-label"))
		}
	}
	return descriptions
}

func TestTheGalleryShowsEveryExampleWithoutGraphviz(t *testing.T) {
	cards := newSite(t, Config{Graphviz: graphviz.Options{Timeout: time.Nanosecond}}).get("/examples").want(http.StatusOK).elements("li")
	if len(cards) != len(examples.All()) || len(cards) < 12 {
		t.Fatalf("got %d cards for %d examples", len(cards), len(examples.All()))
	}
	for i, example := range examples.All() {
		words, pictures := wordsIn(cards[i]), describedPictures(cards[i])
		if !strings.Contains(words, example.Notice) || strings.Contains(words, examples.RebuiltNote) != example.Rebuilt {
			t.Errorf("the card of %s says %q", example.Name, words)
		}
		if len(pictures) != 1 || !strings.Contains(pictures[0], "route") {
			t.Errorf("the card of %s has the pictures %q", example.Name, pictures)
		}
	}
}

func TestLinksOfTheGalleryAndLearnLeadToTheirExamplesUnderASubPath(t *testing.T) {
	s := newSite(t, Config{BaseURL: &url.URL{Scheme: "http", Host: "example.com", Path: "/lab"}})
	var views []string
	for _, link := range slices.Concat(s.get("/lab/examples").elements("a"), s.get("/lab/learn").elements("a")) {
		address := attribute(link, "href")
		path, fragment, _ := strings.Cut(address, "#")
		if path == "" {
			continue
		}
		if s.get(path).want(http.StatusOK); !strings.HasPrefix(path, "/lab/") {
			t.Errorf("%s leaves the sub-path", path)
		}
		if fragment == "" {
			continue
		}
		doc, err := share.ParseLink([]byte(address), maxBodyBytes)
		if example, _ := examples.Find(strings.TrimPrefix(path, "/lab/examples/")); err != nil || doc.Text != example.Text {
			t.Fatalf("the fragment of %s holds another document: %v", path, err)
		}
		views = append(views, string(pictureOf(doc).View))
	}
	slices.Sort(views)
	if got := strings.Join(slices.Compact(views), " "); got != "gadgets network steps" {
		t.Errorf("the links open the views %q", got)
	}
}
