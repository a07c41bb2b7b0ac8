package editor

import (
	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/solve"
)

// These follow a tried route, and set and mark challenges.
var challengeCalls = map[string]Call{
	"try":         onNetwork(tryRoute),
	"task-brief":  onTask(briefTask),
	"task-follow": onTask(followTask),
	"task-draw":   onTask(drawTask),
	"task-mark":   onTask(markTask),
	"task-text":   onTask(taskText),
}

// Picks are the hops of a tried route, and at most one node that has just been picked, by its name or by its id.
type Picks struct {
	Hops     []solve.Hop     `json:"hops"`
	PickName *string         `json:"pick_name,omitempty"`
	PickID   *network.NodeID `json:"pick_id,omitempty"`
}

// judge takes a pick that is no node of the network, as from an outdated picture, for none.
func (p Picks) judge(trial solve.Trial) *solve.Tried {
	pick := network.NoNode
	if p.PickName != nil {
		pick = trial.Network.Lookup(*p.PickName)
	} else if p.PickID != nil && *p.PickID >= 0 && int(*p.PickID) < len(trial.Network.Nodes()) {
		pick = *p.PickID
	}
	return trial.Judge(p.Hops, pick)
}

// TryRequest is a tried route of a network. Without Found, it is not compared with the best.
type TryRequest struct {
	Picks
	Found *Found `json:"found,omitempty"`
}

func tryRoute(file *format.File, request TryRequest) (*solve.Tried, error) {
	ends, err := solve.ChooseEnds(file.Network, file.Ends, "", "")
	if err != nil {
		return nil, err
	}
	trial := solve.Trial{Network: file.Network, Ends: ends}
	// What was found before an edit may no longer fit the network.
	if result, err := request.Found.result(file); err == nil {
		trial.Best, trial.BestUnproven = result.Capacity, result.Status != algo.Optimal
	}
	return request.judge(trial), nil
}
