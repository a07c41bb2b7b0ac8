// Package hdnet is the native text of a network: its syntax, its writing and its editing.
//
// A line is one Statement, and is parsed without regard to any other. Turning statements into a network is left to
// package format, so that options and notes work as for any file. Users keep these texts in files and links: a new word
// must not change what an old text means, and whatever Statement.String spells must parse back the same.
//
// Apply edits the text and not the network, so that comments, order and spacing survive. It parses the lines into an
// editor, changes statements there, and spells again only the lines that changed.
package hdnet

import (
	"math"
	"unicode/utf8"

	"github.com/hdroute/hdroute/internal/network"
)

// Nodes with these names are the ends of a file that states none.
const (
	DefaultSource      = "S"
	DefaultDestination = "D"
)

// MaxPosition bounds a position's coordinates.
const MaxPosition = 1e15

func isPlace(p network.Point) bool {
	return math.Abs(p.X) <= MaxPosition && math.Abs(p.Y) <= MaxPosition
}

// MayBeEndOrComment is a quick test that every end, comment and blank line passes, and no node or unit line.
func MayBeEndOrComment(line string) bool {
	if line != "" && line[0] > '#' && line[0] < utf8.RuneSelf && line[0]|0x20 != 's' && line[0]|0x20 != 'd' {
		return false
	}
	first := scanLine(0, line).next
	return first.kind == endToken || first.is(keywords[SourceStatement]) || first.is(keywords[DestinationStatement])
}
