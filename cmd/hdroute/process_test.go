package main

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"
)

// childVariable makes the test binary act as the command, for tests that need a process of its own.
const childVariable = "HDROUTE_TEST_CHILD"

// peakPrefix starts the line of /proc/self/status that has the most memory that the process has held.
const peakPrefix = "VmHWM:"

// runAsChild shows progress as if on a terminal and, on Linux, ends its standard error with its peak memory.
func runAsChild() int {
	c := systemConsole()
	c.stderrIsTerminal = true
	status := run(context.Background(), os.Args[1:], c)
	facts, _ := os.ReadFile("/proc/self/status")
	for line := range strings.Lines(string(facts)) {
		if strings.HasPrefix(line, peakPrefix) {
			fmt.Fprint(os.Stderr, line)
		}
	}
	return status
}

func child(tb testing.TB, args ...string) *exec.Cmd {
	command := exec.CommandContext(tb.Context(), os.Args[0], args...)
	command.Env = append(os.Environ(), childVariable+"=1")
	return command
}

// peakMegabytes reads a child's standard error.
func peakMegabytes(tb testing.TB, stderr string) float64 {
	tb.Helper()
	_, rest, found := strings.Cut(stderr, peakPrefix)
	if !found {
		tb.Skip("needs /proc/self/status")
	}
	var kilobytes float64
	if _, err := fmt.Sscan(rest, &kilobytes); err != nil {
		tb.Fatal(err)
	}
	return kilobytes / 1024
}
