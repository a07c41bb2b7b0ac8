// Package graphviz draws figures as SVG, each in a child process of its own.
//
// go-graphviz keeps one WebAssembly instance for the whole process. Concurrent calls corrupt it, it leaks, and it cannot
// be cancelled. A child process is the same program started again: it reads DOT, writes SVG, and can be killed.
// Only DOT written by package render ever reaches it.
package graphviz

import (
	"cmp"
	"context"
	"errors"
	"time"

	"github.com/hdroute/hdroute/internal/render"
)

// ErrTimeout means that Graphviz was killed at its deadline.
var ErrTimeout = errors.New("the picture took too long to draw")

// Options are a Runner's limits. Zero stands for the default.
type Options struct {
	// Timeout is how long a child may run. The default is 5 s.
	Timeout time.Duration
	// MaxBytes caps one child's output. The default is 16 MB.
	MaxBytes int
	// Intercept, if set, chooses the figure to draw in place of each one asked for. See package graphviztest.
	Intercept func(*render.Figure) *render.Figure
}

// Runner draws figures. It is safe for concurrent use. Every call starts a child, so a server must limit its calls.
type Runner struct{ options Options }

// New returns a Runner. It holds no process and no file between pictures, so it needs no closing.
func New(options Options) *Runner {
	options.Timeout = cmp.Or(options.Timeout, 5*time.Second)
	options.MaxBytes = cmp.Or(options.MaxBytes, 16<<20)
	return &Runner{options}
}

// SVG returns the figure as a standalone SVG. The child is killed when the context ends.
func (r *Runner) SVG(ctx context.Context, figure *render.Figure) ([]byte, error) {
	if r.options.Intercept != nil {
		figure = r.options.Intercept(figure)
	}
	svg, err := r.runChild(ctx, string(figure.Engine()), figure.DOT())
	if err != nil {
		return nil, err
	}
	return render.Finish(figure, svg)
}
