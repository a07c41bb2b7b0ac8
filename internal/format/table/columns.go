package table

import (
	"slices"
	"strconv"
	"strings"
)

// columnNames makes a header's names distinct, or numbers the columns of a table without one.
func columnNames(header []string, width int) []string {
	names := slices.Clone(header)
	if header == nil {
		names = make([]string, max(width, 2))
	}
	uses := map[string]int{}
	for _, name := range names {
		uses[strings.ToLower(name)]++
	}
	for i, name := range names {
		number := strconv.Itoa(i + 1)
		switch {
		case header == nil:
			names[i] = "column " + number
		case name == "":
			names[i] = "unnamed " + number
		case uses[strings.ToLower(name)] > 1:
			names[i] = name + " " + number
		}
	}
	return names
}
