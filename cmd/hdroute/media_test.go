package main

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

const mixedText = "S -> a 54 on 5GHz\na -> b 54 on 5GHz\na -> b 36 on 2.4GHz\nb -> c 100 on 2.4GHz\nc -> D 1000 cable\n"

func TestTheAnswerNamesEachMediumAndRadio(t *testing.T) {
	invoke(t, mixedText, "solve", "-").expect(t, 0,
		"27 via a, b, c, which is the widest route.",
		"S → a (on 5GHz) → b (on 5GHz) → c (on 2.4GHz) → D (cable)",
		"c → D cable",
		"a     5GHz    ░░░░░░░░░░░░░░░███████████████  100%",
		"b     5GHz    ···············░░░░░░░░░░░░░░░  50%",
		"b     2.4GHz  ████████······················  27%",
		"c     cable   █·····························  2.7%",
	)
	invoke(t, mixedText+"node b full-duplex", "solve", "-").expect(t, 0,
		"36 via a, b, c: 33% more than the widest route.", "both at once, so the slower link is the limit.", "b     in", "b     out")
	report := invoke(t, mixedText+"node b full-duplex", "solve", "-", "--json").expect(t, 0).report(t)
	if !slices.Equal(report.Route, report.Widest.Route) || report.Media[1] != "on 2.4GHz" || report.Widest.Media[1] != "on 5GHz" || !report.Bottleneck.Simultaneous {
		t.Errorf("got %+v", report)
	}
}

func TestMediaFlag(t *testing.T) {
	const table = "from,to,rate,type\nS,a,20,wifi\na,D,20,fibre\n"
	without := invoke(t, table, "solve", "-").expect(t, 0, "10 via a")
	if !strings.Contains(without.stderr, "--media") || strings.Contains(without.stdout, "Radio") {
		t.Errorf("got %+v", without)
	}
	invoke(t, table, "solve", "-", "--media").expect(t, 0, "20 via a", "a     radio", "a     cable")
	invoke(t, table, "convert", "-", "--media").expect(t, 0, "a -> D 20 cable")
	invoke(t, strings.Replace(table, "type", "remark", 1), "solve", "-", "--media").expect(t, 0, "10 via a", "Found no cable and no second radio: --media")
}

func TestBareLinksWithMediaAreNativeTextInAFileOfThatName(t *testing.T) {
	const bare = "S a 20 cable\na D 20 cable\n"
	saved := func(name, text string) string {
		path := filepath.Join(t.TempDir(), name)
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		return path
	}
	invoke(t, "", "solve", saved("links.txt", bare)).expect(t, 0, "10 via a", "Use --media")
	invoke(t, "", "solve", saved("mesh.hdnet", bare)).expect(t, 0, "20 via a")
	invoke(t, "", "convert", saved("mesh.hdnet", bare+"S D 1 cabel\n")).expect(t, 2, `line 3, column 7: unexpected "cabel"`)
	invoke(t, "", "solve", saved("table.hdnet", "S,a,20,cable\na,D,20,cable\n")).expect(t, 0, "10 via a")
}

func TestTheFenceTellsParallelLinksApart(t *testing.T) {
	invoke(t, "S -> a 20 on x\na -> D 20 on x\na -> D 5 on x y\n", "upgrades", "-").expect(t, 0, "10       S → a (on x) → D (on x)", "4        S → a (on x) → D (on x y)")
	invoke(t, `S -> D 20 on "" 02:00:00:00:00:01`, "upgrades", "-").expect(t, 0, "S → D from 20 to 40")
}

func TestAirtimeIsShownOnlyWhereItDiffers(t *testing.T) {
	const others = "S D 1\nS a 30\na b 30\nb c 30\nc d 30\nd D 30\n"
	invoke(t, others+"S -> x 12\nx D 100\n", "solve", "-").expect(t, 0, "Least air time  10.71")
	if o := invoke(t, others, "solve", "-").expect(t, 0); strings.Contains(o.stdout, "air time") {
		t.Error(o.stdout)
	}
}
