package phrase

import "strings"

// BeforeArrow returns a name for use to the left of an arrow. Text between two right-to-left names is shown turned round,
// so that a link would seem to run the other way: an invisible left-to-right mark after the first prevents that.
func BeforeArrow(name string) string {
	if strings.ContainsFunc(name, isRightToLeft) {
		return name + "\u200e"
	}
	return name
}

// isRightToLeft knows the blocks of Hebrew, Arabic and the other such scripts.
func isRightToLeft(r rune) bool {
	return 0x590 <= r && r <= 0x8ff || 0xfb1d <= r && r <= 0xfdff || 0xfe70 <= r && r <= 0xfefc ||
		0x10800 <= r && r <= 0x10fff || 0x1e800 <= r && r <= 0x1efff
}
