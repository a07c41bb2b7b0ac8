package server

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"net/http"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/hdroute/hdroute/internal/format"
)

// searchRequest is what solving, ranking upgrades and surveying have in common.
type searchRequest struct {
	read    format.Options
	timeout time.Duration
}

// with adds the common parameters to a route's own.
func (r *searchRequest) with(own parameters) parameters {
	r.timeout, own["timeout"] = maxSolveTime, &r.timeout
	// The answer is JSON anyway, but a command line's flags should carry over as they are.
	own["json"] = new(bool)
	return own.withReading(&r.read)
}

// noteLimit adds a note if it was the server's limit that stopped a search, and not the client's own.
func (r *searchRequest) noteLimit(notes *[]string, stopped bool, doing string) {
	if stopped && r.timeout >= maxSolveTime {
		*notes = append(*notes, fmt.Sprintf("The server stops %s at its limit of %v. The command line has no such limit.", doing, maxSolveTime))
	}
}

// search reads a request's network, and answers with what find makes of it. The time for reading does not count.
func search[Network any](
	s *server, c echo.Context, r *searchRequest, p parameters,
	read func(io.Reader, format.Options) (Network, error), find func(context.Context, Network) (any, error),
) error {
	body, err := readRequest(c, p)
	if err != nil {
		return err
	}
	var result any
	ctx := c.Request().Context()
	err = s.solving.Do(ctx, func() error {
		net, err := read(bytes.NewReader(body), withLimits(r.read))
		if err != nil {
			return err
		}
		limited, cancel := context.WithTimeout(ctx, min(r.timeout, maxSolveTime))
		defer cancel()
		result, err = find(limited, net)
		return err
	})
	if err != nil {
		return err
	}
	return sendJSON(c, http.StatusOK, result)
}
