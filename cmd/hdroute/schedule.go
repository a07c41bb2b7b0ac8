package main

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/hdroute/hdroute"
	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/hdnet"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/phrase"
)

const (
	frameWidth = 30
	// mostSlots bounds the links that the schedule's tables show.
	mostSlots = 40
)

// schedule draws who sends in which part of the frame: by link and, unless the route is plain, by radio too.
func (a answer) schedule() string {
	shown := a.Schedule[:min(len(a.Schedule), mostSlots)]
	rows := []string{"Link\tCapacity\tSends during"}
	for _, slot := range shown {
		frame := idleFrame()
		frame.mark(slot, "█")
		link := strings.TrimSpace(phrase.BeforeArrow(a.node(slot.From)) + " → " + phrase.BeforeArrow(a.node(slot.To)) + " " + printable(slot.Medium, ""))
		rows = append(rows, fmt.Sprintf("%s\t%s\t%s  %s–%s", link, a.capacity(slot.Capacity), frame,
			strings.TrimSuffix(phrase.Percent(slot.Start), "%"), phrase.Percent(slot.End)))
	}
	text := columns(rows)
	if more := len(a.Schedule) - len(shown); more > 0 {
		text += fmt.Sprintf("… and %d more, which --json lists.\n", more)
	}
	if slices.ContainsFunc(a.Schedule, func(slot hdroute.Slot) bool { return slot.Medium != "" || slot.Simultaneous }) {
		text += "\n" + a.radios()
	}
	return text
}

func (a answer) radios() string {
	media := make([]network.Medium, len(a.Schedule))
	for i, slot := range a.Schedule {
		media[i], _ = hdnet.ParseMedium(slot.Medium) // The report's own words always parse.
	}
	rows := []string{"Node\tRadio\t█ sends, ░ receives\tBusy"}
	for _, radio := range algo.Radios(media, func(place int) bool { return !a.Schedule[place].Simultaneous }) {
		if radio.Place > mostSlots {
			break
		}
		frame, busy := idleFrame(), 0.0
		if radio.Receives {
			busy += frame.mark(a.Schedule[radio.Place-1], "░")
		}
		if radio.Sends {
			busy += frame.mark(a.Schedule[radio.Place], "█")
		}
		rows = append(rows, strings.Join([]string{a.node(a.Route[radio.Place]), printable(radio.Name, ""), frame.String(), phrase.Percent(busy)}, "\t"))
	}
	return columns(rows)
}

// frame is a row of characters that stands for the time from 0 to 1.
type frame []string

func idleFrame() frame { return slices.Repeat([]string{"·"}, frameWidth) }

// mark fills a slot's part of the frame, at least one character of it, and returns its length in time.
func (f frame) mark(slot hdroute.Slot, with string) float64 {
	start := min(int(math.Round(slot.Start*frameWidth)), frameWidth-1)
	for i := start; i < min(max(int(math.Round(slot.End*frameWidth)), start+1), frameWidth); i++ {
		f[i] = with
	}
	return slot.End - slot.Start
}

func (f frame) String() string { return strings.Join(f, "") }
