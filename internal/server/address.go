package server

import (
	"fmt"
	"net/http"
	"net/netip"
	"net/url"
	"regexp"
	"slices"
	"strconv"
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
	trusted := func(address netip.Addr) bool {
		return slices.ContainsFunc(proxies, func(proxy netip.Prefix) bool {
			return proxy.Contains(address) || proxy.Addr().Is4In6() && proxy.Contains(netip.AddrFrom16(address.As16()))
		})
	}
	return func(request *http.Request) string {
		client := parseHop(request.RemoteAddr)
		if !client.IsValid() {
			return ""
		}
		forwarded := strings.Join(request.Header.Values(echo.HeaderXForwardedFor), ",")
		hops := strings.FieldsFunc(forwarded, func(r rune) bool { return r == ',' || r == ' ' || r == '\t' })
		for _, hop := range slices.Backward(hops) {
			earlier := parseHop(hop)
			if !trusted(client) || !earlier.IsValid() {
				break
			}
			client = earlier
		}
		return client.String()
	}
}

// parseHop reads an IP address with or without brackets and a port. It returns the zero address for anything else.
func parseHop(hop string) netip.Addr {
	address, err := netip.ParseAddr(strings.Trim(hop, "[]"))
	if colon := strings.LastIndexByte(hop, ':'); err != nil && colon >= 0 {
		if _, err := strconv.ParseUint(hop[colon+1:], 10, 16); err == nil {
			address, _ = netip.ParseAddr(strings.Trim(hop[:colon], "[]"))
		}
	}
	return address.WithZone("").Unmap()
}
