package server

import (
	"bytes"
	"context"
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/picture"
	"github.com/hdroute/hdroute/internal/picture/export"
	"github.com/hdroute/hdroute/internal/render"
	"github.com/hdroute/hdroute/internal/render/png"
	"github.com/hdroute/hdroute/internal/share"
)

const mimePNG = "image/png"

// pictureTypes has the media type of each format that the server draws.
var pictureTypes = map[string]string{export.SVG: "image/svg+xml", export.PNG: mimePNG, export.TikZ: echo.MIMETextPlainCharsetUTF8}

type renderRequest struct {
	Picture picture.Request
	Read    format.Options
	format  string
}

func (r *renderRequest) parameters() parameters {
	p := &r.Picture
	return parameters{
		"view": (*string)(&p.View), "format": &r.format, "layout": &p.Layout, "from": &p.From, "to": &p.To, "step": &p.Step, "width": &p.Width,
		"stage": &p.Stage, "z": &p.Z, "epsilon": &p.Epsilon, "focus": &p.Focus, "assignment": &p.Assignment, "route": &p.Route,
	}.withReading(&r.Read)
}

// job reads a file, solves it and draws it.
func (r renderRequest) job(file []byte) pictureJob {
	r.Picture.MaxLinks, r.Read = maxBuiltLinks, withLimits(r.Read)
	build := func(ctx context.Context) (*picture.Picture, error) {
		if r.Picture.View == picture.ViewGadgets {
			imported, err := format.ImportFormula(bytes.NewReader(file), r.Read)
			if err != nil {
				return nil, err
			}
			return r.Picture.Formula(ctx, imported.Formula)
		}
		read, err := format.Read(bytes.NewReader(file), r.Read)
		if err != nil {
			return nil, err
		}
		return r.Picture.Network(ctx, read.Network, read.Ends)
	}
	return pictureJob{
		format: r.format, png: png.Options{MaxPixels: maxPNGPixels}, input: file, options: r, large: len(file) > maxSmallBytes, build: build,
	}
}

func (s *server) render(c echo.Context) error {
	request := renderRequest{format: export.SVG}
	body, err := readRequest(c, request.parameters())
	if err != nil {
		return err
	}
	if pictureTypes[request.format] == "" {
		return refuse(http.StatusBadRequest, "format must be svg, png or tikz")
	}
	return s.sendPicture(c, request.job(body))
}

// drawFigure runs Graphviz on a figure that a browser has made from its own answer, so nothing is read or solved again.
// The figure's JSON is private to a release: a page of another one is refused, and draws the figure itself.
func (s *server) drawFigure(c echo.Context) error {
	body, err := readRequest(c, parameters{})
	if err != nil {
		return err
	}
	if len(body) > maxFigureBytes {
		return refuse(http.StatusRequestEntityTooLarge, "the figure is larger than the limit of %s", share.Size(maxFigureBytes))
	}
	figure, err := render.ParseFigure(body)
	if err != nil {
		return err
	}
	return s.sendPicture(c, figureJob(figure))
}

func (s *server) sendPicture(c echo.Context, job pictureJob) error {
	data, err := s.drawFor(c, job)
	if err != nil {
		return err
	}
	return sendDrawn(c, job.format, data)
}

func sendDrawn(c echo.Context, format string, data []byte) error {
	c.Response().Header().Set(echo.HeaderContentSecurityPolicy, picturePolicy)
	return sendTagged(c, pictureTypes[format], data)
}
