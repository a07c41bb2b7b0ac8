package server

import (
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
	if chooseGzip(c) {
		return sendEncoded(c, http.StatusOK, file.ContentType, file.Gzipped())
	}
	return sendEncoded(c, http.StatusOK, file.ContentType, file.Content)
}
