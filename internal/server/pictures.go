package server

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/json"
	"errors"

	"github.com/labstack/echo/v4"

	"github.com/hdroute/hdroute/internal/engine"
	"github.com/hdroute/hdroute/internal/lru"
	"github.com/hdroute/hdroute/internal/share"
)

const pictureCacheBytes = 32 << 20

func pictureParameters(r *engine.PictureRequest) parameters {
	return parameters{
		"view": &r.View, "from": &r.From, "to": &r.To, "step": &r.Step, "width": &r.Width,
		"stage": &r.Stage, "z": &r.Z, "epsilon": &r.Epsilon, "focus": &r.Focus, "assignment": &r.Assignment, "route": &r.Route,
	}.withReading(&r.Read)
}

func (s *server) render(c echo.Context) (err error) {
	var request engine.PictureRequest
	if request.Body, err = readRequest(c, pictureParameters(&request)); err != nil {
		return err
	}
	return s.sendPicture(c, request)
}

// pictureOf asks for the view that a document's author saw.
func pictureOf(doc *share.Document) engine.PictureRequest {
	if doc.Kind == share.KindFormula {
		return formulaPicture(doc)
	}
	request := engine.PictureRequest{View: engine.ViewNetwork, Body: []byte(doc.Text), Read: nativeText}
	if doc.View == engine.ViewLine || doc.View == engine.ViewSteps {
		request.View, request.Step = doc.View, doc.Step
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

// picture draws each request once, however many ask for it together or later.
func (s *server) picture(c echo.Context, request engine.PictureRequest) ([]byte, error) {
	request.MaxLinks, request.Read = maxBuiltLinks, withLimits(request.Read)
	key, err := pictureKey(request)
	if err != nil {
		return nil, err
	}
	ctx := c.Request().Context()
	for {
		svg, err, _ := s.beingDrawn.Do(string(key[:]), func() (any, error) { return s.draw(ctx, key, request) })
		// The client on whose request it was being drawn has left, but this one has not.
		if errors.Is(err, context.Canceled) && ctx.Err() == nil {
			continue
		}
		if err != nil {
			return nil, err
		}
		return svg.([]byte), accountOf(c).hold(len(svg.([]byte)))
	}
}

func pictureKey(request engine.PictureRequest) (lru.Key, error) {
	hash, body := sha256.New(), request.Body
	request.Body = nil
	err := json.NewEncoder(hash).Encode(request)
	hash.Write(body)
	return lru.Key(hash.Sum(nil)), err
}

func (s *server) draw(ctx context.Context, key lru.Key, request engine.PictureRequest) ([]byte, error) {
	if svg, found := s.pictures.Get(key); found {
		return svg, nil
	}
	var picture *engine.Picture
	var cutShort bool
	err := s.drawing.Do(ctx, func() (err error) {
		limited, cancel := context.WithTimeout(ctx, maxPictureSolveTime)
		defer cancel()
		picture, err = engine.Draw(limited, request)
		cutShort = limited.Err() != nil
		return err
	})
	if err = cmp.Or(ctx.Err(), err); err != nil {
		return nil, err
	}
	svg, err := picture.SVG(ctx, s.Graphviz)
	// A quieter moment may prove what this picture leaves open.
	if err == nil && !cutShort {
		s.pictures.Put(key, svg)
	}
	return svg, err
}
