package dialect

import (
	"net/netip"
	"testing"

	"github.com/hdroute/hdroute/internal/textfile/scan/scantest"
)

func TestIPAddresses(t *testing.T) {
	for _, text := range scantest.Near("10.0.255.1", "1.2.3.256", "::", "::1", "fe80::a:B%eth0", "1:2:3:4:5:6:7:abcd", "1:2:3:4:5:6:7::", "::ffff:1.2.3.4", "1:2:3:4:5:6:1.2.3.4") {
		if _, err := netip.ParseAddr(text); isIPAddress(text) != (err == nil) {
			t.Fatalf("%q gives %v, but netip says %v", text, isIPAddress(text), err)
		}
	}
}
