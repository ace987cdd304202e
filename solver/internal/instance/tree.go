package instance

import (
	"math"
	"slices"

	"replenish/solver/model"
)

// Node is a leaf with one retailer, or a fork with at least two children. It
// stands for a stretch of the problem's nodes that vehicles only pass together.
type Node struct {
	Parent int // model.NoParent for node 0
	Depth  int
	End    int // the subtree is the nodes from this one up to End
	// The retailers under the node are those from FirstRetailer up to EndRetailer.
	FirstRetailer, EndRetailer int
}

// IsLeaf reports whether the node is a retailer's.
func (n *Node) IsLeaf() bool { return n.EndRetailer-n.FirstRetailer == 1 }

// Meet is the deepest node that lies on the paths to both a and b.
func (in *Instance) Meet(a, b int) int {
	for b < a || b >= in.Nodes[a].End {
		a = in.Nodes[a].Parent
	}
	return a
}

// buildTree leaves out branches without need, joins chains into one node, and
// gives a hub that has demand a leaf of cost 0.
func (in *Instance) buildTree(all []Retailer) {
	source := in.Problem.Nodes
	retailerAt := slices.Repeat([]int{-1}, len(source))
	children, needed := make([][]int, len(source)), make([]bool, len(source))
	for i := range all {
		if all[i].Total() == 0 {
			continue
		}
		at := in.Problem.Retailers[i].Node
		retailerAt[at] = i
		for j := at; j != model.NoParent && !needed[j]; j = source[j].Parent {
			needed[j] = true
		}
	}
	depot := -1
	for j := range source {
		if needed[j] && source[j].Parent == model.NoParent {
			depot = j
		} else if needed[j] {
			children[source[j].Parent] = append(children[source[j].Parent], j)
		}
	}

	var stretches [][]int
	add := func(parent int, stretch []int) int {
		node := Node{Parent: parent, End: len(in.Nodes) + 1, FirstRetailer: len(in.Retailers), EndRetailer: len(in.Retailers) + 1}
		if parent != model.NoParent {
			node.Depth = in.Nodes[parent].Depth + 1
		}
		in.Nodes, stretches = append(in.Nodes, node), append(stretches, stretch)
		return len(in.Nodes) - 1
	}
	var descend func(j, parent int)
	descend = func(j, parent int) {
		stretch := []int{j}
		for retailerAt[j] < 0 && len(children[j]) == 1 {
			j = children[j][0]
			stretch = append(stretch, j)
		}
		node := add(parent, stretch)
		if i := retailerAt[j]; i >= 0 {
			all[i].Leaf = node
			if len(children[j]) > 0 {
				all[i].Leaf = add(node, nil)
			}
			in.Retailers = append(in.Retailers, all[i])
		}
		for _, child := range children[j] {
			descend(child, node)
		}
		in.Nodes[node].End, in.Nodes[node].EndRetailer = len(in.Nodes), len(in.Retailers)
	}
	if depot >= 0 {
		descend(depot, model.NoParent)
	}
	in.priceTree(stretches)
}

func (in *Instance) priceTree(stretches [][]int) {
	source := in.Problem.Nodes
	varies := slices.ContainsFunc(source, func(n model.Node) bool { return n.PeriodCosts != nil || n.Closed != nil })
	in.NodeCost, in.PathCost = make([][]float64, in.Periods), make([][]float64, in.Periods)
	for t := range in.Periods {
		if t > 0 && !varies {
			in.NodeCost[t], in.PathCost[t] = in.NodeCost[0], in.PathCost[0]
			continue
		}
		own, path := make([]float64, len(in.Nodes)), make([]float64, len(in.Nodes))
		for node, stretch := range stretches {
			for _, j := range stretch {
				if source[j].ClosedIn(t) {
					path[node] = math.Inf(1)
				}
				own[node] += source[j].CostIn(t)
			}
			path[node] += own[node]
			if node > 0 {
				path[node] += path[in.Nodes[node].Parent]
			}
		}
		in.NodeCost[t], in.PathCost[t] = own, path
	}
}
