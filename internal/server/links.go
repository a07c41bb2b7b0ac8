package server

import (
	"context"
	"errors"
	"net/http"
	"slices"

	"github.com/labstack/echo/v4"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/share"
)

// Store keeps the documents behind short links. See share.Store.
type Store interface {
	Put(ctx context.Context, doc *share.Document) (id string, err error)
	Get(ctx context.Context, id string) ([]byte, error)
}

type shortLink struct {
	ID  string `json:"id"`
	URL string `json:"url"`
	// Notes say how a file was converted, what was merged or left out, and what was guessed.
	Notes []string `json:"notes,omitempty"`
}

func (s *server) createLink(c echo.Context) error {
	upload := newUpload()
	body, err := readRequest(c, upload.parameters())
	if err != nil {
		return err
	}
	doc, err := s.importDocument(c, upload, body)
	if err != nil {
		return err
	}
	link, err := s.storeLink(c, doc.Document)
	if err != nil {
		return err
	}
	link.Notes = slices.Concat(upload.notes, upload.warnings)
	return sendJSON(c, http.StatusOK, link)
}

func (s *server) storeLink(c echo.Context, doc *share.Document) (*shortLink, error) {
	if err := charge(c, s.links, 1, "new links"); err != nil {
		return nil, err
	}
	// A document past the limit is refused below, and costs no storage.
	if size := len(doc.Canonical()); share.Size(size) <= share.MaxStoredBytes {
		if err := charge(c, s.linkBytes, size, "large links"); err != nil {
			return nil, err
		}
	}
	id, err := s.Store.Put(c.Request().Context(), doc)
	if errors.Is(err, share.ErrRemoved) {
		return nil, refuse(http.StatusUnprocessableEntity, "the server's operator has removed this document, so it cannot be stored again")
	}
	if err != nil {
		return nil, storeProblem(err)
	}
	return &shortLink{ID: id, URL: s.absoluteURL(c, "/s/"+id)}, nil
}

func (s *server) getLink(c echo.Context) error {
	stored, err := s.loadLink(c, c.Param("id"))
	if err != nil {
		return err
	}
	return sendTagged(c, echo.MIMEApplicationJSON, stored)
}

func (s *server) loadLink(c echo.Context, id string) ([]byte, error) {
	stored, err := s.Store.Get(c.Request().Context(), id)
	if err != nil {
		return nil, storeProblem(err)
	}
	// Whoever has a link's address can read it, so search engines are asked not to list it.
	c.Response().Header().Set("X-Robots-Tag", "noindex")
	return stored, memoryOf(c).hold(len(stored))
}

// storeProblem never lets a failure of the storage pass for a missing link.
func storeProblem(err error) error {
	_, inputToBlame := fault.From(err)
	switch {
	case inputToBlame, errors.Is(err, context.Canceled):
		return err
	case errors.Is(err, share.ErrNotFound), errors.Is(err, share.ErrMalformedID), errors.Is(err, share.ErrRemoved):
		return refuse(http.StatusNotFound, "%v", err)
	case errors.Is(err, share.ErrFull):
		return &problem{status: http.StatusServiceUnavailable, Message: err.Error(), cause: err}
	default:
		p := unavailable("the server cannot use its storage just now; the link is not at fault, so try again later")
		p.cause = err
		return p
	}
}
