package phrase

import "strings"

// BeforeArrow returns a name for use to the left of an arrow. Text between two right-to-left names is shown turned round,
// so that a link would seem to run the other way: an invisible left-to-right mark after the first prevents that.
func BeforeArrow(name string) string {
	const mark = "\u200e"
	if strings.ContainsFunc(name, isRightToLeft) && !strings.HasSuffix(name, mark) {
		return name + mark
	}
	return name
}

// InOrder joins names so that they are shown from left to right, whatever their script.
func InOrder(names []string, separator string) string {
	var text strings.Builder
	for i, name := range names {
		if i < len(names)-1 {
			name = BeforeArrow(name) + separator
		}
		text.WriteString(name)
	}
	return text.String()
}

// isRightToLeft knows the blocks of Hebrew, Arabic and the other such scripts.
func isRightToLeft(r rune) bool {
	return 0x590 <= r && r <= 0x8ff || 0xfb1d <= r && r <= 0xfdff || 0xfe70 <= r && r <= 0xfefc ||
		0x10800 <= r && r <= 0x10fff || 0x1e800 <= r && r <= 0x1efff
}
