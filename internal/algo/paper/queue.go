package paper

import "container/heap"

// queue gives out the vertex with the widest path first, and of equals the one that has waited longest. The
// number of iterations depends on that order.
type queue struct {
	waiting []candidate
	added   int
}

type candidate struct {
	slowest float64
	arrival int
	vertex  Vertex
}

// add and take go through heap.Fix, since heap.Push and heap.Pop would allocate for each candidate.
func (q *queue) add(v Vertex, slowest float64) {
	q.added++
	q.waiting = append(q.waiting, candidate{slowest, q.added, v})
	heap.Fix(q, q.Len()-1)
}

func (q *queue) take() candidate {
	first, last := q.waiting[0], q.Len()-1
	q.waiting[0] = q.waiting[last]
	q.waiting = q.waiting[:last]
	heap.Fix(q, 0)
	return first
}

func (q *queue) Len() int      { return len(q.waiting) }
func (q *queue) Swap(i, j int) { q.waiting[i], q.waiting[j] = q.waiting[j], q.waiting[i] }
func (q *queue) Push(any)      { panic("paper: use add") }
func (q *queue) Pop() any      { panic("paper: use take") }
func (q *queue) Less(i, j int) bool {
	a, b := &q.waiting[i], &q.waiting[j]
	return a.slowest < b.slowest || a.slowest == b.slowest && a.arrival < b.arrival
}
