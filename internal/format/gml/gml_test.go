package gml_test

import (
	"testing"

	"github.com/hdroute/hdroute/internal/format/formattest"
)

func FuzzGML(f *testing.F) { formattest.Fuzz(f, "gml", gmlReadings) }

var gmlReadings = []formattest.Reading{
	{Name: "directed comes last", Text: `Creator "x" graph [ edge [ source 1 target 2 graphics [ width 3 ] value 54 ]
		# comment
		edge [ source 2 target 3 value 100.5 ] directed 1 ]`, Links: formattest.NumberedLinks},
	{Name: "speeds with units", Text: `graph [ edge [ source 1 target 2 LinkSpeed "1" LinkSpeedUnits "G" ] edge [ source 2 target 3 LinkSpeed "155" LinkSpeedUnits "M" ] ]`,
		Links: "1>2 1000, 2>1 1000, 2>3 155, 3>2 155"},
	{Name: "no target", Text: "graph [\nedge [ source 1 ] ]", Refusal: "line 2: the link needs a source and a target"},
	{Name: "cut off", Text: "graph [\nedge [ source 1 target 2 weight 3 ]", Refusal: "line 2: expected"},
}

func TestGML(t *testing.T) { formattest.Check(t, gmlReadings) }
