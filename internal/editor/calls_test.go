package editor_test

import (
	"encoding/json"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/editor"
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/hdnet"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/picture"
	"github.com/hdroute/hdroute/internal/render"
	"github.com/hdroute/hdroute/internal/solve"
)

// serve makes a call as a worker does, and returns its last reply.
func serve(t *testing.T, s *editor.Session, name string, request any, body string) (kind editor.ReplyType, payload string) {
	t.Helper()
	encoded, err := json.Marshal(request)
	if err != nil {
		t.Fatal(err)
	}
	s.Serve(name, string(encoded), []byte(body), func(k editor.ReplyType, p string) { kind, payload = k, p })
	return kind, payload
}

func call[Result any](t *testing.T, s *editor.Session, name string, request any, body string) (result Result) {
	t.Helper()
	kind, payload := serve(t, s, name, request, body)
	if text, ok := any(&result).(*string); ok && kind == editor.ReplyText {
		*text = payload
	} else if kind != editor.ReplyJSON || json.Unmarshal([]byte(payload), &result) != nil {
		t.Fatalf("%s replied with %s: %.200s", name, kind, payload)
	}
	return result
}

func TestNoCallFailsOnAnEmptyRequestOrBadText(t *testing.T) {
	for name := range editor.Calls {
		for _, body := range []string{"", "S -> D fast (", twoWaysRound, "a | b"} {
			kind, payload := serve(t, new(editor.Session), name, struct{}{}, body)
			var problem fault.Error
			if kind == editor.ReplyError && (json.Unmarshal([]byte(payload), &problem) != nil || problem.Kind == "") {
				t.Errorf("%s on %q: %s", name, body, payload)
			}
		}
	}
}

func TestAFaultNamesAFieldAndNoFlag(t *testing.T) {
	kind, payload := serve(t, new(editor.Session), "answer", struct{}{}, "a -> b 1")
	if kind != editor.ReplyError || !strings.Contains(payload, "the field “Source”") || !strings.Contains(payload, `"option":"from"`) {
		t.Errorf("%s: %s", kind, payload)
	}
}

