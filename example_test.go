package hdroute_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"strings"
	"time"

	"github.com/hdroute/hdroute"
)

func Example() {
	const links = `
		S -> a 20
		a -> D 20
		S -> b 15
		b -> D 100`
	net, err := hdroute.Read(strings.NewReader(links), hdroute.ReadOptions{})
	if err != nil {
		log.Fatal(err)
	}
	report, err := net.Solve(context.Background(), hdroute.Query{From: "S", To: "D"})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%s: %.2f through %v\n", report.Status, report.Capacity, report.Route)
	// Output: optimal: 13.04 through [S b D]
}

// A deadline keeps a hard network from holding up the caller. The report then says what is known.
func ExampleNetwork_Solve() {
	const table = "from,to,etx\nroof,mast,2\nmast,hall,2\nroof,barn,2.5\nbarn,hall,1\n"
	net, err := hdroute.Read(strings.NewReader(table), hdroute.ReadOptions{Undirected: true})
	if err != nil {
		log.Fatal(err)
	}
	ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
	report, err := net.Solve(ctx, hdroute.Query{From: "hall", To: "roof", Compare: true})
	cancel()
	if err != nil {
		log.Fatal(err)
	}
	if report.Status == hdroute.Stopped {
		fmt.Println("Not proven, but no route carries more than", report.UpperBound)
	}
	fmt.Printf("%v carries %.0f%% more than %v\n", report.Route, 100*report.Gain, report.Widest.Route)
	// Output: [hall barn roof] carries 14% more than [hall mast roof]
}

func ExampleError() {
	_, err := hdroute.Read(strings.NewReader("S -> a 20\na -> D -3\n"), hdroute.ReadOptions{})
	if bad, ok := errors.AsType[*hdroute.Error](err); ok {
		fmt.Println(bad.Line, bad.Message)
	}
	// Output: 2 capacity -3 must be greater than zero
}

func ExampleReduce() {
	reduced, err := hdroute.Reduce(strings.NewReader("(rain | sun) & !rain"), hdroute.ReduceOptions{Z: 10})
	if err != nil {
		log.Fatal(err)
	}
	report, err := reduced.Network().Solve(context.Background(), hdroute.Query{AtLeast: 10})
	if err != nil {
		log.Fatal(err)
	}
	decision, err := reduced.Decide(context.Background())
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(*report.Reachable, decision.Outcome, reduced.Variables(), decision.Values)
	// Output: true satisfiable [rain sun] [false true]
}
