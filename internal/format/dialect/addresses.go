package dialect

import (
	"strconv"
	"strings"

	"github.com/hdroute/hdroute/internal/textfile/scan"
)

const hexDigits = scan.Digits + "abcdefABCDEF"

func looksLikeMAC(name string) bool {
	return len(name) == len("00:00:00:00:00:00") && strings.Count(name, ":") == 5 && strings.Trim(name, ":"+hexDigits) == ""
}

// isIPAddress accepts what netip.ParseAddr does, without that package's weight in the browser's download.
func isIPAddress(text string) bool { return isIPv4(text) || isIPv6(text) }

func isIPv4(text string) bool {
	if strings.Count(text, ".") != 3 {
		return false
	}
	for part := range strings.SplitSeq(text, ".") {
		if value, err := strconv.ParseUint(part, 10, 8); err != nil || strconv.FormatUint(value, 10) != part {
			return false
		}
	}
	return true
}

func isIPv6(text string) bool {
	const allGroups = 8
	text, zone, zoned := strings.Cut(text, "%")
	if last := strings.LastIndexByte(text, ':') + 1; isIPv4(text[last:]) {
		text = text[:last] + "0:0"
	}
	before, after, shortened := strings.Cut(text, "::")
	groups := 0
	for _, half := range [...]string{before, after} {
		if half == "" {
			continue
		}
		for group := range strings.SplitSeq(half, ":") {
			if groups++; !scan.Start(group).Run(hexDigits, 1, 4).AtEnd() {
				return false
			}
		}
	}
	return (!zoned || zone != "") && (shortened && groups < allGroups || !shortened && groups == allGroups)
}
