package format

import "strings"

// column is a survey of the values that links have under one name.
type column struct {
	name string
	role columnRole
	// filled counts the values that are not missing, and numeric those that are numbers.
	filled, numeric int
	// showsPoint and showsComma say which decimal marks are seen beyond doubt.
	showsPoint, showsComma bool
	// open holds the first value with an ambiguous point, and the first with an ambiguous comma.
	openPoint, openComma example
	// unit is the first value's unit, and bare the first number other than zero that has none.
	unit       unit
	mixedUnits bool
	bare       example
	level      string
}

type example struct {
	line int
	text string
}

func (e *example) keepFirst(line int, text string) {
	if e.text == "" {
		*e = example{line, text}
	}
}

type columnRole uint8

const (
	valueRole columnRole = iota
	// A typeRole column holds a link's medium or, as Gephi has it, its direction.
	typeRole
	directionRole
	directedRole
	undirectedRole
	unitRole
)

func roleOf(name string) columnRole {
	switch joined := strings.Join(wordsOf(name), ""); joined {
	case "type", "linktype", "edgetype", "medium":
		return typeRole
	case "direction":
		return directionRole
	case "directed", "oneway":
		return directedRole
	case "undirected", "bidirectional", "bidirect", "twoway", "symmetric":
		return undirectedRole
	default:
		if strings.HasSuffix(joined, "unit") || strings.HasSuffix(joined, "units") {
			return unitRole
		}
		return valueRole
	}
}

func (c *column) survey(line int, value string) {
	if isMissing(value) {
		return
	}
	c.filled++
	n, ok := parseNumeral(value)
	if !ok && !isInfinite(value) {
		return
	}
	c.numeric++
	switch {
	case n.ambiguous && n.mark == '.':
		c.openPoint.keepFirst(line, value)
	case n.ambiguous:
		c.openComma.keepFirst(line, value)
	default:
		c.showsPoint, c.showsComma = c.showsPoint || n.mark == '.', c.showsComma || n.mark == ','
	}
	switch {
	case n.level != "":
		c.level = n.level
	case n.unit == noUnit && n.value != 0:
		c.bare.keepFirst(line, value)
	case c.unit == noUnit:
		c.unit = n.unit
	case n.unit != noUnit && n.unit != c.unit:
		c.mixedUnits = true
	}
}

// isNumeric tolerates some words among the numbers, so that they are reported on their lines.
func (c *column) isNumeric() bool { return c.numeric > 0 && 2*c.numeric >= c.filled }
