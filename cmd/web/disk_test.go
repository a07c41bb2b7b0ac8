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
)

// graphvizMark is part of the transform that only Graphviz writes.
const graphvizMark = " rotate(0) "

// onFullDisk keeps a command from writing a file of more than 500 blocks, which are 512 or 1,024 bytes.
func onFullDisk(cmd *exec.Cmd) *exec.Cmd {
	cmd.Path, cmd.Args = "/bin/sh", append([]string{"sh", "-c", `ulimit -f 500 && exec "$@"`, "sh"}, cmd.Args...)
	return cmd
}

func TestTheServerStartsAndDrawsOnAFullDisk(t *testing.T) {
	empty := t.TempDir()
	server := onFullDisk(command(t, t.TempDir()))
	server.Env = append(server.Env, "HOME="+empty, "XDG_CACHE_HOME="+empty, "TMPDIR="+empty)
	site := listen(t, server)
	response, err := http.Get(site + "/s/" + shareText(site, "S -> D 7") + ".svg")
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	if body, _ := io.ReadAll(response.Body); response.StatusCode != http.StatusOK || !strings.Contains(string(body), graphvizMark) {
		t.Errorf("got %s: %.500s", response.Status, body)
	}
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
	output, err := onFullDisk(command(t, data, "backup", file)).CombinedOutput()
	if left, _ := os.ReadDir(copies); err == nil || !strings.Contains(string(output), file+" was not written") || len(left) > 0 {
		t.Errorf("got %v: %s\nIt left %v", err, output, left)
	}
	if output, err := command(t, data, "backup", file).CombinedOutput(); err != nil {
		t.Errorf("the second try gave %v: %s", err, output)
	}
}
