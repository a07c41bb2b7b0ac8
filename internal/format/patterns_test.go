package format

import (
	"regexp"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/textfile/scan/scantest"
)

func TestFormulaSigns(t *testing.T) {
	sign, start := regexp.MustCompile(`(?im)^\s*p\s+cnf\b|[&∨∧]|\s(or|and)\s`), regexp.MustCompile(`^\s*[(!~¬]|(?m)^\s*p\s+cnf\b`)
	for _, text := range scantest.Near("c x\n\n p  cnf 1", "P\tCNF", "a OR b", "a\nand\tb", " ¬a ∨ b", "(!~∧&", "p cnfs") {
		if hasFormulaSign(text) != sign.MatchString(text) || startsAsFormula(text) != start.MatchString(text) {
			t.Fatalf("%q gives %v and %v", text, hasFormulaSign(text), startsAsFormula(text))
		}
	}
}

func TestForeignNames(t *testing.T) {
	formats := []struct{ name, start, sample string }{
		{"Matrix Market", `%+ ?matrixmarket\s`, "%%matrixmarket m"},
		{"Pajek", `\*(vertices\s+\d|(network|arcs|edges|arcslist|edgeslist|matrix)(\s|$))`, "*vertices 3;*network x;*arcs;*arcslist;*edges 1;*edgeslist;*matrix"},
		{"NetDraw VNA", `\*(node|tie) (data|properties)$`, "*node data;*tie properties"},
		{"UCINET DL", `dl($|[\s,]+(n|nr|format)\s*=)`, "dl;dl n=3;dl, nr =;dl format="},
		{"GUESS GDF", `(node|edge)def>`, "nodedef>;edgedef> a"},
		{"Tulip", `\(tlp\s`, "(tlp 2"},
		{"LEDA", `leda\.graph$`, "leda.graph"},
		{"SNDlib", `\?sndlib\s`, "?sndlib n"},
		{"SteinLib STP", `33d32945 stp`, "33d32945 stp"},
		{"graph6", `>>(di)?(graph|sparse)6<<`, ">>digraph6<<;>>sparse6<<"},
		{"Weka ARFF", `@relation\s`, "@relation a"},
		{"TNTP", `<number of (zones|nodes)>`, "<number of zones>;<number of nodes>"},
		{"BRITE", `topology: \( \d+ nodes`, "topology: ( 12 nodes"},
		{"Mermaid", `(flowchart|graph) (lr|rl|td|tb|bt);?$`, "graph lr;flowchart td;graph rl;graph tb;graph bt"},
		{"PlantUML", `@startuml`, "@startuml"},
		{"LaTeX", `\\(documentclass|begin\{)`, `\documentclass;\begin{`},
		{"RTF", `\{\\rtf`, `{\rtf1`},
		{"PostScript", `%!ps`, "%!ps"},
		{"Python pickle", `(\([dl]p\d|ccopy_reg)$`, "(dp0;(lp1;ccopy_reg"},
	}
	for _, f := range formats {
		start := regexp.MustCompile("^(?:" + f.start + ")")
		for _, line := range scantest.Near(append(strings.Split(f.sample, ";"), "graph lr;")...) {
			if got := foreignName(line); (got == f.name) != start.MatchString(line) {
				t.Fatalf("%q gives %q, against %s", line, got, start)
			}
		}
	}
}

func TestLinesAsRows(t *testing.T) {
	if got := linesAsRows(`Took line 2 (line 30), the first on line 9, on line "on line x".`); got != `Took row 2 (row 30), the first on row 9, on line "on line x".` {
		t.Error(got)
	}
}
