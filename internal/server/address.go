package server

import (
	"fmt"
	"net"
	"net/netip"
	"net/url"
	"regexp"
	"strings"

	"github.com/labstack/echo/v4"
)

var plainPath = regexp.MustCompile(`^(/[\w~-][\w.~-]*)*$`)

// ParseBaseURL reads the address that visitors use, such as "https://example.org/hdroute".
func ParseBaseURL(address string) (*url.URL, error) {
	base, err := url.Parse(strings.TrimRight(address, "/"))
	if err != nil || base.Scheme != "http" && base.Scheme != "https" || base.Host == "" {
		return nil, fmt.Errorf("%q is not a full address such as https://example.org/hdroute", address)
	}
	if base.User != nil || strings.ContainsAny(address, "?#") || !plainPath.MatchString(base.EscapedPath()) {
		return nil, fmt.Errorf("%q may have only a scheme, a host and a path of letters, digits and -._~", address)
	}
	return base, nil
}

// basePath is "" or a path such as "/hdroute".
func (s *server) basePath() string {
	if s.BaseURL == nil {
		return ""
	}
	return s.BaseURL.Path
}

// absoluteURL returns the address at which the visitor reaches a path of this site.
func (s *server) absoluteURL(c echo.Context, path string) string {
	if s.BaseURL == nil {
		return "http://" + c.Request().Host + path
	}
	return s.BaseURL.String() + path
}

// stripBasePath lets a proxy forward requests either with the base path or without it.
func (s *server) stripBasePath(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		address := c.Request().URL
		if rest, found := strings.CutPrefix(address.Path, s.basePath()); found && (rest == "" || rest[0] == '/') {
			address.Path, address.RawPath = "/"+strings.TrimPrefix(rest, "/"), ""
		}
		return next(c)
	}
}

// stripPunctuation forgives what a sentence, or a habit of final slashes, leaves at the end of a link.
func stripPunctuation(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		address := c.Request().URL
		if bare := strings.TrimRight(address.Path, `/.,;:!)]>'"`); bare != address.Path && bare != "" {
			address.Path, address.RawPath = bare, ""
		}
		return next(c)
	}
}

// clientAddress believes X-Forwarded-For only as far back as the trusted proxies wrote it.
func clientAddress(proxies []netip.Prefix) echo.IPExtractor {
	trust := []echo.TrustOption{echo.TrustLoopback(false), echo.TrustLinkLocal(false), echo.TrustPrivateNet(false)}
	for _, proxy := range proxies {
		mask := net.CIDRMask(proxy.Bits(), proxy.Addr().BitLen())
		trust = append(trust, echo.TrustIPRange(&net.IPNet{IP: proxy.Masked().Addr().AsSlice(), Mask: mask}))
	}
	return echo.ExtractIPFromXFFHeader(trust...)
}
