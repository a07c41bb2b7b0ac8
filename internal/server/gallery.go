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
	topics, err := galleryTopics()
	if err != nil {
		return err
	}
	page := s.page(c)
	page.Title, page.Description = "Examples", "Small networks and formulas, each of which makes one point about half-duplex routing."
	page.URL = s.absoluteURL(c, string(templates.SectionExamples))
	return sendPage(c, http.StatusOK, templates.Gallery(page, topics))
}

// galleryTopics draws the examples once, and without Graphviz, so that the page never waits in its queue.
var galleryTopics = sync.OnceValues(func() ([]templates.TopicCards, error) {
	var topics []templates.TopicCards
	for _, example := range examples.All() {
		doc := documentOf(example)
		if example.Formula {
			doc.Solve = true
		}
		drawn, err := doc.picture(context.Background())
		if err != nil {
			return nil, fmt.Errorf("drawing the example %s: %w", example.Name, err)
		}
		if example.Topic == examples.Hardness {
			doc.View = share.ViewSteps
		}
		if len(topics) == 0 || topics[len(topics)-1].Topic != example.Topic {
			topics = append(topics, templates.TopicCards{Topic: example.Topic})
		}
		topic := &topics[len(topics)-1]
		topic.Cards = append(topic.Cards, templates.Illustration{Example: example, SVG: string(drawn.SVG()), Link: exampleLink(example, doc.Document)})
	}
	return topics, nil
})

// exampleNamed returns an empty example, which no reader accepts, if there is none of that name.
func exampleNamed(name string) examples.Example {
	example, _ := examples.Find(name)
	return example
}

func documentOf(example examples.Example) *document {
	if example.Formula {
		return &document{Document: share.NewFormula(example.Title, example.Text)}
	}
	return &document{Document: share.NewNetwork(example.Title, example.Text)}
}

// exampleLink opens an example in the view that doc has. Only scripts read the fragment: without them, the example's own
// address still gives the right document.
func exampleLink(example examples.Example, doc *share.Document) string {
	_, fragment, _ := strings.Cut(doc.Link(), "#")
	return templates.ExamplePath(example) + "#" + fragment
}
