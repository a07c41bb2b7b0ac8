package server

import (
	"context"
	"net/http"
	"sync"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/hdroute/hdroute/web/templates"
)

// learnPatience is how long the page waits for Graphviz before it does without.
const learnPatience = time.Second

func (s *server) learnPage(c echo.Context) error {
	l, err := theLesson()
	if err != nil {
		return err
	}
	figures := l.figures
	var drawing sync.WaitGroup
	for _, figure := range []*templates.Illustration{&figures.FirstPath, &figures.Repaired} {
		drawing.Go(func() { s.improve(c.Request().Context(), l, &figure.SVG) })
		drawing.Go(func() { s.improve(c.Request().Context(), l, &figure.Narrow) })
	}
	drawing.Wait()

	page := s.page(c)
	page.Title, page.Description = "Why half-duplex routing is hard", "The idea in five minutes, with figures that you can open and change."
	page.URL = s.absoluteURL(c, string(templates.SectionLearn))
	return sendPage(c, http.StatusOK, templates.Learn(page, &l.Lesson, figures))
}

// improve replaces a figure by Graphviz's better layout of it, if that comes soon. A late one is still finished, for the cache.
func (s *server) improve(ctx context.Context, l *lesson, shown *string) {
	figure, drawn := l.figureOf[*shown], make(chan []byte, 1)
	if figure == nil {
		return
	}
	go func() {
		// After a failure there is no SVG, and the figure stays as it is.
		svg, _ := s.draw(context.WithoutCancel(ctx), figureJob(figure))
		drawn <- svg
	}()
	select {
	case svg := <-drawn:
		if svg != nil {
			*shown = string(svg)
		}
	case <-time.After(learnPatience):
	}
}
