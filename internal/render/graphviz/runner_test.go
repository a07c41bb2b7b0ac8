package graphviz

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/render"
	"github.com/hdroute/hdroute/internal/render/graphviz/codecache"
	"github.com/hdroute/hdroute/internal/render/graphviz/graphviztest"
)

// patient is a timeout that no test should reach, however busy the machine.
const patient = 2 * time.Minute

func TestMain(m *testing.M) {
	ServeIfChild()
	os.Exit(m.Run())
}

// chain returns a figure of a path through the labels.
func chain(labels ...string) *render.Figure {
	figure := &render.Figure{Title: "Chain"}
	for i, label := range labels {
		figure.AddNode(render.Node{Label: label})
		if i > 0 {
			figure.Edges = append(figure.Edges, render.Edge{From: i - 1, To: i})
		}
	}
	return figure
}

func mustDraw(t *testing.T, runner *Runner, figure *render.Figure) []byte {
	t.Helper()
	svg, err := runner.SVG(t.Context(), figure)
	if err != nil {
		t.Fatal(err)
	}
	return svg
}

func waitFor(t *testing.T, what string, holds func() bool) {
	t.Helper()
	for deadline := time.Now().Add(patient); !holds(); time.Sleep(time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("gave up waiting until %s", what)
		}
	}
}

func (r *Runner) callers() (count int) {
	r.mu.Lock()
	defer r.mu.Unlock()
	for _, j := range r.jobs {
		count += j.callers
	}
	return count
}

func TestConcurrentRendersEachGetTheirOwnPicture(t *testing.T) {
	runner := New(Options{Timeout: patient, Children: 4})
	var group sync.WaitGroup
	for i := range 12 {
		group.Go(func() {
			label := fmt.Sprintf("relay-%d", i)
			svg, err := runner.SVG(t.Context(), chain(append(make([]string, i), label)...))
			if err != nil || bytes.Count(svg, []byte(">relay-")) != 1 || !bytes.Contains(svg, []byte(">"+label+"<")) ||
				bytes.Count(svg, []byte(`class="edge`)) != i {
				t.Errorf("picture %d: error %v, SVG:\n%s", i, err, svg)
			}
		})
	}
	group.Wait()
}

func TestAStuckRenderIsKilledAndTheNextWorks(t *testing.T) {
	runner := New(Options{Timeout: 500 * time.Millisecond, Children: 1, Queue: -1, Intercept: graphviztest.StuckOn("stuck")})
	if _, err := runner.SVG(t.Context(), chain("stuck")); !errors.Is(err, ErrTimeout) {
		t.Fatalf("got %v, want ErrTimeout", err)
	}
	runner.options.Timeout = patient
	mustDraw(t, runner, chain("S", "D"))
}

func TestTheQueueIsBoundedAndEqualFiguresShareOnePlace(t *testing.T) {
	runner := New(Options{Timeout: patient, Children: 1, Queue: 1, Intercept: graphviztest.StuckOn("stuck")})
	cached := mustDraw(t, runner, chain("cached"))
	ctx, cancel := context.WithCancel(t.Context())
	var group sync.WaitGroup
	for _, other := range []string{"a", "a", "a", "b"} {
		group.Go(func() {
			if _, err := runner.SVG(ctx, chain("stuck", other)); !errors.Is(err, context.Canceled) {
				t.Errorf("got %v, want it cancelled", err)
			}
		})
	}
	waitFor(t, "all four wait", func() bool { return runner.callers() == 4 })
	if _, err := runner.SVG(t.Context(), chain("one too many")); !errors.Is(err, ErrBusy) {
		t.Errorf("got %v, want ErrBusy", err)
	}
	if !bytes.Equal(mustDraw(t, runner, chain("cached")), cached) {
		t.Error("the cached picture changed")
	}
	cancel()
	group.Wait()
	waitFor(t, "the abandoned child is gone", func() bool { return len(runner.admitted) == 0 })
	mustDraw(t, runner, chain("one too many"))
}

func TestOneCallerLeavingDoesNotFailAnother(t *testing.T) {
	runner := New(Options{Timeout: patient, Children: 1})
	runner.running <- struct{}{}
	stayed := make(chan error)
	go func() {
		_, err := runner.SVG(t.Context(), chain("S", "D"))
		stayed <- err
	}()
	waitFor(t, "the first caller waits", func() bool { return runner.callers() == 1 })
	gone, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := runner.SVG(gone, chain("S", "D")); !errors.Is(err, context.Canceled) {
		t.Errorf("the caller that left got %v", err)
	}
	<-runner.running
	if err := <-stayed; err != nil {
		t.Errorf("the caller that stayed got %v", err)
	}
}

func TestOutputIsCapped(t *testing.T) {
	_, err := New(Options{Timeout: patient, MaxBytes: 200}).SVG(t.Context(), chain("S", "D"))
	if cause, ok := fault.From(err); !ok || cause.Kind != fault.TooLarge {
		t.Errorf("got %v, want a refusal", err)
	}
}

func TestGraphvizCannotReadFiles(t *testing.T) {
	image := filepath.Join(t.TempDir(), "image.svg")
	content := "<?xml version=\"1.0\"?>\n" + `<svg xmlns="http://www.w3.org/2000/svg" width="9pt" height="9pt"></svg>`
	if err := os.WriteFile(image, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	// Graphviz sees the working folder as its root.
	t.Chdir(filepath.Dir(image))
	svg, err := New(Options{Timeout: patient}).runChild(t.Context(), "dot", `digraph { a [image="image.svg"] }`)
	if err != nil || bytes.Contains(svg, []byte("<image")) {
		t.Errorf("error %v, SVG:\n%s", err, svg)
	}
}

func TestCompiledCodeIsKeptInAPrivateFolder(t *testing.T) {
	_, roots, _ := strings.Cut(codecache.ChildEnvironment(), "=")
	kept := 0
	for root := range strings.SplitSeq(roots, "\n") {
		if strings.HasPrefix(os.TempDir(), root) || os.TempDir() == os.DevNull {
			t.Error("the temporary folder was not restored")
		}
		files, _ := fs.Glob(os.DirFS(root), "graphviz-*/go-graphviz/*/*")
		kept += len(files)
	}
	if kept == 0 {
		t.Errorf("no compiled code is in %s", roots)
	}
	shared := t.TempDir()
	child := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^$")
	child.Env = append(os.Environ(), "TMPDIR="+shared, "TMP="+shared, codecache.ChildEnvironment())
	if output, err := child.CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	if _, err := os.Stat(filepath.Join(shared, "go-graphviz")); err == nil {
		t.Error("go-graphviz started before package codecache, and used the shared folder")
	}
}
