// Package server is the site and its API: routes, the middleware that makes them safe in public, and their handlers.
//
// A handler returns an error, and handleError turns it into JSON for programs and into a page for people.
package server

import (
	"cmp"
	_ "embed"
	"log/slog"
	"net/http"
	"net/netip"
	"net/url"

	"github.com/labstack/echo/v4"
	"golang.org/x/sync/singleflight"

	"github.com/hdroute/hdroute/internal/lru"
	"github.com/hdroute/hdroute/internal/render/graphviz"
	"github.com/hdroute/hdroute/internal/share"
	"github.com/hdroute/hdroute/web"
)

// Config is what a server is made of.
type Config struct {
	Assets *web.Assets
	Store  Store
	Log    *slog.Logger
	// Graphviz is zero for the documented limits.
	Graphviz graphviz.Options
	// BaseURL is the address that visitors use, from ParseBaseURL. If it is nil, each request's own is used.
	BaseURL *url.URL
	// TrustedProxies may name the client in X-Forwarded-For.
	TrustedProxies []netip.Prefix
	// RateFactor multiplies what one client may ask for. Zero lifts those limits.
	RateFactor float64
}

// Routes that other code needs to recognise.
const (
	staticRoute    = "/static/:hash/*"
	figureRoute    = "/graphviz"
	healthRoute    = "/healthz"
	embedRoute     = "/embed"
	linkEmbedRoute = "/s/:id/embed"
)

type server struct {
	Config
	throttles
	previews, pictures *lru.Cache
	beingDrawn         singleflight.Group
	graphviz           *graphviz.Runner
}

// New returns the handler for the whole site.
func New(config Config) http.Handler {
	return newServer(config).router()
}

func newServer(config Config) *server {
	config.Graphviz.Timeout = cmp.Or(config.Graphviz.Timeout, maxPictureTime)
	return &server{
		Config:    config,
		throttles: newThrottles(config.RateFactor),
		previews:  lru.New(previewCacheBytes),
		pictures:  lru.New(pictureCacheBytes),
		graphviz:  graphviz.New(config.Graphviz),
	}
}

func (s *server) router() *echo.Echo {
	e := echo.New()
	e.HTTPErrorHandler = s.handleError
	e.IPExtractor = clientAddress(s.TrustedProxies)
	e.Pre(s.stripBasePath, stripPunctuation)
	e.Use(s.logRequests, recoverPanics, secure, s.releaseMemory)

	get := func(path string, handler echo.HandlerFunc, middleware ...echo.MiddlewareFunc) {
		e.Match([]string{http.MethodGet, http.MethodHead}, path, handler, middleware...)
	}
	page, work, sameSite := limit(s.pages), limit(s.work), refuseCrossSite(s.BaseURL)

	get("/", s.playgroundPage, page)
	get("/reduction", s.reductionPage, page)
	get("/examples", s.galleryPage, page)
	get("/examples/:name", s.examplePage, page)
	get("/learn", s.learnPage, page)
	get("/challenges", s.challengesPage, page)
	get("/s/:id", s.linkPage, page)
	get(linkEmbedRoute, s.linkPage, page)
	get(embedRoute, s.embedPage, page)
	e.POST("/", s.submitForm(share.KindNetwork), sameSite, work)
	e.POST("/reduction", s.submitForm(share.KindFormula), sameSite, work)
	e.POST(figureRoute, s.drawFigure, sameSite, work)

	e.POST("/api/v1/solve", s.solve, work)
	e.POST("/api/v1/upgrades", s.upgrades, work)
	e.POST("/api/v1/survey", s.survey, work)
	e.POST("/api/v1/render", s.render, work)
	e.POST("/api/v1/links", s.createLink, sameSite, work)
	get("/api/v1/links/:id", s.getLink, page)
	get("/api/v1/openapi.json", describeAPI, page)

	get(staticRoute, s.staticFile)
	get("/service-worker.js", s.serviceWorker)
	get(healthRoute, health)
	return e
}

func health(c echo.Context) error {
	return c.String(http.StatusOK, "ok\n")
}

//go:embed openapi.json
var openAPI []byte

func describeAPI(c echo.Context) error {
	return sendTagged(c, echo.MIMEApplicationJSON, openAPI)
}