func TestTheAnswerInWords(t *testing.T) {
	for text, want := range map[string]string{
		twoWaysRound:                             "13.04|via b|30% more than the widest route.",
		"S D 2.5e9":                              "2.5G|by the direct link|Here the widest route is also the best.",
		"S a 2\na b 2\nb D 2":                    "1|via a and b|Here the widest route is also the best.",
		"S a 20\na D 20\nS b 19.999\nb D 20.005": "10.001|via b|0.01% more than the widest route.",
		"S a 1\nb D 1":                           "|No route|S can reach 1 node: a. No link leads on to D.",
		"a S 1\na D 1":                           "|No route|No link leaves S. Draw one from it to another node.",
	} {
		answer, capacity := call[editor.Answer](t, new(editor.Session), "answer", struct{}{}, text), ""
		if answer.Routes != nil {
			capacity = answer.Routes.Best.Capacity
		}
		if got := capacity + "|" + answer.Heading + "|" + answer.Sentence; got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestCapacitiesHaveTheirUnit(t *testing.T) {
	file := nativeFile(t, "S a 54000\na D 6000")
	file.Network = file.Network.WithMeasure(network.Measure{Unit: "kbit/s"})
	result, err := solve.Network(t.Context(), file.Network, file.Ends, solve.Query{Compare: true})
	if err != nil {
		t.Fatal(err)
	}
	preview := editor.NewPreview(file, result)
	best := preview.Answer.Routes.Best
	got := []string{preview.Reading.Drawing.Links[0].Label, best.Capacity, best.WeakestLink, best.Relays[0].Formula}
	if want := []string{"54 Mbit/s", "5.4 Mbit/s", "6 Mbit/s", "1 / (1/54 + 1/6) = 5.4 Mbit/s"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAPictureShowsTheRouteThatItIsGiven(t *testing.T) {
	// A search would find the route through b.
	found := &editor.Found{Status: algo.Stopped, Best: []string{"S", "a", "D"}}
	request := editor.PictureRequest{Options: picture.Options{View: picture.ViewNetwork}, Wanted: editor.Wanted{Output: editor.OutputFigure}, Found: found}
	var session editor.Session
	figure, err := render.ParseFigure([]byte(call[string](t, &session, "picture", request, twoWaysRound)))
	if err != nil {
		t.Fatal(err)
	}
	var best []string
	for _, edge := range figure.Edges {
		if edge.Role == render.Best {
			best = append(best, figure.Nodes[edge.From].Label+figure.Nodes[edge.To].Label)
		}
	}
	if slices.Sort(best); !slices.Equal(best, []string{"Sa", "aD"}) || !figure.Unproven {
		t.Errorf("the best links are %q, and unproven is %v", best, figure.Unproven)
	}

	if kind, payload := serve(t, &session, "picture", request, "S -> D 1\nS -> a 1"); kind != editor.ReplyError {
		t.Errorf("a route of another network was drawn: %.100s", payload)
	}
}

func TestEveryViewIsDrawnWithoutGraphviz(t *testing.T) {
	var session editor.Session
	found := call[editor.Answer](t, &session, "answer", struct{}{}, twoWaysRound).Found
	for output, want := range map[editor.Output]string{editor.OutputSVG: "</svg>", editor.OutputTikZ: `\begin{tikzpicture}`} {
		for _, view := range []picture.View{picture.ViewNetwork, picture.ViewLine, picture.ViewSteps, picture.ViewWalk} {
			request := editor.PictureRequest{Options: picture.Options{View: view, Step: 2}, Wanted: editor.Wanted{Output: output}, Found: &found}
			if !strings.Contains(call[string](t, &session, "picture", request, twoWaysRound), want) {
				t.Errorf("%s as %s lacks %s", view, output, want)
			}
		}
		request := editor.FormulaPictureRequest{FormulaRequest: editor.FormulaRequest{Z: 1, Epsilon: 0.5}, Wanted: editor.Wanted{Output: output}}
		if !strings.Contains(call[string](t, &session, "formula-picture", request, "a & !a"), want) {
			t.Errorf("the gadgets as %s lack %s", output, want)
		}
	}
}

func TestAFormulaIsReducedAgainOnlyWhenItChanges(t *testing.T) {
	var session editor.Session
	request := editor.JunctionRequest{FormulaRequest: editor.FormulaRequest{Z: 1, Epsilon: 0.5}}
	text := strings.Repeat("(a | b) & (!a | !b) & ", 50) + "c"
	allocations := func(s func() *editor.Session) float64 {
		return testing.AllocsPerRun(2, func() { serve(t, s(), "formula-junction", request, text) })
	}
	fresh, kept := allocations(func() *editor.Session { return new(editor.Session) }), allocations(func() *editor.Session { return &session })
	if kept > fresh/2 {
		t.Errorf("a second call makes %v allocations, and a first one %v", kept, fresh)
	}

	request.Z = 2
	if _, payload := serve(t, &session, "formula-junction", request, text); !strings.Contains(payload, "0.75 Z = 1.5") {
		t.Errorf("the new Z is not in %s", payload)
	}
}

func TestPositionsWithinOneNodeAreSpreadOut(t *testing.T) {
	for name, positions := range map[string]string{
		"from 0 to 1":  "node S at 0 0.5\nnode a at 0.5 0\nnode b at 0.5 1\nnode D at 1 0.5\n",
		"rounded":      "node S at 0 1\nnode a at 1 0\nnode b at 1 0\nnode D at -1 1\n",
		"grid cells":   "node S at 0 1\nnode a at 3 0\nnode b at 3 2\nnode D at 6 1\n",
		"some missing": "node S at 0.1 0.1\nnode D at 0.9 0.1\n",
	} {
		var session editor.Session
		before := session.Read(twoWaysRound+positions, "").Reading.Drawing.Nodes
		for i, a := range before {
			for _, b := range before[:i] {
				if math.Hypot(a.X-b.X, a.Y-b.Y) < 50 {
					t.Errorf("%s: %v lies on %v", name, a, b)
				}
			}
		}
		text, err := session.Edit(twoWaysRound+positions, []hdnet.Edit{{Op: hdnet.SetLink, From: "a", To: "b", Capacity: 1}})
		if after := session.Read(text, "").Reading.Drawing.Nodes; err != nil || !slices.Equal(after, before) {
			t.Errorf("%s: an edit moved %v to %v (%v)", name, before, after, err)
		}
	}
}

func TestACrowdedDrawingStaysAsItWasMade(t *testing.T) {
	nodes := new(editor.Session).Read("node S at 0 0\nnode D at 30 10\nS -> D 1\n", "").Reading.Drawing.Nodes
	if nodes[0].Point != (network.Point{}) || nodes[1].Point != (network.Point{X: 30, Y: 10}) {
		t.Errorf("nodes = %v", nodes)
	}
}
