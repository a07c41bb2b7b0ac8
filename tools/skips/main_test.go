package main

import (
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/corpus"
)

// skippedBy holds a report of one test that ran and one that skipped for REASON, as each runner writes it.
var skippedBy = map[string]string{
	"gotestsum": `<testsuites><testsuite name="p"><testcase classname="p" name="ran"></testcase>
		<testcase classname="p" name="idle"><skipped message="=== RUN idle&#xA;a_test.go:4: REASON&#xA;"></skipped></testcase>
		</testsuite></testsuites>`,
	"node": `<testsuites><testcase name="ran" classname="test"/><testsuite name="outer"><testsuite name="inner">
		<testcase name="idle" classname="test"><skipped type="skipped" message="REASON"/></testcase>
		</testsuite></testsuite></testsuites>`,
	"playwright": `<testsuites><testsuite name="a.spec.ts"><testcase name="ran" classname="a.spec.ts"></testcase>
		<testcase name="idle" classname="a.spec.ts"><properties><property name="skip" value="REASON"></property></properties>
		<skipped></skipped></testcase></testsuite></testsuites>`,
}

func TestOnlyAnAbsentCorpusExcusesASkip(t *testing.T) {
	for runner, report := range skippedBy {
		for _, c := range []struct {
			reason             string
			hasCorpus, excused bool
		}{
			{corpus.SkipReason, false, true},
			{corpus.SkipReason, true, false},
			{"needs pdftotext", false, false},
			{"needs pdftotext", true, false},
			{"", false, false},
		} {
			err := check([]byte(strings.Replace(report, "REASON", c.reason, 1)), c.hasCorpus)
			if (err == nil) != c.excused {
				t.Errorf("%s, %+v: got %v", runner, c, err)
			}
			if err != nil && (!strings.Contains(err.Error(), "idle may not skip") || strings.Contains(err.Error(), "ran may not")) {
				t.Errorf("%s: the error should name the skipped test alone: %v", runner, err)
			}
		}
	}
}

func TestAReportMustShowThatTestsRan(t *testing.T) {
	for report, passes := range map[string]bool{
		`<testsuites><testcase name="ran"/></testsuites>`: true,
		`<testsuites><testcase name="ran"/>`:              false,
		`<testsuites><testsuite name="p"/></testsuites>`:  false,
		``: false,
	} {
		if err := check([]byte(report), true); (err == nil) != passes {
			t.Errorf("%q: got %v", report, err)
		}
	}
}
