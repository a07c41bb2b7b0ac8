package graphviz

import (
	"context"
	"fmt"
	"io"
	"io/fs"
	"os"
	"runtime/debug"
	"time"

	gv "github.com/goccy/go-graphviz"

	"github.com/hdroute/hdroute/internal/render/graphviz/codecache"
)

// These variables make a process a child, and tell it what to do.
const (
	engineVariable   = "HDROUTE_GRAPHVIZ_ENGINE"
	lifetimeVariable = "HDROUTE_GRAPHVIZ_LIFETIME"
)

func init() { codecache.LibraryStarted() }

// ServeIfChild draws one picture and exits, if a Runner started this process. Otherwise it does nothing.
// Call it first in the main function, or the TestMain, of every program that uses a Runner.
func ServeIfChild() {
	engine := os.Getenv(engineVariable)
	if engine == "" {
		return
	}
	// The parent kills a stuck child. If the parent is gone, the child must end itself, and a garbage collection
	// would keep the timer waiting for Graphviz, which cannot be interrupted.
	if lifetime, err := time.ParseDuration(os.Getenv(lifetimeVariable)); err == nil {
		debug.SetGCPercent(-1)
		time.AfterFunc(lifetime, func() { os.Exit(1) })
	}
	if err := draw(gv.Layout(engine), os.Stdin, os.Stdout); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	os.Exit(0)
}

// draw turns DOT into SVG. It frees nothing, because the process is about to end.
func draw(engine gv.Layout, in io.Reader, out io.Writer) error {
	gv.SetFileSystem(noFiles{})
	dot, err := io.ReadAll(in)
	if err != nil {
		return err
	}
	ctx := context.Background()
	// Naming no plugins leaves out the raster renderers, which look for fonts.
	instance, err := gv.NewWithPlugins(ctx)
	if err != nil {
		return err
	}
	graph, err := gv.ParseBytes(dot)
	if err != nil {
		return err
	}
	return instance.SetLayout(engine).Render(ctx, graph, gv.SVG, out)
}

// noFiles is the file system that Graphviz sees.
type noFiles struct{}

func (noFiles) Open(name string) (fs.File, error) {
	return nil, &fs.PathError{Op: "open", Path: name, Err: fs.ErrPermission}
}
