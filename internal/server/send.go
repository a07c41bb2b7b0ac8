package server

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"net/http"
	"strconv"
	"strings"
	"sync"

	"github.com/a-h/templ"
	"github.com/labstack/echo/v4"
)

// Less than this fits into one packet as it is.
const worthCompressing = 1024

var gzipWriters = sync.Pool{New: func() any { return gzip.NewWriter(nil) }}

// sendPage renders the whole page first, so that a failure on the way still becomes an error page.
func sendPage(c echo.Context, status int, page templ.Component) error {
	var html bytes.Buffer
	if err := page.Render(c.Request().Context(), &html); err != nil {
		return err
	}
	// A page names its release's static files, so it must not outlive the release.
	c.Response().Header().Set(echo.HeaderCacheControl, "no-cache")
	return send(c, status, echo.MIMETextHTMLCharsetUTF8, html.Bytes())
}

func sendJSON(c echo.Context, status int, value any) error {
	var body bytes.Buffer
	encoder := json.NewEncoder(&body)
	// People read "S -> a 20" in a terminal, and no browser takes this type for HTML.
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil {
		return err
	}
	return send(c, status, echo.MIMEApplicationJSON, body.Bytes())
}

// send compresses a body if the client allows it.
func send(c echo.Context, status int, contentType string, body []byte) error {
	if len(body) < worthCompressing || contentType == mimePNG || !chooseEncoding(c, "gzip") {
		return sendEncoded(c, status, contentType, body)
	}
	var packed bytes.Buffer
	w := gzipWriters.Get().(*gzip.Writer)
	defer gzipWriters.Put(w)
	w.Reset(&packed)
	// A write to memory cannot fail.
	_, _ = w.Write(body)
	_ = w.Close()
	return sendEncoded(c, status, contentType, packed.Bytes())
}

// sendEncoded sends a body that is already in the encoding that the headers announce.
func sendEncoded(c echo.Context, status int, contentType string, body []byte) error {
	c.Response().Header().Set(echo.HeaderContentLength, strconv.Itoa(len(body)))
	return c.Blob(status, contentType, body)
}

// chooseEncoding reports whether the client takes an encoding, and if so announces it.
func chooseEncoding(c echo.Context, encoding string) bool {
	header := c.Response().Header()
	header.Set(echo.HeaderVary, echo.HeaderAcceptEncoding)
	for offer := range strings.SplitSeq(c.Request().Header.Get(echo.HeaderAcceptEncoding), ",") {
		name, weight, _ := strings.Cut(strings.ReplaceAll(offer, " ", ""), ";q=")
		if q, err := strconv.ParseFloat(weight, 64); name == encoding && (err != nil || q > 0) {
			header.Set(echo.HeaderContentEncoding, encoding)
			return true
		}
	}
	return false
}

// sendTagged lets a client keep a body. It has to ask each time, since the operator may have removed the link.
func sendTagged(c echo.Context, contentType string, body []byte) error {
	// The tag is weak because the plain and the gzipped form share it.
	sum := sha256.Sum256(body)
	tag := fmt.Sprintf(`"%x"`, sum[:16])
	header := c.Response().Header()
	header.Set("ETag", "W/"+tag)
	header.Set(echo.HeaderCacheControl, "no-cache")
	if request := c.Request(); request.Method != http.MethodPost && strings.Contains(request.Header.Get("If-None-Match"), tag) {
		header.Set(echo.HeaderVary, echo.HeaderAcceptEncoding)
		return c.NoContent(http.StatusNotModified)
	}
	return send(c, http.StatusOK, contentType, body)
}
