// Package frontier is the priority queue of a bottleneck search: a Dijkstra search in which a path costs as much as
// its worst step.
package frontier

// Queue hands out items in order of key. Its level is the greatest key handed out so far, and all keys at or below the
// level count as equal. Most items of a bottleneck search arrive that way: they skip the heap and leave first in,
// first out, which also keeps the paths short. The zero value is an empty queue at level 0.
type Queue struct {
	level float64
	ready []int32
	head  int
	heap  []entry
}

type entry struct {
	key  float64
	item int32
}

// Reset empties the queue and sets its level. It keeps its memory.
func (q *Queue) Reset(level float64) {
	q.level, q.ready, q.head, q.heap = level, q.ready[:0], 0, q.heap[:0]
}

// Level returns the key of the item popped last.
func (q *Queue) Level() float64 { return q.level }

// Push adds an item.
func (q *Queue) Push(key float64, item int32) {
	if key <= q.level {
		q.ready = append(q.ready, item)
		return
	}
	q.heap = append(q.heap, entry{})
	siftUp(q.heap, len(q.heap)-1, entry{key, item})
}

// Pop removes an item with the least key and raises the level to that key. It returns false if the queue is empty.
func (q *Queue) Pop() (int32, bool) {
	if q.head < len(q.ready) {
		q.head++
		return q.ready[q.head-1], true
	}
	q.ready, q.head = q.ready[:0], 0
	if len(q.heap) == 0 {
		return 0, false
	}
	top, last := q.heap[0], q.heap[len(q.heap)-1]
	q.heap = q.heap[:len(q.heap)-1]
	if len(q.heap) > 0 {
		siftDown(q.heap, last)
	}
	q.level = top.key
	return top.item, true
}

func siftUp(heap []entry, hole int, e entry) {
	for hole > 0 {
		parent := (hole - 1) / 2
		if heap[parent].key <= e.key {
			break
		}
		heap[hole], hole = heap[parent], parent
	}
	heap[hole] = e
}

func siftDown(heap []entry, e entry) {
	hole := 0
	for child := 1; child < len(heap); child = 2*hole + 1 {
		if child+1 < len(heap) && heap[child+1].key < heap[child].key {
			child++
		}
		if e.key <= heap[child].key {
			break
		}
		heap[hole], hole = heap[child], child
	}
	heap[hole] = e
}
