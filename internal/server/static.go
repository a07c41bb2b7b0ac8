package server

import (
	"encoding/json"
	"fmt"
	"net/http"
	"path"

	"github.com/labstack/echo/v4"

	"github.com/hdroute/hdroute/web"
)

func (s *server) staticFile(c echo.Context) error {
	name := c.Param("*")
	file := s.Assets.File(name)
	// Another release's address must not be cached for ever with this release's content.
	if file == nil || c.Param("hash") != s.Assets.Hash {
		return refuse(http.StatusNotFound, "this release has no such file; reload the page")
	}
	header := c.Response().Header()
	header.Set(echo.HeaderCacheControl, "public, max-age=31536000, immutable")
	switch path.Ext(name) {
	case ".js":
		header.Set(echo.HeaderContentSecurityPolicy, workerPolicy)
	case ".svg":
		header.Set(echo.HeaderContentSecurityPolicy, picturePolicy)
	}
	return sendFile(c, file)
}

func sendFile(c echo.Context, file *web.File) error {
	body := file.Content
	switch {
	case file.Brotli != nil && chooseEncoding(c, "br"):
		body = file.Brotli
	case chooseEncoding(c, "gzip"):
		body = file.Gzipped()
	}
	return sendEncoded(c, http.StatusOK, file.ContentType, body)
}

// staticPath is where this release's static files are.
func (s *server) staticPath() string { return s.basePath() + "/static/" + s.Assets.Hash }

// serviceWorker must come from the site's root to look after all of it. Its first line names the release and its files,
// so that it differs with every release, which is what makes a browser replace it.
func (s *server) serviceWorker(c echo.Context) error {
	script := s.Assets.File("built/service-worker.js")
	if script == nil {
		return echo.ErrNotFound
	}
	release, err := json.Marshal(map[string]any{"static": s.staticPath(), "files": s.Assets.Names()})
	if err != nil {
		return err
	}
	c.Response().Header().Set(echo.HeaderContentSecurityPolicy, workerPolicy)
	return sendTagged(c, script.ContentType, fmt.Appendf(nil, "const release = %s;\n%s", release, script.Content))
}
