// Package workload holds the seeded queries that the benchmark uses natively and in the browser.
package workload

import (
	"fmt"
	"math"
	"math/rand/v2"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/algotest"
	"github.com/hdroute/hdroute/internal/algo/algotest/reduced"
	"github.com/hdroute/hdroute/internal/formula"
	"github.com/hdroute/hdroute/internal/generate"
	"github.com/hdroute/hdroute/internal/network"
)

// Query is a network with its ends.
type Query = algotest.Case

// PairsPerMesh is how many queries share one mesh.
const PairsPerMesh = 40

type generator interface {
	Generate() (*network.Network, network.Ends, error)
}

// Geometric returns queries on radio meshes of mean degree 10.
func Geometric(nodes, queries int) []Query {
	return randomPairs(queries, PairsPerMesh, func(seed uint64) Query { return generated(generate.Geometric{Nodes: nodes, Degree: 10, Seed: seed}) })
}

// Grid returns queries on square grids of about that many nodes.
func Grid(nodes, queries int) []Query {
	side := int(math.Round(math.Sqrt(float64(nodes))))
	return randomPairs(queries, PairsPerMesh, func(seed uint64) Query { return generated(generate.Grid{Rows: side, Columns: side, Seed: seed}) })
}

// Clustered returns as many queries on each shape, ten for each seed.
func Clustered(queriesEach int, shapes ...algotest.Clusters) (queries []Query) {
	const pairsPerSeed = 10
	for _, shape := range shapes {
		queries = append(queries, randomPairs(queriesEach, pairsPerSeed, shape.Case)...)
	}
	return queries
}

// randomPairs picks ends in the networks of one seed after another. It leaves out those without a route, which would flatter a search from both ends.
func randomPairs(count, perSeed int, build func(seed uint64) Query) []Query {
	var queries []Query
	for seed := uint64(1); len(queries) < count; seed++ {
		q, random := build(seed), rand.New(rand.NewPCG(seed, 1))
		anyNode := func() network.NodeID { return network.NodeID(random.IntN(len(q.Net.Nodes()))) }
		for until := min(count, len(queries)+perSeed); len(queries) < until; {
			q.Ends = network.Ends{Source: anyNode(), Destination: anyNode()}
			if q.Ends.Source != q.Ends.Destination && algo.FewestHops(q.Net, q.Ends) != nil {
				queries = append(queries, q)
			}
		}
	}
	return queries
}

// Layered returns networks of 20 layers of 50 relays.
func Layered(count int) []Query {
	queries := make([]Query, count)
	for i := range queries {
		queries[i] = generated(generate.Layered{Layers: 20, Width: 50, Seed: uint64(i + 1)})
	}
	return queries
}

// Formulas returns the reductions of random 3SAT formulas with 4.3 clauses a variable, where they are hardest.
func Formulas(variables, count int) []Query {
	queries := make([]Query, count)
	for i := range queries {
		shape := formula.Shape{Variables: variables, Clauses: variables * 43 / 10, Length: 3, Seed: uint64(i + 1)}
		queries[i] = Must(reduced.Formula(fmt.Sprintf("%+v", shape), Must(formula.Random(shape))))
	}
	return queries
}

func generated(g generator) Query {
	net, ends, err := g.Generate()
	return Query{Name: fmt.Sprintf("%T%+v", g, g), Net: Must(net, err), Ends: ends}
}

// Must ends the benchmark on an error.
func Must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
