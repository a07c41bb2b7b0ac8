package hdnet_test

import (
	"encoding/json"
	"reflect"
	"strings"
	"testing"
	"unicode/utf8"

	"pgregory.net/rapid"

	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/format/formattest"
	"github.com/hdroute/hdroute/internal/hdnet"
)

func TestApply(t *testing.T) {
	for _, c := range []struct{ name, text, edits, want string }{
		{"drawing from nothing", "",
			`{"op":"add-node","name":"a","at":{"x":1.4,"y":-0.2}},{"op":"add-node","name":"b c"},
			{"op":"set-link","from":"a","to":"b c","capacity":5},{"op":"set-destination","name":"b c"},{"op":"set-source","name":"a"}`,
			"source a\ndestination \"b c\"\na -> \"b c\" 5\nnode a at 1 0\n"},
		{"a new link joins the links", "# t\r\nS  ->  a 1 # x\r\nnode a at 1 2", `{"op":"set-link","from":"a","to":"D","capacity":2,"two_way":true},{"op":"move-node","name":"D","at":{"x":3,"y":4}}`,
			"# t\r\nS  ->  a 1 # x\r\na <-> D 2\r\nnode a at 1 2\r\nnode D at 3 4\r\n"},
		{"splitting", "a <-> b 1 # x\nb c 2\n", `{"op":"set-link","from":"a","to":"b","capacity":3}`, "b -> a 1 # x\na -> b 3\nb c 2\n"},
		{"joining", "a b 1\nb c 2\nb a 3\n", `{"op":"set-link","from":"b","to":"a","capacity":3,"two_way":true}`, "a <-> b 3\nb c 2\n"},
		{"removing one direction", "a <-> b 1\n", `{"op":"remove-link","from":"b","to":"a"}`, "a -> b 1\n"},
		{"a link's nodes and comment stay", "a <-> b 1 # x\n", `{"op":"remove-link","from":"b","to":"a","two_way":true}`, "# x\nnode a\nnode b\n"},
		{"removing a node", "source a\na b 1\nb c 1\nnode a at 1 1\n", `{"op":"remove-node","name":"a"}`, "b c 1\n"},
		{"a renamed S stays the source", "S D 1\n", `{"op":"rename-node","name":"S","new_name":"node"}`, "source \"node\"\n\"node\" D 1\n"},
		{"swapping default ends", "S D 1\n", `{"op":"set-source","name":"D"}`, "source D\ndestination S\nS D 1\n"},
		{"the only end changes role", "source a\na b 1\n", `{"op":"set-destination","name":"a"}`, "destination a\na b 1\n"},
		{"relabelling", "a b 1\nnode a label x # c\nnode a at 1 2\n", `{"op":"label-node","name":"a","new_name":"Town hall"},{"op":"label-node","name":"b","new_name":"y"}`,
			"a b 1\nnode a label \"Town hall\" # c\nnode a at 1 2\nnode b label \"y\"\n"},
		{"a pasted table", "S,a,20\n", `{"op":"add-node","name":"c"}`, "error: line 1, column 1: this looks like a row of a table: open it as a file, or write each link as in S -> a 20"},
		{"name in use", "a b 1\n", `{"op":"rename-node","name":"a","new_name":"b"}`, `error: there is already a node named "b"`},
		{"a zero byte", "a b 1\n", `{"op":"set-link","from":"a","to":"\u0000","capacity":1}`, "error: a name must be UTF-8 without a zero byte"},
		{"not UTF-8", "\xff b 1\n", `{"op":"set-source","name":"b"}`, "error: the text is not UTF-8"},
		{"unknown node", "a b 1\n", `{"op":"remove-node","name":"c"}`, `error: there is no node named "c"`},
		{"bad capacity", "a b 1\n", `{"op":"set-link","from":"a","to":"b","capacity":-1}`, "error: capacity -1 must be greater than zero"},
		{"broken text", "a b x\n", `{"op":"add-node","name":"c"}`, `error: line 1, column 5: capacity "x" is not a number`},
	} {
		t.Run(c.name, func(t *testing.T) {
			var edits []hdnet.Edit
			if err := json.NewDecoder(strings.NewReader("[" + c.edits + "]")).Decode(&edits); err != nil {
				t.Fatal(err)
			}
			got, err := hdnet.Apply(c.text, edits)
			if err != nil {
				got = "error: " + err.Error()
			} else if _, errs := format.ReadNative(got); errs != nil {
				t.Errorf("the result does not read: %v", errs)
			}
			if got != c.want {
				t.Errorf("got\n%s\nwant\n%s", got, c.want)
			}
		})
	}
}

// FuzzApply checks that an edit leaves sound text sound, and no edit leaves it as it was.
func FuzzApply(f *testing.F) {
	for i, op := range strings.Fields("add-node rename-node remove-node set-link remove-link set-source set-destination") {
		f.Add("# x\r\nsource a\na <-> b 1 # y\nb D 2\nnode a at 1 2", op, "a", "b c", i%2 == 0)
	}
	f.Fuzz(func(t *testing.T, text, op, name, other string, twoWay bool) {
		if _, errs := format.ReadNative(text); errs != nil || !utf8.ValidString(text) {
			return
		}
		if same, err := hdnet.Apply(text, nil); err != nil || same != text {
			t.Fatalf("no edits give %q, %v", same, err)
		}
		edited, err := hdnet.Apply(text, []hdnet.Edit{{Op: hdnet.Op(op), Name: name, NewName: other, From: name, To: other, Capacity: 3, TwoWay: twoWay}})
		if _, errs := format.ReadNative(edited); err == nil && errs != nil {
			t.Fatalf("%v in %q", errs, edited)
		}
	})
}

func TestApplyEndsAgreesWithApply(t *testing.T) {
	lines := []string{"S -> a 1", "a <-> D 2", "b a 1", " node b at 1 2", "node D", "", "# note", "source a # x", "destination b", " source D"}
	changed := 0
	rapid.Check(t, func(t *rapid.T) {
		end := rapid.SampledFrom([]string{"\n", "\r\n"}).Draw(t, "line end")
		text := "a b 3" + end + strings.Join(rapid.SliceOfN(rapid.SampledFrom(lines), 0, 5).Draw(t, "lines"), end)
		text = rapid.SampledFrom([]string{"", "# title" + end}).Draw(t, "preamble") + text
		edits := rapid.SliceOfN(rapid.Custom(func(t *rapid.T) hdnet.Edit {
			op := rapid.SampledFrom([]hdnet.Op{hdnet.SetSource, hdnet.SetDestination}).Draw(t, "op")
			return hdnet.Edit{Op: op, Name: rapid.SampledFrom([]string{"S", "D", "a", "b"}).Draw(t, "name")}
		}), 1, 2).Draw(t, "edits")
		file, errs := format.ReadNative(text)
		if errs != nil {
			return
		}
		got, gotErr := hdnet.ApplyEnds(file.Network, text, edits)
		if want, wantErr := hdnet.Apply(text, edits); got != want || !reflect.DeepEqual(gotErr, wantErr) {
			t.Fatalf("%v on %q gives %q, %v; want %q, %v", edits, text, got, gotErr, want, wantErr)
		}
		if gotErr == nil && got != text {
			changed++
		}
	})
	if changed < 10 {
		t.Errorf("only %d texts were changed", changed)
	}
}

func TestMain(m *testing.M) { formattest.Main(m) }
