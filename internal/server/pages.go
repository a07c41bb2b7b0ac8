package server

import (
	"cmp"
	"net/http"
	"strings"

	"github.com/a-h/templ"
	"github.com/labstack/echo/v4"

	"github.com/hdroute/hdroute/examples"
	"github.com/hdroute/hdroute/internal/picture/export"
	"github.com/hdroute/hdroute/internal/share"
	"github.com/hdroute/hdroute/web/templates"
)

// page starts a page: it sets the response's policy, and returns what the layout needs.
func (s *server) page(c echo.Context) templates.Page {
	embed := c.Path() == embedRoute || c.Path() == linkEmbedRoute
	return templates.Page{
		Base:    s.basePath(),
		Static:  s.staticPath(),
		Nonce:   setPagePolicy(c, embed),
		Built:   s.Assets.Built(),
		Imports: s.Assets.Imports,
		Embed:   embed,
	}
}

// cutPictureSuffix splits off the ".svg" or ".png" that turns the address of an example or a link into its picture's.
func cutPictureSuffix(address string) (rest, format string) {
	for _, format := range []string{export.SVG, export.PNG} {
		if rest, found := strings.CutSuffix(address, "."+format); found {
			return rest, format
		}
	}
	return address, ""
}

// An opening is a document on its way to the page for its kind.
type opening struct {
	doc    *share.Document
	origin templates.Origin
	// path is the document's own address, such as "/s/ID".
	path        string
	description string
}

func (s *server) open(c echo.Context, o opening) error {
	if _, format := cutPictureSuffix(c.Request().URL.Path); format != "" {
		return s.openPicture(c, &document{Document: o.doc}, format)
	}
	if o.doc.Challenge {
		return s.openChallenge(c, o)
	}
	preview := s.previewOf(c.Request().Context(), o.doc)
	page := s.page(c)
	page.Opening = &templates.Opening{Origin: o.origin, Document: o.doc}
	if preview.Playground != nil {
		page.Opening.Preview = preview.Playground
	}
	if o.origin != templates.OriginDefault {
		page.Title = cmp.Or(o.doc.Title, "A shared "+string(o.doc.Kind))
		page.Description = cmp.Or(o.description, preview.Description)
		// Chat programs ignore an SVG.
		page.URL, page.Image = s.absoluteURL(c, o.path), s.absoluteURL(c, o.path+".png")
	}
	form := templates.FormState{Document: o.doc, PictureURL: page.Path(o.path + ".svg"), CanvasAvailable: page.Built}
	if o.origin == templates.OriginDefault {
		// Whatever the visitor puts in the example's place must not go by its title.
		untitled := *o.doc
		untitled.Title, form.Document = "", &untitled
	}
	if preview.AnswerHTML != "" {
		form.Answer = templ.Raw(preview.AnswerHTML)
	}
	return sendDocumentPage(c, http.StatusOK, page, form)
}

// openPicture shares its route with a page, but counts as work.
func (s *server) openPicture(c echo.Context, doc *document, format string) error {
	if err := charge(c, s.work, 1, "requests"); err != nil {
		return err
	}
	job := doc.pictureJob(format)
	if doc.Challenge {
		job.options, job.build = []any{"challenge", doc.Kind, doc.FormulaView}, doc.challengePicture
	}
	return s.sendPicture(c, job)
}

func sendDocumentPage(c echo.Context, status int, page templates.Page, form templates.FormState) error {
	fallback := templates.Form(page, form)
	if form.Document.Kind == share.KindFormula {
		return sendPage(c, status, templates.Reduction(page, fallback))
	}
	return sendPage(c, status, templates.Playground(page, fallback))
}

func (s *server) openExample(c echo.Context, example examples.Example, origin templates.Origin) error {
	return s.open(c, opening{documentOf(example).Document, origin, templates.ExamplePath(example), example.Notice})
}

func (s *server) playgroundPage(c echo.Context) error {
	return s.openExample(c, exampleNamed(examples.Opening), templates.OriginDefault)
}

func (s *server) reductionPage(c echo.Context) error {
	return s.openExample(c, exampleNamed(examples.OpeningFormula), templates.OriginDefault)
}

func (s *server) examplePage(c echo.Context) error {
	name, _ := cutPictureSuffix(c.Param("name"))
	example, found := examples.Find(name)
	if !found {
		return refuse(http.StatusNotFound, "there is no example of that name")
	}
	return s.openExample(c, example, templates.OriginExample)
}

// embedPage frames a self-contained link. The server never sees the fragment, so the query says which page it needs.
func (s *server) embedPage(c echo.Context) error {
	if share.Kind(c.QueryParam("kind")) == share.KindFormula {
		return s.reductionPage(c)
	}
	return s.playgroundPage(c)
}

func (s *server) linkPage(c echo.Context) error {
	id, _ := cutPictureSuffix(c.Param("id"))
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
