package planning

import "container/heap"

// entry is a link or a node that a search has yet to settle.
type entry struct {
	time     float64
	hops, id int32
}

// before orders entries by time, then hops, then id, so that a search is the same on every platform.
func (e entry) before(other entry) bool {
	switch {
	case e.time != other.time:
		return e.time < other.time
	case e.hops != other.hops:
		return e.hops < other.hops
	}
	return e.id < other.id
}

// queue is a priority queue. Its add and take allocate nothing for an entry, as heap.Push and heap.Pop would.
type queue []entry

func (q *queue) add(e entry) {
	*q = append(*q, e)
	heap.Fix(q, len(*q)-1)
}

func (q *queue) take() entry {
	first := (*q)[0]
	heap.Pop(q)
	return first
}

func (q *queue) Len() int           { return len(*q) }
func (q *queue) Less(i, j int) bool { return (*q)[i].before((*q)[j]) }
func (q *queue) Swap(i, j int)      { (*q)[i], (*q)[j] = (*q)[j], (*q)[i] }
func (q *queue) Push(e any)         { *q = append(*q, e.(entry)) }

func (q *queue) Pop() any {
	*q = (*q)[:len(*q)-1]
	return nil
}
