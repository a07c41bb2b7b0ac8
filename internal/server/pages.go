package server

import (
	"cmp"
	"net/http"
	"strings"

	"github.com/a-h/templ"
	"github.com/labstack/echo/v4"

	"github.com/hdroute/hdroute/internal/share"
	"github.com/hdroute/hdroute/web/templates"
)

// page starts a page: it sets the response's policy, and returns what the layout needs.
func (s *server) page(c echo.Context) templates.Page {
	embed := c.Path() == embedRoute || c.Path() == linkEmbedRoute
	return templates.Page{
		Base:   s.basePath(),
		Static: s.staticPath(),
		Nonce:  setPagePolicy(c, embed),
		Built:  s.Assets.Built(),
		Embed:  embed,
	}
}

// An opening is a document on its way to the page for its kind.
type opening struct {
	doc    *share.Document
	origin templates.Origin
	// path is the document's own address, such as "/s/ID". With ".svg" after it, it is the address of its picture.
	path        string
	description string
}

func (s *server) open(c echo.Context, o opening) error {
	preview := s.previewOf(c.Request().Context(), o.doc)
	page := s.page(c)
	page.Opening = &templates.Opening{Origin: o.origin, Document: o.doc}
	if preview.Playground != nil {
		page.Opening.Preview = preview.Playground
	}
	if o.origin != templates.OriginDefault {
		page.Title = cmp.Or(o.doc.Title, "A shared "+string(o.doc.Kind))
		page.Description = cmp.Or(o.description, preview.Description)
		page.URL, page.Image = s.absoluteURL(c, o.path), s.absoluteURL(c, o.path+".svg")
	}
	if o.doc.Kind == share.KindFormula {
		return sendPage(c, http.StatusOK, templates.Reduction(page))
	}
	return sendPage(c, http.StatusOK, templates.Playground(page, templ.NopComponent))
}

func (s *server) playgroundPage(c echo.Context) error {
	text := "source S\ndestination D\nS -> a 20\na -> D 20\nS -> b 15\nb -> D 100\n"
	return s.open(c, opening{doc: share.NewNetwork("The widest route is not the best", text), origin: templates.OriginDefault})
}

func (s *server) reductionPage(c echo.Context) error {
	text := "(!x1 | x2 | x3) & (x4 | x1 | !x2) & (!x1 | x3 | !x5)"
	return s.open(c, opening{doc: share.NewFormula("The paper's running example", text), origin: templates.OriginDefault})
}

// embedPage frames a self-contained link. The server never sees the fragment, so the query says which page it needs.
func (s *server) embedPage(c echo.Context) error {
	if share.Kind(c.QueryParam("kind")) == share.KindFormula {
		return s.reductionPage(c)
	}
	return s.playgroundPage(c)
}

func (s *server) linkPage(c echo.Context) error {
	id, _ := strings.CutSuffix(c.Param("id"), ".svg")
	stored, err := s.loadLink(c, id)
	if err != nil {
		return err
	}
	doc, err := share.Parse(stored)
	if err != nil {
		return err
	}
	return s.open(c, opening{doc: doc, origin: templates.OriginLink, path: "/s/" + id})
}
