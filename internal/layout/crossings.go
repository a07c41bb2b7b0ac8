package layout

import (
	"cmp"
	"math/rand/v2"
	"slices"
)

// fill puts the slots into their layers depth first, which draws a tree without a crossing. While the order is being
// chosen, a slot's Y is its place in its layer.
func (l *layering) fill(nodes []int) {
	l.layers = nil
	seen := make([]bool, len(l.slots))
	var add func(v int)
	add = func(v int) {
		if s := &l.slots[v]; !seen[v] {
			for len(l.layers) <= s.layer {
				l.layers = append(l.layers, nil)
			}
			seen[v], s.At.Y, l.layers[s.layer] = true, float64(len(l.layers[s.layer])), append(l.layers[s.layer], v)
			for _, t := range s.ties[1] {
				add(t.slot)
			}
		}
	}
	for _, v := range nodes {
		add(v)
	}
}

// reduceCrossings sweeps to and fro, sorts each layer by where its ties lead, and keeps the best order that it meets. Sweeps
// soon get stuck, so it starts again several times, with the ties shuffled.
func (l *layering) reduceCrossings(nodes []int) {
	const starts, sweeps = 12, 4
	var best [][]int
	fewest, random := 0, rand.New(rand.NewPCG(1, 1))
	for try := 0; try < starts*sweeps && (best == nil || fewest > 0); try++ {
		sweep := try % sweeps
		if sweep == 0 {
			l.fill(nodes)
			for _, s := range l.slots {
				random.Shuffle(len(s.ties[1]), func(i, j int) { s.ties[1][i], s.ties[1][j] = s.ties[1][j], s.ties[1][i] })
			}
		}
		for i := 0; i < len(l.layers) && sweep > 0; i++ {
			if side := sweep % 2; side == 0 {
				l.sortLayer(l.layers[i], side)
			} else {
				l.sortLayer(l.layers[len(l.layers)-1-i], side)
			}
		}
		// Swapping equals now and then lets a crossing travel along two arcs to where it can be undone.
		l.swapNeighbours(sweep >= sweeps/2)
		if count := l.crossings(); best == nil || count < fewest {
			best, fewest = nil, count
			for _, layer := range l.layers {
				best = append(best, slices.Clone(layer))
			}
		}
	}
	l.layers = best
}

func (l *layering) sortLayer(layer []int, side int) {
	for _, v := range layer {
		if s := &l.slots[v]; len(s.ties[side]) > 0 {
			sum := 0.0
			for _, t := range s.ties[side] {
				sum += l.slots[t.slot].At.Y
			}
			s.At.Y = sum / float64(len(s.ties[side]))
		}
	}
	slices.SortStableFunc(layer, func(a, b int) int { return cmp.Compare(l.slots[a].At.Y, l.slots[b].At.Y) })
	for i, v := range layer {
		l.slots[v].At.Y = float64(i)
	}
}

func (l *layering) swapNeighbours(equalsToo bool) {
	for improved := true; improved; {
		improved = false
		for _, layer := range l.layers {
			for i := 1; i < len(layer); i++ {
				a, b := layer[i-1], layer[i]
				now, swapped := l.crossed(a, b, 0)+l.crossed(a, b, 1), l.crossed(b, a, 0)+l.crossed(b, a, 1)
				if swapped < now || equalsToo && swapped == now && now > 0 {
					layer[i-1], layer[i], l.slots[b].At.Y, l.slots[a].At.Y = b, a, float64(i-1), float64(i)
					improved = improved || swapped < now
				}
			}
		}
	}
}

// crossed counts the crossings among two slots' ties to one side, if a stands before b.
func (l *layering) crossed(a, b, side int) (count int) {
	for _, s := range l.slots[a].ties[side] {
		for _, t := range l.slots[b].ties[side] {
			if l.slots[s.slot].At.Y > l.slots[t.slot].At.Y {
				count++
			}
		}
	}
	return count
}

func (l *layering) crossings() (count int) {
	for _, layer := range l.layers {
		for i, a := range layer {
			for _, b := range layer[i+1:] {
				count += l.crossed(a, b, 1)
			}
		}
	}
	return count
}
