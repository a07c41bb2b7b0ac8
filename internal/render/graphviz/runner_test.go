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
	"regexp"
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

func TestConcurrentRendersEachGetTheirOwnPicture(t *testing.T) {
	runner := New(Options{Timeout: patient})
	var group sync.WaitGroup
	for i := range 6 {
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
	runner := New(Options{Timeout: 500 * time.Millisecond, Intercept: graphviztest.StuckOn("stuck")})
	if _, err := runner.SVG(t.Context(), chain("stuck")); !errors.Is(err, ErrTimeout) {
		t.Fatalf("got %v, want ErrTimeout", err)
	}
	runner.options.Timeout = patient
	mustDraw(t, runner, chain("S", "D"))
}

func TestAStuckRenderEndsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	time.AfterFunc(200*time.Millisecond, cancel)
	runner := New(Options{Timeout: patient, Intercept: graphviztest.StuckOn("stuck")})
	if _, err := runner.SVG(ctx, chain("stuck")); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, want it cancelled", err)
	}
}

func TestEveryEngineRunsAndPartsItsNodes(t *testing.T) {
	centre := regexp.MustCompile(`cx="([^"]+)" cy="([^"]+)"`)
	for _, engine := range []string{"dot", "neato", "circo", "twopi", "sfdp"} {
		svg, err := New(Options{Timeout: patient}).runChild(t.Context(), engine, `digraph { overlap=false; a -> b -> c -> d -> a; a -> e }`)
		places := map[string]bool{}
		for _, place := range centre.FindAll(svg, -1) {
			places[string(place)] = true
		}
		if err != nil || len(places) != 5 {
			t.Errorf("%s gave %v and the places %v", engine, err, places)
		}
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
