package main

import (
	"cmp"
	"context"
	"fmt"
	"io"

	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/planning"
	"github.com/hdroute/hdroute/internal/planning/report"
	"github.com/hdroute/hdroute/internal/solve"
)

type upgradesCommand struct {
	File string `arg:"" help:"A network in any readable format, or - for standard input."`
	endFlags
	Factor float64 `default:"2" help:"What an upgrade multiplies a link's capacity by."`
	timeoutFlag
	JSON bool `help:"Print the ranking as JSON."`
	outputFlag
	readFlags
}

func (upgradesCommand) Help() string {
	return `An upgrade makes one link faster, both ways if it is two-way, or one relay full duplex.

Examples:

	hdroute upgrades network.hdnet
	hdroute upgrades meshviewer.json --media --from a --to b --factor 1.5 --json`
}

func (u *upgradesCommand) Run(ctx context.Context, c *console) error {
	if err := cmp.Or(planning.CheckFactor(u.Factor), u.check(), u.refuseExtensions("text or JSON", ".csv", ".xlsx", ".xls", ".ods")); err != nil {
		return err
	}
	file, err := c.readNetwork(u.File, u.readFlags, u.endFlags)
	if err != nil {
		return err
	}
	ends, err := solve.ChooseEnds(file.Network, file.Ends, u.From, u.To)
	if err != nil {
		return err
	}

	ctx, stop := interruptible(ctx, u.Timeout)
	defer stop()
	done := c.showElapsed("ranking upgrades")
	ranking := planning.RankUpgrades(ctx, file.Network, ends, u.Factor, nil)
	done()

	if u.wantsJSON(u.JSON) {
		err = u.writeJSON(c, report.NewUpgrades(file, ranking, u.From, u.To))
	} else {
		err = u.write(c, func(w io.Writer) error {
			_, err := io.WriteString(w, rankingText(ranking))
			return err
		})
	}
	if err == nil && !ranking.Complete {
		return exitStopped
	}
	return err
}

// wordsFor shows a node's label with the name that --from and --to are sure to take.
func wordsFor(net *network.Network) planning.Words {
	return planning.Words{Network: net, Name: func(node network.Node) string {
		if node.Label != "" {
			return printable(node.Label+" ["+node.Name+"]", "")
		}
		return printable(node.Name, "")
	}}
}

// rankingText has the summary, the upgrades, and why nothing is better today.
func rankingText(r *planning.Ranking) string {
	const mostUpgrades, mostExits = 40, 8
	words, capacity := wordsFor(r.Network), r.Network.Measure().Text
	text := words.Ranking(r) + "\n"
	if caveats := r.Network.Caveats(); caveats != "" {
		text += caveats + "\n"
	}
	if len(r.Upgrades) > 0 {
		rows := []string{"Rank\tCapacity\tGain\tChange"}
		for _, u := range r.Upgrades[:min(len(r.Upgrades), mostUpgrades)] {
			what, how := words.Change(u.Change, r.Factor)
			rows = append(rows, fmt.Sprintf("%d\t%s\t%s\t%s %s", u.Rank, capacity(u.Capacity), phrase.Percent(u.Capacity/r.Today.Capacity-1), what, how))
		}
		text += "\n" + columns(rows)
		if more := len(r.Upgrades) - mostUpgrades; more > 0 {
			text += fmt.Sprintf("… and %s more, which --json lists.\n", phrase.Grouped(more))
		}
	}
	if r.Fence == nil {
		return text
	}
	text += "\n" + words.Fence(r) + "\n"
	if exits := r.Fence.Exits; r.Fence.Walk == nil {
		rows := []string{"Carries\tWay out"}
		for _, exit := range exits[:min(len(exits), mostExits)] {
			rows = append(rows, capacity(exit.Capacity)+"\t"+words.Turn(exit))
		}
		text += "\n" + columns(rows)
		if more := len(exits) - mostExits; more > 0 {
			text += fmt.Sprintf("… and %s more, none faster.\n", phrase.Grouped(more))
		}
	}
	return text
}
