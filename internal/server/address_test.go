package server

import (
	"net/http"
	"net/netip"
	"testing"
)

func TestClientAddress(t *testing.T) {
	const proxy = "10.0.0.1:4000"
	extract := clientAddress([]netip.Prefix{
		netip.MustParsePrefix("10.0.0.0/8"), netip.MustParsePrefix("fd00::/8"), netip.MustParsePrefix("::ffff:192.0.2.9/128"),
	})
	for _, c := range []struct {
		peer    string
		headers []string
		want    string
	}{
		{proxy, nil, "10.0.0.1"},
		{proxy, []string{""}, "10.0.0.1"},
		{proxy, []string{"203.0.113.7"}, "203.0.113.7"},
		{proxy, []string{"203.0.113.7:51234"}, "203.0.113.7"},
		{proxy, []string{"2001:db8::7"}, "2001:db8::7"},
		{proxy, []string{"2001:db8::7:443"}, "2001:db8::7:443"},
		{proxy, []string{"[2001:db8::7]"}, "2001:db8::7"},
		{proxy, []string{"[2001:DB8::7]:51234"}, "2001:db8::7"},
		{proxy, []string{"2001:db8::7:51234"}, "2001:db8::7"},
		{proxy, []string{"[fe80::7%eth0]:51234"}, "fe80::7"},
		{proxy, []string{"[::ffff:203.0.113.7]:51234"}, "203.0.113.7"},

		// Several proxies, in one header or in several.
		{proxy, []string{"203.0.113.7:1, 10.0.0.2:2,[fd00::3]:3"}, "203.0.113.7"},
		{proxy, []string{"203.0.113.7:1", "10.0.0.2:2, ,", "\tfd00::3"}, "203.0.113.7"},
		{proxy, []string{"10.0.0.3:1, 10.0.0.2:2"}, "10.0.0.3"},
		{"[fd00::1%eth0]:4000", []string{"203.0.113.7:1"}, "203.0.113.7"},
		{"[::ffff:10.0.0.1]:4000", []string{"203.0.113.7:1"}, "203.0.113.7"},
		{"192.0.2.9:4000", []string{"203.0.113.7:1"}, "203.0.113.7"},

		// What the visitor wrote counts for nothing.
		{"198.51.100.1:4000", []string{"203.0.113.7:1"}, "198.51.100.1"},
		{"127.0.0.1:4000", []string{"203.0.113.7"}, "127.0.0.1"},
		{proxy, []string{"198.51.100.1:1, 203.0.113.7:2"}, "203.0.113.7"},
		{proxy, []string{"nonsense, 10.0.0.5", "203.0.113.7:2"}, "203.0.113.7"},

		// Nothing before an unreadable hop is believed.
		{proxy, []string{"198.51.100.1, unknown"}, "10.0.0.1"},
		{proxy, []string{"198.51.100.1, 203.0.113.7:http, 10.0.0.2"}, "10.0.0.2"},
		{"", []string{"203.0.113.7"}, ""},
	} {
		if got := extract(&http.Request{RemoteAddr: c.peer, Header: http.Header{"X-Forwarded-For": c.headers}}); got != c.want {
			t.Errorf("%q from %s gave %q, want %q", c.headers, c.peer, got, c.want)
		}
	}
}
