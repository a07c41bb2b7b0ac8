package formula

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/corpus"
	"github.com/hdroute/hdroute/internal/fault"
)

const twoClauses = "(!x1 | x2) & (x1 | !x3)"

var readable = map[string]string{
	"(!x1 | x2) & (x1 | !x3)":               twoClauses,
	"(¬x₁ ∨ x₂) ∧ (x₁ ∨ ¬x₃)":               twoClauses,
	"B = (x̄1 ∨ x2)∧(x1 ∨ x̄3)":             twoClauses,
	"(~x1 || x2) && (x1 || ~x3)":            twoClauses,
	"(not x1 or x2) AND (x1 Or NOT x3)":     twoClauses,
	"(-x1 v x2) ^ (x1 v -x3)":               twoClauses,
	"(x1' + x2)(x1 + x3')":                  twoClauses,
	`[\neg x1 \lor x2] /\ {x1 \/ \lnot x3}`: twoClauses,
	"(!x1 | x2), (x1 | !x3)":                twoClauses,
	"# two\r!x1 | x2 // one\r\n\nx1 |\n!x3": twoClauses,
	"(!x1 | x2)\n(x1 | !x3)":                twoClauses,
	"\ufeff(((!(x1)) | !!x2) & (x1 | !x3))": twoClauses,

	"c note\np cnf 3  2 \n -1 2 0\n1 -3 0\n%\n0\n": twoClauses,
	"p cnf 3 2\r\n-1\r\n2 0 1\t-3":                 twoClauses,
	"p cnf 3 2\n-1 2 0 c first\nc\n1 -3\n0\n0\n":   twoClauses,
	"-1 2 0\n1 -3 0\n":                             twoClauses,
	"p cnf 1 2\n0\n1 0\n":                          "() & (x1)",
	"p cnf 0 0":                                    "",

	"c | d\np or q":                     "(c | d) & (p | q)",
	"p v q":                             "(p | q)",
	"v v w\nv":                          "(v | w) & (v)",
	"a & !a & ()":                       "(a) & (!a) & ()",
	"x | !x'":                           "(x | !x')",
	"1 | -2":                            "(1 | !2)",
	"is-red|-p.3|x[2,1]|x_{12}|雨|größe": "(is-red | !p.3 | x[2,1] | x_12 | 雨 | größe)",
	`(\bar{x}_{1} \vee x_1 \vee \overline{x_{1}}) \wedge \bar{y}`: "(!x_1 | x_1 | !x_1) & (!y)",
	`"wet road" | !"or" | "<b>"`:                                  `("wet road" | !"or" | "<b>")`,
}

func TestParseReadsWhatPeopleWrite(t *testing.T) {
	for text, want := range readable {
		f, err := Parse(text)
		if err != nil {
			t.Errorf("%q: %v", text, err)
		} else if got := f.join(" & "); got != want {
			t.Errorf("%q reads as %s, want %s", text, got, want)
		}
	}
}

var unreadable = map[string]string{
	" # nothing":              "there is no formula",
	"(a | b) &\n(¬c | d":      "line 2, column 1: this “(” is never closed",
	"(a | b))":                "line 1, column 8: this “)” closes no bracket",
	"(a | b]":                 "line 1, column 7: “]” cannot close “(”",
	"(¬a ∨ ) ∧ b":             "line 1, column 7: a variable is missing before “)”",
	"a &\n":                   "line 1, column 3: the formula ends after “&”",
	"(a b)":                   "line 1, column 4: an operator is missing before “b”",
	"(a, b)":                  "line 1, column 3: “,” is no operator",
	"a | $":                   "line 1, column 5: “$” cannot be part of a formula",
	"a | \"b":                 "line 1, column 5: a quoted name needs",
	"a\x00":                   "is this a text file?",
	"a | true":                "line 1, column 5: the constant “true”",
	"a ^ b & c":               "line 1, column 3: beside “&”, “^” could mean",
	"a | b & c":               "line 1, column 7: not in conjunctive normal form",
	"d & (a | (b & c))":       "stands inside an “or”. This part is the same as (a | b) & (a | c)",
	"!(a | b)":                "more than one variable. This part is the same as (!a) & (!b)",
	"(a & b -> c) & d":        "“implies”. This part is the same as (!a | !b | c)",
	"a <-> b":                 "same as (!a | b) & (a | !b)",
	"a xor b":                 "same as (!a | !b) & (a | b)",
	"p cnf 2 1\n1 3 0":        "line 2, column 3: variable 3 is past the 2",
	"p cnf 2 1\n1  x 0":       "line 2, column 4: “x” is not a literal",
	"c\np cnf 2 3\n1 0\n-2 0": "line 2, column 1: the header declares 3 clauses but the file has 2",
	"p cnf 2 1\n1 0\n-2 0":    "write “p cnf 2 2”",
	"p max 4 5\nn 1 s":        "is not the header of a CNF formula",
	"p cnf two 1":             "two whole numbers",
	"1 2 0\np cnf 2 1":        "line 2, column 1: a file has one “p cnf” line",
	"1 2\n-1 2":               "must end with 0",
}

