package dialect_test

import (
	"testing"

	"github.com/hdroute/hdroute/internal/format/formattest"
)

var dialectReadings = []formattest.Reading{
	{Name: "NetJSON", Text: `{"type":"NetworkGraph","links":[{"source":"a","target":"b","cost":2,"properties":{"bandwidth":9}},
		{"source":"b","target":"c","cost":4},{"source":"c","target":"b","cost":5}]}`, Links: "a>b 0.5, b>a 0.5, b>c 0.25, c>b 0.2", Says: "NetJSON"},
	{Name: "meshviewer", Text: `{"links":[{"type":"wifi","source":"a","target":"b","source_tq":0.5,"target_tq":1},
		{"type":"wifi","source":"b","target":"c","source_tq":0,"target_tq":0.25}]}`, Links: "a>b 0.5, b>a 1, c>b 0.25", Says: "1 dead link"},
}

func TestDialects(t *testing.T) { formattest.Check(t, dialectReadings) }

func FuzzJSONDialects(f *testing.F) { formattest.Fuzz(f, "json", dialectReadings) }
