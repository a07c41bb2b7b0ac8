package main

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// endless repeats a text for ever.
type endless string

func (e endless) Read(p []byte) (int, error) {
	return copy(p, strings.Repeat(string(e), len(p)/len(e)+1)), nil
}

// gzipBomb unpacks to 4 GB.
func gzipBomb() io.Reader {
	var member bytes.Buffer
	w := gzip.NewWriter(&member)
	_, _ = w.Write(bytes.Repeat([]byte("a,b,1.0\n"), 1<<17)) // A buffer takes everything.
	w.Close()
	return bytes.NewReader(bytes.Repeat(member.Bytes(), 4096))
}

func TestInputPastALimitIsRefusedInBoundedMemory(t *testing.T) {
	const mostMegabytes = 400
	for name, c := range map[string]struct {
		input io.Reader
		limit string
	}{
		"endless":   {endless("a,b,1\n"), "128 MB"},
		"gzip bomb": {gzipBomb(), "128 MB"},
		"long list": {io.LimitReader(endless("a,b,1.0\n"), 128<<20), "5,000,000 links"},
		"matrix":    {strings.NewReader(strings.Repeat(strings.Repeat("1,", 2299)+"1\n", 2300)), "5,000,000 links"},
		"nesting":   {io.LimitReader(endless("["), 100<<20), "200 levels"},
	} {
		t.Run(name, func(t *testing.T) {
			command := child(t, "solve", "-")
			command.Stdin = c.input
			said, _ := command.CombinedOutput()
			outcome{status: command.ProcessState.ExitCode(), stderr: string(said)}.expect(t, 2, c.limit)
			peak := peakMegabytes(t, string(said))
			if t.Logf("%.0f MB, %v", peak, command.ProcessState.UserTime()+command.ProcessState.SystemTime()); peak > mostMegabytes {
				t.Errorf("the refusal took %.0f MB", peak)
			}
		})
	}
}

// BenchmarkSolveCSV runs the whole command on a file with ten links a node, each between two random nodes.
func BenchmarkSolveCSV(b *testing.B) {
	for _, links := range []int{100_000, 1_000_000} {
		b.Run(fmt.Sprint(links), func(b *testing.B) {
			random, text := rand.New(rand.NewPCG(1, 2)), []byte("source,target,capacity\n")
			for range links {
				text = fmt.Appendf(text, "n%d,n%d,%v\n", random.IntN(links/10), random.IntN(links/10), float64(1+random.IntN(99999))/100)
			}
			path := filepath.Join(b.TempDir(), "links.csv")
			if err := os.WriteFile(path, text, 0o600); err != nil {
				b.Fatal(err)
			}
			for b.Loop() {
				command := child(b, "solve", path, "--from", "n0", "--to", "n1")
				said, err := command.CombinedOutput()
				if err != nil {
					b.Fatalf("%v\n%s", err, said)
				}
				b.ReportMetric(peakMegabytes(b, string(said)), "peak-MB")
				b.ReportMetric((command.ProcessState.UserTime() + command.ProcessState.SystemTime()).Seconds(), "cpu-s")
			}
		})
	}
}
