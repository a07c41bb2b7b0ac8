// Command skips fails if a test was skipped. CI runs it on the JUnit reports of every test runner, so that a missing
// program cannot turn a check off unseen. The one excuse is the corpus, and only where there is none.
package main

import (
	"encoding/xml"
	"errors"
	"fmt"
	"log"
	"os"
	"strings"

	"github.com/hdroute/hdroute/internal/corpus"
)

// suite is any element that holds test cases. Runners nest them to different depths.
type suite struct {
	Suites []suite    `xml:"testsuite"`
	Cases  []testCase `xml:"testcase"`
}

type testCase struct {
	Class   string    `xml:"classname,attr"`
	Name    string    `xml:"name,attr"`
	Skipped *struct{} `xml:"skipped"`
	// Details holds the reason for a skip, which each runner puts in a place of its own.
	Details string `xml:",innerxml"`
}

func main() {
	log.SetFlags(0)
	log.SetPrefix("skips: ")
	if len(os.Args) < 2 {
		log.Fatal("name the JUnit reports")
	}
	_, hasCorpus := corpus.Dir()
	var failures []error
	for _, path := range os.Args[1:] {
		report, err := os.ReadFile(path)
		if err == nil {
			err = check(report, hasCorpus)
		}
		if err != nil {
			failures = append(failures, fmt.Errorf("%s: %w", path, err))
		}
	}
	if err := errors.Join(failures...); err != nil {
		log.Fatal(err)
	}
}

// check returns an error that names each test which was skipped without excuse. A report of no tests is an error too.
func check(report []byte, hasCorpus bool) error {
	var root suite
	if err := xml.Unmarshal(report, &root); err != nil {
		return err
	}
	cases := root.allCases()
	if len(cases) == 0 {
		return errors.New("no test ran")
	}
	var failures []error
	for _, c := range cases {
		excused := !hasCorpus && strings.Contains(c.Details, corpus.SkipReason)
		if c.Skipped != nil && !excused {
			failures = append(failures, fmt.Errorf("%s %s may not skip: %s", c.Class, c.Name, strings.TrimSpace(c.Details)))
		}
	}
	return errors.Join(failures...)
}

func (s suite) allCases() []testCase {
	cases := s.Cases
	for _, inner := range s.Suites {
		cases = append(cases, inner.allCases()...)
	}
	return cases
}
