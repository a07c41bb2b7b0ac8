package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"sync"
	"testing"

	"github.com/hdroute/hdroute/internal/render/graphviz"
	"github.com/hdroute/hdroute/internal/share"
)

const runMainVariable = "TEST_RUN_MAIN"

// TestMain lets the tests start their own binary as the real command.
func TestMain(m *testing.M) {
	graphviz.ServeIfChild()
	if os.Getenv(runMainVariable) != "" {
		main()
		return
	}
	os.Exit(m.Run())
}

func command(t testing.TB, data string, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(t.Context(), os.Args[0], args...)
	cmd.Env = append(os.Environ(), runMainVariable+"=1", "HDROUTE_ADDR=127.0.0.1:0", "HDROUTE_DATA="+data)
	return cmd
}

// start returns a running server and the address that it printed, without the final slash.
func start(t testing.TB, data string) (*exec.Cmd, string) {
	t.Helper()
	server := command(t, data)
	return server, listen(t, server)
}

func listen(t testing.TB, server *exec.Cmd) string {
	t.Helper()
	stdout, err := server.StdoutPipe()
	if err == nil {
		err = server.Start()
	}
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = server.Wait() })
	line, err := bufio.NewReader(stdout).ReadString('\n')
	address, found := strings.CutPrefix(line, "hdroute is at ")
	if !found {
		t.Fatalf("the server printed %q, %v", line, err)
	}
	return strings.TrimSuffix(address, "/\n")
}

// shareText returns the id of a new link, or "" if the server did not acknowledge one.
func shareText(site, text string) string {
	response, err := http.Post(site+"/api/v1/links", "text/plain", strings.NewReader(text))
	if err != nil {
		return ""
	}
	defer response.Body.Close()
	var link struct{ ID string }
	_ = json.NewDecoder(response.Body).Decode(&link)
	return link.ID
}

func wantLink(t *testing.T, site, id, part string) {
	t.Helper()
	response, err := http.Get(site + "/api/v1/links/" + id)
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	if body, _ := io.ReadAll(response.Body); !strings.Contains(string(body), part) {
		t.Errorf("link %s gives %s, want %q in it", id, body, part)
	}
}

func TestKillingTheServerLosesNoAcknowledgedLink(t *testing.T) {
	const rounds, writers, linksBeforeKill = 3, 8, 40
	data := t.TempDir()
	var mu sync.Mutex
	acknowledged := map[string]string{}
	for round := 1; round <= rounds; round++ {
		server, site := start(t, data)
		goal := len(acknowledged) + linksBeforeKill
		var wg sync.WaitGroup
		for writer := range writers {
			wg.Go(func() {
				for i := 0; ; i++ {
					relay := fmt.Sprintf("r%d_%d_%d", round, writer, i)
					id := shareText(site, "S -> "+relay+" 1\n# "+strings.Repeat("spans pages ", 1000))
					if id == "" {
						return
					}
					mu.Lock()
					if acknowledged[id] = relay; len(acknowledged) == goal {
						_ = server.Process.Kill()
					}
					mu.Unlock()
				}
			})
		}
		wg.Wait()
		if len(acknowledged) < goal {
			t.Fatalf("the server stopped acknowledging after %d links, before it was killed", len(acknowledged))
		}
	}
	_, site := start(t, data)
	for id, relay := range acknowledged {
		wantLink(t, site, id, "S -> "+relay+" 1")
	}
}

func TestShutdownFinishesOpenRequests(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Windows cannot send an interrupt to another process")
	}
	const network = "S -> D 7\n"
	server, site := start(t, t.TempDir())
	host := strings.TrimPrefix(site, "http://")
	connection, err := net.Dial("tcp", host)
	if err != nil {
		t.Fatal(err)
	}
	defer connection.Close()
	// "100 Continue" shows that the handler has started.
	fmt.Fprintf(connection, "POST /api/v1/solve HTTP/1.1\r\nHost: %s\r\nExpect: 100-continue\r\nContent-Length: %d\r\n\r\n", host, len(network))
	replies := bufio.NewReader(connection)
	if line, err := replies.ReadString('\n'); !strings.Contains(line, "100 Continue") {
		t.Fatalf("got %q, %v", line, err)
	}
	if err := server.Process.Signal(os.Interrupt); err != nil {
		t.Fatal(err)
	}
	for {
		probe, err := net.Dial("tcp", host)
		if err != nil {
			break
		}
		probe.Close()
	}
	fmt.Fprint(connection, network)
	if reply, _ := io.ReadAll(replies); !strings.Contains(string(reply), `"capacity":7`) {
		t.Errorf("the open request got %s", reply)
	}
	if err := server.Wait(); err != nil {
		t.Errorf("the server ended with %v", err)
	}
}

func TestOperatorBacksUpAndRemovesWhileServing(t *testing.T) {
	data, restored := t.TempDir(), t.TempDir()
	_, site := start(t, data)
	id := shareText(site, "S -> D 7")
	link := site + "/s/" + id
	for _, args := range [][]string{
		{"backup", filepath.Join(restored, share.DatabaseName)},
		{"remove", link + ".svg"}, {"remove", link + ".png"}, {"remove", link + "/embed/"},
	} {
		if output, err := command(t, data, args...).CombinedOutput(); err != nil {
			t.Fatalf("%v: %v: %s", args, err, output)
		}
	}
	wantLink(t, site, id, "removed by the server's operator")
	_, site = start(t, restored)
	wantLink(t, site, id, "S -> D 7")
}

func TestBadSettingsNameTheirFlag(t *testing.T) {
	for args, want := range map[string]string{
		"--base-url example.org":     "--base-url",
		"--base-url http://a.test?b": "--base-url",
		"--trusted-proxy nginx":      "--trusted-proxy",
		"--quota lots":               "--quota",
		"--rate-factor NaN":          "--rate-factor",
		"--addr 127.0.0.1:99999":     "--addr",
		"remove aaaaaaaaaaaaaaaa":    "--data",
	} {
		output, err := command(t, t.TempDir(), strings.Fields(args)...).CombinedOutput()
		if err == nil || !strings.Contains(string(output), want) {
			t.Errorf("%s gave %v: %s", args, err, output)
		}
	}
}
