package server

import (
	"crypto/rand"
	"net/http"
	"net/url"

	"github.com/labstack/echo/v4"
)

const (
	// inertPolicy is for data and errors: nothing loads and nothing runs.
	inertPolicy = "default-src 'none'; frame-ancestors 'none'"
	// picturePolicy is for an SVG that is opened on its own. Its colours are attributes, so it needs no styles.
	picturePolicy = inertPolicy + "; sandbox"
	// scriptPolicy is what pages and workers share. A worker obeys the policy on its own script, not its page's.
	scriptPolicy = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; connect-src 'self'"
	workerPolicy = scriptPolicy + "; frame-ancestors 'none'"
)

// secure starts every response with the strictest headers. A handler loosens only what it needs.
func secure(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		header := c.Response().Header()
		header.Set(echo.HeaderContentSecurityPolicy, inertPolicy)
		header.Set(echo.HeaderXContentTypeOptions, "nosniff")
		header.Set(echo.HeaderXFrameOptions, "DENY")
		// A short link's address is the key to its document.
		header.Set(echo.HeaderReferrerPolicy, "same-origin")
		return next(c)
	}
}

// setPagePolicy lets a page load this site's files, and returns the nonce for the style sheets that its scripts add.
func setPagePolicy(c echo.Context, frameable bool) (nonce string) {
	nonce = rand.Text()
	policy := scriptPolicy + "; style-src 'self' 'nonce-" + nonce + "'; img-src 'self' data: blob:; form-action 'self'; base-uri 'none'"
	header := c.Response().Header()
	if frameable {
		// No frame-ancestors at all: even "*" would turn away slides that are opened from a file.
		header.Del(echo.HeaderXFrameOptions)
	} else {
		policy += "; frame-ancestors 'none'"
	}
	header.Set(echo.HeaderContentSecurityPolicy, policy)
	return nonce
}

// refuseCrossSite keeps other sites from storing links through their visitors' browsers. Scripts such as curl pass.
func refuseCrossSite(base *url.URL) echo.MiddlewareFunc {
	protection := http.NewCrossOriginProtection()
	if base != nil {
		// A proxy may have replaced the Host header. ParseBaseURL has made sure that this is an origin.
		_ = protection.AddTrustedOrigin(base.Scheme + "://" + base.Host)
	}
	return func(next echo.HandlerFunc) echo.HandlerFunc {
		return func(c echo.Context) error {
			if protection.Check(c.Request()) != nil {
				return refuse(http.StatusForbidden, "this request came from another site's page, which may not store links here")
			}
			return next(c)
		}
	}
}
