package server

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/labstack/echo/v4"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/render/graphviz"
	"github.com/hdroute/hdroute/internal/server/throttle"
	"github.com/hdroute/hdroute/web/templates"
)

// A problem keeps apart what the client is told and what the operator is.
type problem struct {
	Message string `json:"message"`
	Line    int    `json:"line,omitempty"`
	Column  int    `json:"column,omitempty"`
	Option  string `json:"option,omitempty"`

	status int
	// inForm, if set, is the message as a page words it.
	inForm string
	// retryAfter is in seconds, and zero where waiting will not help.
	retryAfter int
	// cause is logged, so it is set only for the server's own failures, and never quotes a document.
	cause error
}

func (p *problem) Error() string { return p.Message }

// sentence is the message as a page shows it.
func (p *problem) sentence() string {
	text := (&fault.Error{Message: cmp.Or(p.inForm, p.Message), Line: p.Line, Column: p.Column}).Error()
	first, size := utf8.DecodeRuneInString(text)
	return string(unicode.ToUpper(first)) + strings.TrimSuffix(text[size:], ".") + "."
}

func refuse(status int, format string, args ...any) *problem {
	return &problem{status: status, Message: fmt.Sprintf(format, args...)}
}

func unavailable(message string) *problem {
	return &problem{status: http.StatusServiceUnavailable, Message: message, retryAfter: busyRetrySeconds}
}

// statusClientLeft reaches only the log, where it is the number that nginx uses.
const statusClientLeft = 499

// problemFrom decides what any error means to the client.
func problemFrom(err error) *problem {
	if p, ok := errors.AsType[*problem](err); ok {
		return p
	}
	if f, ok := fault.From(err); ok {
		p := &problem{status: http.StatusUnprocessableEntity, Message: f.Message, Line: f.Line, Column: f.Column, Option: f.Option, inForm: f.ForForm().Message}
		if f.Kind == fault.TooLarge {
			p.status = http.StatusRequestEntityTooLarge
		}
		return p
	}
	switch {
	case errors.Is(err, echo.ErrNotFound):
		return refuse(http.StatusNotFound, "there is nothing at this address")
	case errors.Is(err, echo.ErrMethodNotAllowed):
		return refuse(http.StatusMethodNotAllowed, "this address does not take that method")
	case errors.Is(err, throttle.ErrBusy):
		return unavailable("the server is busy; try again in a moment")
	case errors.Is(err, graphviz.ErrTimeout), errors.Is(err, context.DeadlineExceeded):
		return unavailable(fmt.Sprintf("the picture was not ready within the limit of %v; try again, or try a smaller one or another layout", maxPictureTime))
	case errors.Is(err, context.Canceled):
		return refuse(statusClientLeft, "the request was cancelled")
	}
	return &problem{status: http.StatusInternalServerError, Message: "the server failed; the cause is in its log", cause: err}
}

func (s *server) handleError(err error, c echo.Context) {
	if c.Response().Committed {
		return
	}
	p := s.report(c, err)
	if isPage(c) {
		page := s.page(c)
		page.Title = templates.ErrorHeading(p.status)
		if p.status == http.StatusNotFound && c.Param("id") != "" {
			page.Title = "This link cannot be opened"
		}
		err = sendPage(c, p.status, templates.Error(page, p.sentence()))
	} else {
		c.Response().Header().Set(echo.HeaderCacheControl, "no-store")
		err = sendJSON(c, p.status, p)
	}
	if err != nil {
		s.Log.Debug("an error did not reach its client", "error", err)
	}
}

// report does all that an error needs except for the response's body.
func (s *server) report(c echo.Context, err error) *problem {
	p := problemFrom(err)
	if p.cause != nil {
		s.Log.Error("request failed", "route", c.Path(), "error", p.cause)
	}
	if p.retryAfter > 0 {
		c.Response().Header().Set(echo.HeaderRetryAfter, strconv.Itoa(p.retryAfter))
	}
	return p
}

func isPage(c echo.Context) bool {
	path := c.Request().URL.Path
	_, format := cutPictureSuffix(path)
	return !strings.HasPrefix(path, "/api/") && path != figureRoute && format == ""
}
