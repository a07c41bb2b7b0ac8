package jsongraph

import (
	"regexp"
	"testing"

	"github.com/hdroute/hdroute/internal/textfile/scan/scantest"
)

func TestPreambleLength(t *testing.T) {
	want := regexp.MustCompile(`^(HTTP/[\d.]+ 200\b.*\n([\w-]+:.*\n)*\r?\n|[\w/-]+/networkmap[\w/]* )`)
	for _, text := range scantest.Near("HTTP/1.1 200 OK\r\nA-b: c\r\n\r\n{}", "HTTP/2 200\n\n[", "z-2/bridge/networkmap/raw {", "a/networkmap-x/networkmap {", "/networkmap {") {
		if got := preambleLength(text); got != len(want.FindString(text)) {
			t.Fatalf("%q gives %d", text, got)
		}
	}
}

func TestPlainKeys(t *testing.T) {
	want := regexp.MustCompile(`^[A-Za-z_]\w{0,40}$`)
	for _, key := range scantest.Near("data", "_1", "9 a'", "a234567890123456789012345678901234567890b") {
		if got := isPlainKey(key); got != want.MatchString(key) {
			t.Fatalf("%q gives %v", key, got)
		}
	}
}
