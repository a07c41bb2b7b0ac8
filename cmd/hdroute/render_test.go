package main

import (
	"encoding/xml"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func TestRenderViews(t *testing.T) {
	for _, c := range []struct{ stdin, args, want string }{
		{twoWaysRound, "", "13.04"},
		{twoWaysRound, "--focus route", "13.04"},
		{twoWaysRound, "--view line", "S′"},
		{twoWaysRound, "--view steps --step 1", "13.04"},
		{twoWaysRound, "--view schedule", "87%"},
		{"(rain | snow) & !rain", "--view gadgets --stage gadgets", "snow"},
	} {
		t.Run(c.args, func(t *testing.T) {
			svg := invoke(t, c.stdin, strings.Fields("render - "+c.args)...).expect(t, 0).stdout
			var root struct{ XMLName xml.Name }
			if err := xml.Unmarshal([]byte(svg), &root); err != nil || root.XMLName.Local != "svg" || !strings.Contains(svg, c.want) {
				t.Errorf("no SVG with %q (%v):\n%s", c.want, err, svg)
			}
		})
	}
}

// The names are those that DOT, SVG or TeX would otherwise interpret.
const awkwardChain = "S,<script>,9\n<script>,\"a\"\"b\",9\n\"a\"\"b\",\\N,9\n\\N,50%_x,9\n50%_x,=1+1,9\n=1+1,D,9\n"

func TestRenderedFilesOpenInTheirPrograms(t *testing.T) {
	for file, program := range map[string][]string{
		"picture.tex": {"pdflatex", "-interaction=nonstopmode", "-halt-on-error"},
		"picture.gv":  {"dot", "-Tsvg"},
	} {
		t.Run(file, func(t *testing.T) {
			if _, err := exec.LookPath(program[0]); err != nil {
				t.Skip("needs " + program[0])
			}
			folder := t.TempDir()
			invoke(t, awkwardChain, "render", "-", "-o", filepath.Join(folder, file)).expect(t, 0)
			command := exec.CommandContext(t.Context(), program[0], append(program[1:], file)...)
			command.Dir = folder
			if output, err := command.CombinedOutput(); err != nil {
				text, _ := os.ReadFile(filepath.Join(folder, file))
				t.Errorf("%v\n%s\n%s", err, output, text)
			}
		})
	}
}
