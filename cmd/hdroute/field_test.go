package main

import (
	"bytes"
	"cmp"
	"encoding/json"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// fieldFolder has small made-up files, each in the shape of one that a real tool writes or a person saves.
const fieldFolder = "testdata/field"

// fieldCase has either the right capacity, which is 0 for no route, or a word that standard error must hold.
type fieldCase struct {
	File, Command, From, To string
	Args                    []string
	Capacity                *float64
	Says, Why               string
}

func TestFieldFiles(t *testing.T) {
	data, err := os.ReadFile(filepath.Join(fieldFolder, "expected.jsonl"))
	if err != nil || len(data) == 0 {
		t.Fatalf("no cases: %v", err)
	}
	for line := range bytes.Lines(data) {
		var c fieldCase
		if err := json.Unmarshal(line, &c); err != nil || (c.Capacity == nil) == (c.Says == "") {
			t.Fatalf("%v in %s", err, line)
		}
		t.Run(c.File, c.check)
	}
}

func (c fieldCase) check(t *testing.T) {
	// Through standard input, the file's name cannot supply the word that is looked for.
	content, err := os.ReadFile(filepath.Join(fieldFolder, c.File))
	if err != nil {
		t.Fatal(err)
	}
	args := append([]string{cmp.Or(c.Command, "solve"), "-"}, c.Args...)
	if c.Command == "" {
		args = append(args, "--from", c.From, "--to", c.To, "--json")
	}
	o := invoke(t, string(content), args...)
	if c.Capacity == nil {
		if !strings.Contains(o.stderr, c.Says) || o.status == 1 {
			t.Errorf("status %d, and no %q in: %s\n%s", o.status, c.Says, o.stderr, c.Why)
		}
	} else if got := o.expect(t, 0).report(t).Capacity; math.Abs(got-*c.Capacity) > 1e-9**c.Capacity {
		t.Errorf("capacity %v, want %v: %s\n%s", got, *c.Capacity, o.stderr, c.Why)
	}
}
