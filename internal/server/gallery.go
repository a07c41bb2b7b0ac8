package server

import (
	"context"
	"fmt"
	"net/http"
	"strings"
	"sync"

	"github.com/labstack/echo/v4"

	"github.com/hdroute/hdroute/examples"
	"github.com/hdroute/hdroute/internal/share"
	"github.com/hdroute/hdroute/web/templates"
)

func (s *server) galleryPage(c echo.Context) error {
	shelves, err := galleryShelves()
	if err != nil {
		return err
	}
	page := s.page(c)
	page.Title, page.Description = "Examples", "Small networks and formulas, each of which makes one point about half-duplex routing."
	page.URL = s.absoluteURL(c, string(templates.SectionExamples))
	return sendPage(c, http.StatusOK, templates.Gallery(page, shelves))
}

// galleryShelves draws the examples once, and without Graphviz, so that the page never waits in its queue.
var galleryShelves = sync.OnceValues(func() ([]templates.Shelf, error) {
	var shelves []templates.Shelf
	for _, example := range examples.All() {
		doc := documentOf(example)
		if example.Formula {
			doc.Solve = true
		}
		drawn, err := (&document{Document: doc}).picture(context.Background(), pictureOf(doc))
		if err != nil {
			return nil, fmt.Errorf("drawing the example %s: %w", example.Name, err)
		}
		if example.Topic == examples.Hardness {
			doc.View = share.ViewSteps
		}
		if len(shelves) == 0 || shelves[len(shelves)-1].Topic != example.Topic {
			shelves = append(shelves, templates.Shelf{Topic: example.Topic})
		}
		shelf := &shelves[len(shelves)-1]
		shelf.Cards = append(shelf.Cards, templates.Illustration{Example: example, SVG: string(drawn.SVG()), Link: exampleLink(example, doc)})
	}
	return shelves, nil
})

func documentOf(example examples.Example) *share.Document {
	return exampleOpening(example, templates.OriginExample).doc
}

// exampleLink opens an example in the view that doc has. Only scripts read the fragment: without them, the example's own
// address still gives the right document.
func exampleLink(example examples.Example, doc *share.Document) string {
	_, fragment, _ := strings.Cut(doc.Link(), "#")
	return templates.ExamplePath(example) + "#" + fragment
}
