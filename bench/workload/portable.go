package workload

import "github.com/hdroute/hdroute/internal/algo/algotest"

// Set is a named list of queries that needs no files, so that any platform can build it.
type Set struct {
	Name    string
	Queries func() []Query
}

// Portable returns the sets that run both natively and in the browser.
func Portable() []Set {
	return []Set{
		{"geometric, 1,000 nodes", func() []Query { return Geometric(1000, PairsPerMesh) }},
		{"geometric, 10,000 nodes", func() []Query { return Geometric(10_000, PairsPerMesh) }},
		{"grid, 10,000 nodes", func() []Query { return Grid(10_000, PairsPerMesh) }},
		{"layered, 20 × 50", func() []Query { return Layered(5) }},
		{"sites, 20 × 20", func() []Query { return Clustered(PairsPerMesh, algotest.Sites(20, 8, 3)) }},
		{"reduced 3SAT, 50 variables", func() []Query { return Formulas(50, 10) }},
	}
}
