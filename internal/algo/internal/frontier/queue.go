// Package frontier is the priority queue of a bottleneck search: a Dijkstra search in which a path costs as much as
// its worst step.
package frontier

import "math"

// Queue hands out the items whose key is at or below its level, which only rises.
//
// All such keys count as equal. Most items of a bottleneck search arrive that way: they skip the heap and leave first
// in, first out, which also keeps the paths short. The other items are put in heap order only when those run out, which
// at the last level of a search is never.
type Queue struct {
	// Level may be raised at any time.
	Level float64
	ready []int32
	head  int
	// Only waiting[:ordered] is a heap.
	waiting []entry
	ordered int
}

type entry struct {
	key  float64
	item int32
}

// Reset empties the queue and sets its level. It keeps its memory.
func (q *Queue) Reset(level float64) {
	q.Level, q.ready, q.head, q.waiting, q.ordered = level, q.ready[:0], 0, q.waiting[:0], 0
}

// Ready counts the items that arrived at or below the level and are still there.
func (q *Queue) Ready() int { return len(q.ready) - q.head }

// Push adds an item.
func (q *Queue) Push(key float64, item int32) {
	if key <= q.Level {
		q.PushReady(item)
	} else {
		q.waiting = append(q.waiting, entry{key, item})
	}
}

// PushReady adds an item that is at or below the level.
func (q *Queue) PushReady(item int32) { q.ready = append(q.ready, item) }

// Pop removes an item at or below the level. It returns false if there is none.
func (q *Queue) Pop() (int32, bool) {
	if q.head < len(q.ready) {
		q.head++
		return q.ready[q.head-1], true
	}
	q.ready, q.head = q.ready[:0], 0
	for ; q.ordered < len(q.waiting); q.ordered++ {
		siftUp(q.waiting, q.ordered)
	}
	if q.Next() > q.Level {
		return 0, false
	}
	return q.PopWaiting(), true
}

// PopWaiting removes, after Pop has failed, the item whose key is Next.
func (q *Queue) PopWaiting() int32 {
	item := q.waiting[0].item
	q.ordered--
	siftDown(q.waiting, q.waiting[q.ordered], q.ordered)
	q.waiting = q.waiting[:q.ordered]
	return item
}

// Next returns, after Pop has failed, the level at which it would succeed: +Inf if the queue is empty.
func (q *Queue) Next() float64 {
	if len(q.waiting) == 0 {
		return math.Inf(1)
	}
	return q.waiting[0].key
}

func siftUp(heap []entry, hole int) {
	e := heap[hole]
	for hole > 0 {
		parent := (hole - 1) / 2
		if heap[parent].key <= e.key {
			break
		}
		heap[hole], hole = heap[parent], parent
	}
	heap[hole] = e
}

// siftDown replaces the top of heap[:size] with e.
func siftDown(heap []entry, e entry, size int) {
	hole := 0
	for child := 1; child < size; child = 2*hole + 1 {
		if child+1 < size && heap[child+1].key < heap[child].key {
			child++
		}
		if e.key <= heap[child].key {
			break
		}
		heap[hole], hole = heap[child], child
	}
	heap[hole] = e
}
