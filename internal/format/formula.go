package format

import (
	"errors"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/table"
	"github.com/hdroute/hdroute/internal/formula"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// ErrFormula is what Read says of a file that holds a formula.
var ErrFormula = fault.Invalidf("this is a formula, not a network")

// hasFormulaSign keeps a list of bare names or numbers, which the formula parser would also take, from passing for one.
func hasFormulaSign(text string) bool {
	text = strings.ToLower(text)
	for m := scan.Start(text); m.Rest != ""; m.Rest = m.Rest[1:] {
		if m.Run(scan.Blanks, 1, 1).Text("or", "and").Run(scan.Blanks, 1, 1).OK {
			return true
		}
	}
	return strings.ContainsAny(text, "&∨∧") || hasCNFHeader(text)
}

func startsAsFormula(text string) bool {
	return scan.Start(text).Any(scan.Blanks).Text("(", "!", "~", "¬").OK || hasCNFHeader(text)
}

func hasCNFHeader(text string) bool {
	for m := scan.Start(text); m.OK; m = m.After("\n") {
		if m = m.Any(scan.Blanks); m.Text("p").Some(scan.Blanks).Text("cnf").WordEnd().OK {
			return true
		}
	}
	return false
}

// formulaInstead takes a text that could not be read as a network. It returns its formula, or else the error to report.
func formulaInstead(text string, networkErr error) (*Imported, error) {
	if problem, ok := fault.From(networkErr); !ok || problem.Kind != fault.Invalid || table.IsPrinted(text) {
		return nil, networkErr
	}
	// The signs are looked for only in the beginning, which spares a large table the search.
	head := text[:min(len(text), 1<<20)]
	signed, bar, bracket := hasFormulaSign(head), strings.Contains(head, "|"), strings.Contains(head, "(")
	if !signed && !bar && !bracket {
		return nil, networkErr
	}
	found, err := importFormula(text)
	question, asked := errors.AsType[*Question](networkErr)
	switch {
	case err != nil && (signed || bar) && startsAsFormula(head):
		// Names may hold those signs too, so a formula's error is reported only for what starts like one.
		return nil, err
	case err != nil:
		return nil, networkErr
	case asked && !signed && !bracket:
		question.Formula = found
		return nil, networkErr
	}
	return found, nil
}

func importFormula(text string) (*Imported, error) {
	f, err := formula.Parse(text)
	if err != nil {
		return nil, err
	}
	return &Imported{Text: text, Formula: f}, nil
}
