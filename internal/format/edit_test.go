package format

import (
	"encoding/json"
	"strings"
	"testing"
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
			var edits []Edit
			if err := json.NewDecoder(strings.NewReader("[" + c.edits + "]")).Decode(&edits); err != nil {
				t.Fatal(err)
			}
			got, err := Apply(c.text, edits)
			if err != nil {
				got = "error: " + err.Error()
			} else if _, errs := ReadNative(got); errs != nil {
				t.Errorf("the result does not read: %v", errs)
			}
			if got != c.want {
				t.Errorf("got\n%s\nwant\n%s", got, c.want)
			}
		})
	}
}
