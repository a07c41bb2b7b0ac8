package render_test

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/render"
)

func emptyObjects(count int) string { return strings.Repeat("{},", count-1) + "{}" }

// badFigures holds, for each figure, a part of its refusal.
func badFigures() map[string]string {
	edge := func(fields string) string { return `{"Layout":"fixed","Nodes":[{},{}],"Edges":[{` + fields + `}]}` }
	node := func(fields string) string { return `{"Nodes":[{` + fields + `}]}` }
	long := `"` + strings.Repeat("é", 201) + `"`
	bad := map[string]string{}
	for want, figures := range map[string][]string{
		"cannot be read": {``, `{} {}`, `{"Script":1}`, node(`"Size":1e999`)},
		"bad layout":     {`{"Layout":"dot]; a"}`, `{"Layout":"auto"}`},
		"bad caption":    {`{"Caption":"` + strings.Repeat("a", 2001) + `"}`},
		"bad footer":     {`{"FooterLines":21}`, `{"FooterLines":-1}`, `{"Legend":[` + emptyObjects(21) + `]}`},
		"bad legend":     {`{"Legend":[{"Role":"x"}]}`, `{"Legend":[{"Sample":6}]}`},
		"bad role":       {node(`"Role":"a\"b"`), edge(`"Role":"x"`), `{"Boxes":[{"Role":"x"}]}`},
		"bad ring":       {node(`"Ring":"\"><script>"`)},
		"bad pin":        {node(`"Pin":"same; a"`)},
		"bad key":        {node(`"Keys":["k-node-1 hidden"]`), node(`"Keys":["k-node-1\n"]`)},
		"bad zoom":       {node(`"Zoom":201`)},
		"bad size":       {node(`"Size":-1`), node(`"Size":1e-300`), node(`"MinWidth":2001`)},
		"bad place":      {node(`"At":{"x":1e300}`), edge(`"LabelAt":{"y":-1e7}`), edge(`"Curve":[{},{},{},{"x":1e7}]`), `{"Boxes":[{"Max":{"x":1e7}}]}`},
		"length of text": {node(`"Label":` + long), node(`"Note":` + long), node(`"Value":` + long), edge(`"Label":` + long), `{"Boxes":[{"Title":` + long + `}]}`},
		"end of an edge": {edge(`"To":2`), edge(`"From":-1`), `{"Edges":[{}]}`},
		"of arrows":      {edge(`"Arrows":"both, image=x"`)},
		"bad curve":      {edge(`"Curve":[]`), edge(`"Curve":[{}]`), edge(`"Curve":[{},{},{},{},{}]`), edge(`"Curve":[` + emptyObjects(67) + `]`)},
		"bad weight":     {edge(`"Weight":101`)},
		"bad box":        {`{"Boxes":[{"Min":{"x":1}}]}`},
		"member of":      {`{"Boxes":[{"Members":[0]}]}`, `{"Nodes":[{}],"Boxes":[{"Members":[0]},{"Members":[0]}]}`},
		"past the limit": {`{"Nodes":[` + emptyObjects(9001) + `]}`, `{"Boxes":[` + emptyObjects(3001) + `]}`, `{"Title":"` + strings.Repeat("a", 8<<20) + `"}`},
		"too slow":       {`{"Nodes":[` + emptyObjects(1000) + `]}`, `{"Layout":"circo","Nodes":[` + emptyObjects(1000) + `]}`},
	} {
		for _, figure := range figures {
			bad[figure] = want
		}
	}
	return bad
}

func TestABadFigureIsRefusedWithItsCause(t *testing.T) {
	for figure, want := range badFigures() {
		_, err := render.ParseFigure([]byte(figure))
		if _, blamed := fault.From(err); !blamed || !strings.Contains(err.Error(), want) {
			t.Errorf("%.80s: got %v, want %s", figure, err, want)
		}
	}
}

func FuzzParseFigure(f *testing.F) {
	for figure := range badFigures() {
		if len(figure) < 200 {
			f.Add([]byte(figure))
		}
	}
	for _, layout := range []render.Layout{render.Fixed, render.Layered} {
		f.Add(must(json.Marshal(hostileFigure(`"<a\`, layout))))
	}
	f.Add([]byte(`{"Layout":"dot","Nodes":[{"Pin":"sink"},{"Pin":"source","Zoom":9}],"Edges":[{},{"To":1,"Label":"a"},{"To":1}]}`))
	f.Add([]byte(`{"Layout":"twopi","Nodes":[{},{}],"Edges":[{"To":1,"Arrows":"both"},{}],"Boxes":[{"Members":[1,0]}]}`))
	f.Add([]byte(`{"Layout":"fixed","Nodes":[{},{"Ring":"best"}],"Edges":[{"To":1,"Curve":[{},{},{},{"x":5}]},{}],"Boxes":[{"Members":[1]}]}`))
	f.Fuzz(func(t *testing.T, data []byte) {
		figure, err := render.ParseFigure(data)
		if err != nil {
			return
		}
		svg := parseSVG(t, figure.SVG())
		wantInert(t, svg)
		if size := svg.attribute("viewBox"); strings.ContainsAny(size, "NI-") {
			t.Errorf("the picture's size is %s", size)
		}
		// Each line of the DOT is one statement of ours, so it ends outside any string.
		for line := range strings.Lines(figure.DOT()) {
			if quotes := strings.Count(strings.NewReplacer(`\\`, "", `\"`, "").Replace(line), `"`); quotes%2 != 0 {
				t.Errorf("a string is left open in %s", line)
			}
		}
		wantWords(t, figure.TikZ(), `\end{document}`)
	})
}
