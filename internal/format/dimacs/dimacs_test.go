package dimacs_test

import (
	"testing"

	"github.com/hdroute/hdroute/internal/format/formattest"
)

func FuzzDIMACS(f *testing.F) { formattest.Fuzz(f, "dimacs", dimacsReadings) }

var dimacsReadings = []formattest.Reading{
	{Name: "max flow", Text: "c a comment\np max 3 2\nn 1 s\nn 3 t\na 1 2 54\na 02 3 100.5\n", Links: formattest.NumberedLinks},
	{Name: "many nodes announced", Text: "p max 2000000000 1\na 1 2 5\n", Links: "1>2 5", Says: "left out those without links"},
	{Name: "a sender named p", Text: "p -> 1 4\n", Links: "p>1 4"},
	{Name: "cut off", Text: "p max 3 2\na 1 2 54\n", Refusal: "line 1: this announces 2 arcs"},
	{Name: "unknown node", Text: "p max 3 1\na 1 4 54\n", Refusal: "line 2: node \"4\""},
	{Name: "equal ends", Text: "p max 3 0\nn 1 s\nn 1 t\n", Refusal: "line 3: the source and the destination"},
	{Name: "lengths", Text: "p sp 2 1\na 1 2 5\n", Refusal: "--metric"},
	{Name: "a formula", Text: "p cnf 1 1\n1 0\n", Refusal: "this is a formula"},
}

func TestDIMACS(t *testing.T) { formattest.Check(t, dimacsReadings) }
