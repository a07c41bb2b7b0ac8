// Package server is the site and its API: routes, the middleware that makes them safe in public, and their handlers.
//
// A handler returns an error, and handleError turns it into JSON under /api/ and into a page elsewhere.
package server

import (
	"log/slog"
	"net/http"
	"net/netip"
	"net/url"

	"github.com/labstack/echo/v4"

	"github.com/hdroute/hdroute/web"
)

// Config is what a server is made of.
type Config struct {
	Assets *web.Assets
	Log    *slog.Logger
	// BaseURL is the address that visitors use, from ParseBaseURL. If it is nil, each request's own is used.
	BaseURL *url.URL
	// TrustedProxies may name the client in X-Forwarded-For.
	TrustedProxies []netip.Prefix
}

const (
	staticRoute = "/static/:hash/*"
	healthRoute = "/healthz"
)

type server struct {
	Config
}

// New returns the handler for the whole site.
func New(config Config) http.Handler {
	s := &server{Config: config}
	e := echo.New()
	e.HTTPErrorHandler = s.handleError
	e.IPExtractor = clientAddress(config.TrustedProxies)
	e.Pre(s.stripBasePath)
	e.Use(s.logRequests, recoverPanics, secure)
	s.addRoutes(e)
	return e
}

func (s *server) addRoutes(e *echo.Echo) {
	get := func(path string, handler echo.HandlerFunc, middleware ...echo.MiddlewareFunc) {
		e.Match([]string{http.MethodGet, http.MethodHead}, path, handler, middleware...)
	}
	get("/", s.playgroundPage)
	get("/reduction", s.reductionPage)
	get(staticRoute, s.staticFile)
	get(healthRoute, health)
}

func health(c echo.Context) error {
	return c.String(http.StatusOK, "ok\n")
}
