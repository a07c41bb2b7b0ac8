package server

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/hdroute/hdroute/internal/engine"
	"github.com/hdroute/hdroute/internal/share"
)

const (
	formatSVG  = "svg"
	formatTikZ = "tikz"
)

type renderRequest struct {
	engine.PictureRequest
	Format string
}

func (r *renderRequest) parameters() parameters {
	return parameters{
		"view": &r.View, "format": &r.Format, "from": &r.From, "to": &r.To, "step": &r.Step, "width": &r.Width,
		"stage": &r.Stage, "z": &r.Z, "epsilon": &r.Epsilon, "focus": &r.Focus, "assignment": &r.Assignment, "route": &r.Route,
	}.withReading(&r.Read)
}

func (s *server) render(c echo.Context) (err error) {
	request := renderRequest{Format: formatSVG}
	if request.Body, err = readRequest(c, request.parameters()); err != nil {
		return err
	}
	switch request.Format {
	case formatSVG:
		return s.sendPicture(c, request.PictureRequest)
	case formatTikZ:
		text, err := s.pictureAs(c, request)
		if err != nil {
			return err
		}
		return sendTagged(c, echo.MIMETextPlainCharsetUTF8, text)
	default:
		return refuse(http.StatusBadRequest, "format must be %s or %s", formatSVG, formatTikZ)
	}
}

// pictureOf asks for the view that a document's author saw.
func pictureOf(doc *share.Document) engine.PictureRequest {
	if doc.Kind == share.KindFormula {
		return formulaPicture(doc)
	}
	request := engine.PictureRequest{View: engine.ViewNetwork, Body: []byte(doc.Text), Read: nativeText}
	narrowed := doc.Focus == share.FocusRoute
	if doc.View == engine.ViewLine || doc.View == engine.ViewSteps {
		request.View, request.Step, narrowed = doc.View, doc.Step, doc.Focus != share.FocusWhole
	}
	if narrowed {
		request.Focus = engine.FocusRoute
	}
	return request
}

func (s *server) sendPicture(c echo.Context, request engine.PictureRequest) error {
	svg, err := s.picture(c, request)
	if err != nil {
		return err
	}
	return sendSVG(c, svg)
}

func sendSVG(c echo.Context, svg []byte) error {
	c.Response().Header().Set(echo.HeaderContentSecurityPolicy, picturePolicy)
	return sendTagged(c, "image/svg+xml", svg)
}

func (s *server) picture(c echo.Context, request engine.PictureRequest) ([]byte, error) {
	return s.pictureAs(c, renderRequest{request, formatSVG})
}
