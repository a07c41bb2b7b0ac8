package server

import (
	"bytes"
	"errors"
	"io"
	"net/http"
	"strings"

	"github.com/labstack/echo/v4"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/server/throttle"
	"github.com/hdroute/hdroute/internal/share"
)

var errBodyTooLarge = fault.TooLargef("the request is larger than the limit of %s; the command line takes larger files", share.Size(maxBodyBytes))

// heldMemory is one request's share of the server's memory budget.
type heldMemory struct {
	budget *throttle.Budget
	held   int64
}

const memoryKey = "memory"

// releaseMemory is middleware that gives back whatever a request has held, once it is answered.
func (s *server) releaseMemory(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		m := &heldMemory{budget: s.memory}
		defer func() { s.memory.Release(m.held) }()
		c.Set(memoryKey, m)
		return next(c)
	}
}

func memoryOf(c echo.Context) *heldMemory { return c.Get(memoryKey).(*heldMemory) }

func (m *heldMemory) hold(bytes int) error {
	if err := m.budget.Hold(int64(bytes)); err != nil {
		return err
	}
	m.held += int64(bytes)
	return nil
}

// Write holds bytes as they arrive, so that announcing a large body and then stalling ties up nothing.
func (m *heldMemory) Write(arrived []byte) (int, error) { return len(arrived), m.hold(len(arrived)) }

// readBody reads a whole body before any work starts on it, so that a slow sender never occupies a worker.
func readBody(c echo.Context) ([]byte, error) {
	request := c.Request()
	if request.ContentLength > maxBodyBytes {
		return nil, errBodyTooLarge
	}
	var body bytes.Buffer
	_, err := body.ReadFrom(io.TeeReader(io.LimitReader(request.Body, maxBodyBytes+1), memoryOf(c)))
	switch {
	case body.Len() > maxBodyBytes:
		return nil, errBodyTooLarge
	case errors.Is(err, throttle.ErrBusy):
		return nil, err
	case err != nil:
		return nil, refuse(http.StatusBadRequest, "the request's body did not arrive whole")
	}
	return body.Bytes(), nil
}

// readRequest binds an API request's query and returns its body.
func readRequest(c echo.Context, p parameters) ([]byte, error) {
	if err := p.bindQuery(c.Request()); err != nil {
		return nil, err
	}
	if strings.HasPrefix(c.Request().Header.Get(echo.HeaderContentType), echo.MIMEMultipartForm) {
		return nil, refuse(http.StatusBadRequest, "the body must be the file itself, not a form; with curl, use --data-binary @FILE")
	}
	return readBody(c)
}
