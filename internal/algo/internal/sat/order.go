package sat

// order is a heap of variables, the most active on top. A variable's activity counts the conflicts it took part in,
// recent ones most. It is an integer, so that no platform rounds it differently.
type order struct {
	heap []Var
	// places is each variable's index in heap, or -1.
	places   []int32
	activity []int64
	reward   int64
}

const (
	leastReward = 1 << 16
	mostReward  = 1 << 56
)

func newOrder(vars int) order {
	o := order{heap: make([]Var, vars), places: make([]int32, vars), activity: make([]int64, vars), reward: leastReward}
	for v := range Var(vars) {
		o.put(v, int32(v))
	}
	return o
}

func (o *order) put(v Var, place int32) { o.heap[place], o.places[v] = v, place }

func (o *order) bump(v Var) {
	o.activity[v] += o.reward
	if o.places[v] >= 0 {
		o.siftUp(v, o.places[v])
	}
}

// decay makes the next conflict count 5% more than the last.
func (o *order) decay() {
	if o.reward += o.reward / 20; o.reward > mostReward {
		const scale = mostReward / leastReward
		o.reward /= scale
		for v := range o.activity {
			o.activity[v] /= scale
		}
	}
}

func (o *order) push(v Var) {
	if o.places[v] < 0 {
		o.heap = append(o.heap, v)
		o.siftUp(v, int32(len(o.heap)-1))
	}
}

func (o *order) pop() Var {
	top, last, size := o.heap[0], o.heap[len(o.heap)-1], int32(len(o.heap)-1)
	hole := int32(0)
	for child := int32(1); child < size; child = 2*hole + 1 {
		if child+1 < size && o.activity[o.heap[child+1]] > o.activity[o.heap[child]] {
			child++
		}
		if o.activity[o.heap[child]] <= o.activity[last] {
			break
		}
		o.put(o.heap[child], hole)
		hole = child
	}
	o.put(last, hole)
	o.heap, o.places[top] = o.heap[:size], -1
	return top
}

func (o *order) siftUp(v Var, hole int32) {
	for hole > 0 {
		parent := (hole - 1) / 2
		if o.activity[o.heap[parent]] >= o.activity[v] {
			break
		}
		o.put(o.heap[parent], hole)
		hole = parent
	}
	o.put(v, hole)
}
