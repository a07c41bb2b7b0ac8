//go:build unix

package main

import (
	"fmt"
	"io"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// drawnGraph opens the graph of an SVG. Only the browser draws one without Graphviz.
const drawnGraph = `<g class="graph"`

// onFullDisk keeps a command from writing a file of more than so many blocks, which are 512 or 1,024 bytes.
func onFullDisk(blocks int, cmd *exec.Cmd) *exec.Cmd {
	cmd.Path, cmd.Args = "/bin/sh", append([]string{"sh", "-c", fmt.Sprintf(`ulimit -f %d && exec "$@"`, blocks), "sh"}, cmd.Args...)
	return cmd
}

func TestTheServerStartsAndDrawsOnAFullDisk(t *testing.T) {
	empty := t.TempDir()
	server := onFullDisk(500, command(t, t.TempDir()))
	server.Env = append(server.Env, "HOME="+empty, "XDG_CACHE_HOME="+empty, "TMPDIR="+empty)
	site := listen(t, server)
	picture := site + "/s/" + shareText(site, "S -> D 7") + ".svg"
	// Compiling Graphviz counts towards a picture's time limit, which a busy machine may miss.
	for deadline := time.Now().Add(2 * time.Minute); ; {
		response, err := http.Get(picture)
		if err != nil {
			t.Fatal(err)
		}
		body, _ := io.ReadAll(response.Body)
		response.Body.Close()
		if strings.Contains(string(body), drawnGraph) {
			return
		}
		if response.StatusCode != http.StatusServiceUnavailable || time.Now().After(deadline) {
			t.Fatalf("got %s: %.500s", response.Status, body)
		}
	}
}

func TestLinksOpenOnADiskWithNoRoomAtAll(t *testing.T) {
	data := t.TempDir()
	// After a kill the link is still in the write-ahead log, and after a shutdown it is not.
	for _, end := range []os.Signal{os.Kill, os.Interrupt} {
		server, site := start(t, data)
		id := shareText(site, "S -> D 7 # "+end.String())
		stop(t, server, end)
		server = onFullDisk(0, command(t, data))
		site = listen(t, server)
		if shareText(site, "S -> D 8") != "" {
			t.Error("a link was acknowledged that cannot be on disk")
		}
		wantLink(t, site, id, "S -> D 7")
		stop(t, server, os.Interrupt)
	}
}

func stop(t *testing.T, server *exec.Cmd, with os.Signal) {
	t.Helper()
	if err := server.Process.Signal(with); err != nil {
		t.Fatal(err)
	}
	_ = server.Wait()
}

func TestABackupThatFillsTheDiskCanBeTriedAgain(t *testing.T) {
	data, copies := t.TempDir(), t.TempDir()
	_, site := start(t, data)
	for i := range 3 {
		if shareText(site, fmt.Sprintf("S -> D %d\n# %s", i+1, strings.Repeat("large ", 50_000))) == "" {
			t.Fatal("the link was not stored")
		}
	}
	file := filepath.Join(copies, "copy.db")
	output, err := onFullDisk(500, command(t, data, "backup", file)).CombinedOutput()
	if left, _ := os.ReadDir(copies); err == nil || !strings.Contains(string(output), file+" was not written") || len(left) > 0 {
		t.Errorf("got %v: %s\nIt left %v", err, output, left)
	}
	if output, err := command(t, data, "backup", file).CombinedOutput(); err != nil {
		t.Errorf("the second try gave %v: %s", err, output)
	}
}
