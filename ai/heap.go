package ai

// A heap is a binary min-heap. container/heap would allocate for every entry.
type heap []entry

type entry struct {
	total, estimate Cost
	node            int
}

// before prefers, of equal totals, the node nearer the goal. Open ground is full
// of such ties, and A* would otherwise expand them all.
func (e entry) before(other entry) bool {
	return e.total < other.total || e.total == other.total && e.estimate < other.estimate
}

func (h *heap) push(e entry) {
	*h = append(*h, e)
	entries, i := *h, len(*h)-1
	for ; i > 0 && e.before(entries[(i-1)/2]); i = (i - 1) / 2 {
		entries[i] = entries[(i-1)/2]
	}
	entries[i] = e
}

func (h *heap) pop() (node int) {
	entries, n := *h, len(*h)-1
	node, last := entries[0].node, entries[n]
	i := 0
	for child := 1; child < n; i, child = child, 2*child+1 {
		if child+1 < n && entries[child+1].before(entries[child]) {
			child++
		}
		if !entries[child].before(last) {
			break
		}
		entries[i] = entries[child]
	}
	entries[i], *h = last, entries[:n]
	return node
}
