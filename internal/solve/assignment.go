package solve

import (
	"maps"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/formula"
)

// An assignment is written "x1,!x2,x3". These escapes let any name into it.
var (
	escapeName   = strings.NewReplacer("%", "%25", ",", "%2C", "!", "%21")
	unescapeName = strings.NewReplacer("%25", "%", "%2C", ",", "%21", "!")
)

// AssignmentText writes a document's assignment as Try takes it.
func AssignmentText(values map[string]bool) string {
	var literals []string
	for _, name := range slices.Sorted(maps.Keys(values)) {
		if values[name] {
			literals = append(literals, escapeName.Replace(name))
		} else {
			literals = append(literals, "!"+escapeName.Replace(name))
		}
	}
	return strings.Join(literals, ",")
}

// readAssignment makes false the variables that the text leaves out, and passes over names that the formula does not use.
// It returns nil if there are only such names.
func readAssignment(f *formula.Formula, text string) formula.Assignment {
	values := map[string]bool{}
	for literal := range strings.SplitSeq(text, ",") {
		name, negated := strings.CutPrefix(literal, "!")
		values[unescapeName.Replace(name)] = !negated
	}
	assignment, named := make(formula.Assignment, len(f.Names)), false
	for v, name := range f.Names {
		value, given := values[name]
		assignment[v], named = value, named || given
	}
	if !named {
		return nil
	}
	return assignment
}
