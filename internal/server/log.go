package server

import (
	"fmt"
	"log/slog"
	"net/http"
	"runtime/debug"
	"time"

	"github.com/labstack/echo/v4"
)

// logRequests names the route, never the address: a query holds node names, and a short link's id opens its document.
func (s *server) logRequests(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		start := time.Now()
		if err := next(c); err != nil {
			c.Error(err)
		}
		request, response := c.Request(), c.Response()
		level := slog.LevelInfo
		if response.Status < http.StatusInternalServerError && (c.Path() == staticRoute || c.Path() == healthRoute) {
			level = slog.LevelDebug
		}
		s.Log.LogAttrs(request.Context(), level, "request",
			slog.String("method", request.Method),
			slog.String("route", c.Path()),
			slog.Int("status", response.Status),
			slog.Int64("bytes", response.Size),
			slog.Int64("ms", time.Since(start).Milliseconds()),
			slog.String("client", c.RealIP()))
		return nil
	}
}

func recoverPanics(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) (err error) {
		defer panicToError(&err)
		return next(c)
	}
}

// panicToError must be deferred.
func panicToError(err *error) {
	if cause := recover(); cause != nil {
		*err = fmt.Errorf("panic: %v\n%s", cause, debug.Stack())
	}
}
