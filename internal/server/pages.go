package server

import (
	"net/http"
	"strings"

	"github.com/a-h/templ"
	"github.com/labstack/echo/v4"

	"github.com/hdroute/hdroute/web/templates"
)

// page starts a page: it sets the response's policy, and returns what the layout needs.
func (s *server) page(c echo.Context) templates.Page {
	embed := c.Path() == "/embed" || strings.HasSuffix(c.Path(), "/:id/embed")
	return templates.Page{
		Base:   s.basePath(),
		Static: s.basePath() + "/static/" + s.Assets.Hash,
		Nonce:  setPagePolicy(c, embed),
		Built:  s.Assets.Built(),
		Embed:  embed,
	}
}

func (s *server) playgroundPage(c echo.Context) error {
	page := s.page(c)
	page.Opening = &templates.Opening{Origin: templates.OriginDefault, Document: map[string]any{
		"version": 1, "kind": "network", "title": "The widest route is not the best", "view": "draw",
		"text": "source S\ndestination D\nS -> a 20\na -> D 20\nS -> b 15\nb -> D 100\n",
	}}
	return sendPage(c, http.StatusOK, templates.Playground(page, templ.NopComponent))
}

func (s *server) reductionPage(c echo.Context) error {
	return sendPage(c, http.StatusOK, templates.Reduction(s.page(c)))
}
