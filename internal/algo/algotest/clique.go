package algotest

import "fmt"

// Clique has weak links into and out of one of k relays that are all linked both ways.
func Clique(k int) Case {
	links := "S > 1 10, 1 > D 10"
	for i := 1; i <= k; i++ {
		for j := i + 1; j <= k; j++ {
			links += fmt.Sprintf(", %d = %d 100", i, j)
		}
	}
	return Parse(fmt.Sprint("clique of ", k), links)
}
