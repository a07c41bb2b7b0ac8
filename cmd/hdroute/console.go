package main

import (
	"fmt"
	"io"
	"os"
	"strings"
	"unicode"

	"golang.org/x/term"
)

// console is the process's three streams.
type console struct {
	stdin          io.Reader
	stdout, stderr io.Writer
	// stdoutIsTerminal and stderrIsTerminal say where a person is reading.
	stdoutIsTerminal, stderrIsTerminal bool
	// statusWidth is the width of the status line that is showing, if any.
	statusWidth int
}

func systemConsole() *console {
	return &console{
		stdin: os.Stdin, stdout: os.Stdout, stderr: os.Stderr,
		stdoutIsTerminal: term.IsTerminal(int(os.Stdout.Fd())),
		stderrIsTerminal: term.IsTerminal(int(os.Stderr.Fd())),
	}
}

// note writes a line to standard error.
func (c *console) note(format string, args ...any) {
	c.clearStatus()
	fmt.Fprintln(c.stderr, printable(fmt.Sprintf(format, args...), ""))
}

// status shows a line on a terminal's standard error, in place of the last one. It must be shorter than the terminal.
func (c *console) status(format string, args ...any) {
	if c.stderrIsTerminal {
		line := fmt.Sprintf(format, args...)
		fmt.Fprintf(c.stderr, "\r%-*s", c.statusWidth, line)
		c.statusWidth = max(c.statusWidth, len(line))
	}
}

func (c *console) clearStatus() {
	if c.statusWidth > 0 {
		fmt.Fprintf(c.stderr, "\r%*s\r", c.statusWidth, "")
		c.statusWidth = 0
	}
}

// printable escapes the characters with which a name could drive a terminal or reorder its line, but for those allowed.
func printable(text, allowed string) string {
	var safe strings.Builder
	for _, r := range text {
		if (unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r)) && !strings.ContainsRune(allowed, r) {
			fmt.Fprintf(&safe, `\u%04x`, r)
		} else {
			safe.WriteRune(r)
		}
	}
	return safe.String()
}
