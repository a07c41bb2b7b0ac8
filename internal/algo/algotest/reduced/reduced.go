// Package reduced turns formulas into test cases for solvers: the hard networks of the paper's reduction.
package reduced

import (
	"os"
	"path/filepath"
	"strings"

	"github.com/hdroute/hdroute/internal/algo/algotest"
	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/formula"
)

// Formula returns the scrambled network of a formula, in which a route reaches 1 exactly if the formula is satisfiable.
func Formula(name string, f *formula.Formula) (algotest.Case, error) {
	r, err := reduction.New(f, reduction.Options{Z: 1})
	if err != nil {
		return algotest.Case{}, err
	}
	g := r.Build(reduction.Merged, nil)
	return algotest.Case{Name: name, Net: g.Network, Ends: g.Ends}.Scrambled(1), nil
}

// SATLIB is Formula for a SATLIB file, whose name says whether it is satisfiable.
func SATLIB(path string) (c algotest.Case, satisfiable bool, err error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return algotest.Case{}, false, err
	}
	f, err := formula.Parse(string(text))
	if err != nil {
		return algotest.Case{}, false, err
	}
	name := strings.TrimSuffix(filepath.Base(path), ".cnf")
	c, err = Formula(name, f)
	return c, strings.HasPrefix(name, "uf") || strings.HasPrefix(name, "flat") || strings.Contains(name, "yes"), err
}
