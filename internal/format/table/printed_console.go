package table

import (
	"strings"

	"github.com/hdroute/hdroute/internal/textfile/numeral"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// dottedName is the set of bytes in a name such as np.array.
const dottedName = scan.WordBytes + "."

// promptOf returns the prompt of a line that was typed into a console, up to what was typed, or nothing.
func promptOf(line string) string {
	m := scan.Start(line)
	arrows := m.Run(">", 1, 3)
	if !arrows.AtEnd() {
		arrows = arrows.Text(" ")
	}
	octave := m.Text("octave").Any(dottedName + "-").Text(":").Some(scan.Digits).Text(">")
	return arrows.Or(cellNumber(m, "In").Or(octave).Or(m.Text("julia>")).Maybe(" ")).Since(m)
}

// cellNumber takes a notebook's "In [3]:" or "Out[3]:".
func cellNumber(m scan.Match, word string) scan.Match {
	return m.Text(word).Maybe(" ").Text("[").Some(scan.Digits).Text("]:")
}

// caption is a line that a console prints around a matrix. At most one of its fields is set.
type caption struct {
	// variable is from "C =", firstColumn from "Columns 9 through 16", and exponent from "1.0e+03 *".
	variable, firstColumn, exponent string
	// omits is for a line on what was not printed, and sizes for one such as "3×3 Matrix{Float64}:".
	omits, sizes bool
}

func parseCaption(line string) (caption, bool) {
	const longest = 200
	if len(line) > longest || numeral.IsDigit(line[len(line)-1]) && line[0] != 'C' {
		return caption{}, false
	}
	m := scan.Start(line)
	name := m.Some(dottedName)
	columns := m.Text("Columns ", "Column ")
	first := columns.Some(scan.Digits)
	one := m.Text("1.").Any("0").Or(m.Text("1"))
	exponent := one.Text("e+", "e-").Some(scan.Digits)
	size := m.Some(scan.Digits).Maybe(" ").Text("x", "×").Maybe(" ").Some(scan.Digits).Text(" ")
	switch {
	case name.Text(" =").AtEnd():
		return caption{variable: name.Since(m)}, true
	case first.Text(" through ", " and ", " to ").Some(scan.Digits).Or(first).Maybe(":").AtEnd():
		return caption{firstColumn: first.Since(columns)}, true
	case exponent.Any(" ").Text("*").AtEnd():
		return caption{exponent: exponent.Since(one)}, true
	case m.Text("[ reached ").OK || suppressesSome(m):
		return caption{omits: true}, true
	case size.After("matrix").Or(size.After("Matrix")).Or(size.After("array")).Or(size.After("Array")).OK:
		return caption{sizes: true}, true
	}
	shape := m.Text("[").Some(scan.Digits).Text(" rows x ").Some(scan.Digits).Text(" columns]")
	return caption{}, shape.AtEnd() || strings.HasPrefix(line, "[[ suppressing ") || cellNumber(m, "Out").AtEnd()
}

// suppressesSome finds R's words for rows or columns that it does not show.
func suppressesSome(m scan.Match) bool {
	for m = m.After("suppressing "); m.OK; m = m.After("suppressing ") {
		if m.Some(scan.Digits).Text(" columns ", " rows ").OK {
			return true
		}
	}
	return false
}

// literalStart takes a text up to the first bracket of "C = [", "np.array([" or "Out[3]: array([". It also returns the
// name that is assigned to, and the calls.
func literalStart(m scan.Match) (_ scan.Match, variable, calls string) {
	m = cellNumber(m, "Out").Any(scan.Blanks).Or(m)
	name := m.Some(dottedName)
	if assigned := name.Any(scan.Blanks).Text("=").Any(scan.Blanks); assigned.OK {
		variable, m = name.Since(m), assigned
	}
	called := m.Repeat(func(m scan.Match) scan.Match { return m.Some(dottedName).Text("(").Any(scan.Blanks) })
	return called.Text("["), variable, called.Since(m)
}

// literalEnd returns what may follow the last bracket: the arguments of array(), but none that add names or turn it.
func literalEnd(text string) string {
	value := func(m scan.Match) scan.Match {
		return m.Some(dottedName + "'").Or(m.Text("(").Any(scan.Digits + ", ").Text(")"))
	}
	argument := func(m scan.Match) scan.Match {
		m = m.Any(scan.Blanks).Text(",").Any(scan.Blanks)
		return value(m.Text("dtype", "shape").Any(scan.Blanks).Text("=").Any(scan.Blanks)).Or(value(m))
	}
	start := scan.Start(text)
	return start.Repeat(argument).Any(scan.Blanks + ",)").Maybe(";").Since(start)
}