func TestParseMarksTheMistake(t *testing.T) {
	for text, want := range unreadable {
		_, err := Parse(text)
		if _, ok := fault.From(err); !ok || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}

func TestAnExponentialRewriteIsLeftOut(t *testing.T) {
	for _, text := range []string{strings.Repeat("a & b | ", 100) + "c", strings.Repeat("a xor ", 100) + "c"} {
		if _, err := Parse(text); err == nil || strings.Contains(err.Error(), "same as") {
			t.Errorf("got %v", err)
		}
	}
}

func TestLimitsHoldOneStepPast(t *testing.T) {
	nested := func(depth int) string { return strings.Repeat("(", depth) + "a" + strings.Repeat(")", depth) }
	for _, text := range []string{nested(MaxNesting), "p cnf 1000000 0"} {
		if _, err := Parse(text); err != nil {
			t.Errorf("%.20q: %v", text, err)
		}
	}
	for _, text := range []string{
		nested(MaxNesting + 1), strings.Repeat("!", MaxNesting+1) + "a",
		"p cnf 1000001 0", "p cnf 1 99999999999999999999", "1 -1000001 0", "1 -9223372036854775808 0",
		strings.Repeat("1 ", MaxLiterals+1), strings.Repeat("a|", MaxLiterals) + "a",
	} {
		_, err := Parse(text)
		if refusal, ok := fault.From(err); !ok || refusal.Kind != fault.TooLarge {
			t.Errorf("%.30q: got %v, want a refusal", text, err)
		}
	}
}

func TestVariablesComeInNaturalOrder(t *testing.T) {
	f, err := Parse("x10 | y | x2 | x_1")
	if err != nil {
		t.Fatal(err)
	}
	if got := strings.Join(f.Names, " ") + " " + f.ShowClause(0); got != "x2 x10 x_1 y (x₁₀ ∨ y ∨ x₂ ∨ x_1)" {
		t.Error(got)
	}
}

func TestCorpusFormulasRead(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join(corpus.Path(t, "formulas"), "*.cnf"))
	if len(paths) == 0 {
		t.Fatal("the corpus has no formulas")
	}
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		f, err := Parse(string(text))
		if err != nil {
			t.Errorf("%s: %v", path, err)
		} else if strings.Contains(path, "uf20-") && (len(f.Names) != 20 || len(f.Clauses) != 91) {
			t.Errorf("%s has %d variables and %d clauses", path, len(f.Names), len(f.Clauses))
		}
	}
}

func TestRandomIsFixedByItsSeed(t *testing.T) {
	f, err := Random(Shape{Variables: 4, Clauses: 2, Length: 3, Seed: 1})
	if want := "(!x4 | !x3 | !x1) & (!x3 | !x2 | !x4)"; err != nil || f.join(" & ") != want {
		t.Errorf("got %v, %v, want %s", f.join(" & "), err, want)
	}
	for _, shape := range []Shape{{}, {Variables: 2, Clauses: 1, Length: 3}, {Variables: 3, Clauses: maxRandomCount + 1, Length: 3}} {
		if _, err := Random(shape); err == nil {
			t.Errorf("%+v is accepted", shape)
		}
	}
}

// FuzzParse checks that every error is the user's to read, and that every formula reads back from its own text.
func FuzzParse(f *testing.F) {
	for _, texts := range []map[string]string{readable, unreadable} {
		for text := range texts {
			f.Add(text)
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		parsed, err := Parse(text)
		if err != nil {
			if mistake, ok := fault.From(err); !ok || mistake.Line > 1+strings.Count(text, "\n")+strings.Count(text, "\r") {
				t.Fatalf("unusable error: %v", err)
			}
			return
		}
		if len(parsed.Clauses) == 0 {
			return
		}
		again, err := Parse(parsed.String())
		if err != nil || again.String() != parsed.String() {
			t.Fatalf("%s reads back as %v, %v", parsed, again, err)
		}
	})
}
