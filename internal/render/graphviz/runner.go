// Package graphviz draws figures as SVG, each in a child process of its own.
//
// go-graphviz keeps one WebAssembly instance for the whole process. Concurrent calls corrupt it, it leaks, and it cannot
// be cancelled. A child process is the same program started again: it reads DOT, writes SVG, and can be killed.
// Only DOT written by package render ever reaches it.
package graphviz

import (
	"bytes"
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"runtime"
	"sync"
	"time"

	"github.com/hdroute/hdroute/internal/lru"
	"github.com/hdroute/hdroute/internal/render"
)

var (
	// ErrBusy means that the queue is full, or did not move in time. A later attempt may succeed.
	ErrBusy = errors.New("too many pictures are being drawn")
	// ErrTimeout means that Graphviz was killed at its deadline.
	ErrTimeout = errors.New("the picture took too long to draw")
)

// Options are a Runner's limits. Zero stands for the default.
type Options struct {
	// Timeout is how long a child may run, and also how long a figure may wait for its turn. The default is 5 s.
	Timeout time.Duration
	// Children is how many may run at once. The default is the number of CPUs, up to 8.
	Children int
	// Queue is how many figures may wait for a child. The default is 32, and a negative number means none.
	Queue int
	// MaxBytes caps one child's output. The default is 16 MB.
	MaxBytes int
	// CacheBytes caps the finished pictures that are kept. The default is 32 MB, and a negative number keeps none.
	CacheBytes int
	// Intercept, if set, chooses the figure to draw in place of each one asked for. See package graphviztest.
	Intercept func(*render.Figure) *render.Figure
}

// Runner draws figures. It is safe for concurrent use.
type Runner struct {
	options Options
	// running holds a token for each child, and admitted one for each job that runs or waits.
	running, admitted chan struct{}
	cache             *lru.Cache

	mu   sync.Mutex
	jobs map[lru.Key]*job
}

// job is one figure being drawn, for everyone who has asked for it.
type job struct {
	callers int
	cancel  context.CancelFunc
	done    chan struct{}
	svg     []byte
	err     error
}

// New returns a Runner. It holds no process and no file between pictures, so it needs no closing.
func New(options Options) *Runner {
	options.Timeout = cmp.Or(options.Timeout, 5*time.Second)
	options.Children = cmp.Or(options.Children, min(runtime.GOMAXPROCS(0), 8))
	options.Queue = max(cmp.Or(options.Queue, 32), 0)
	options.MaxBytes = cmp.Or(options.MaxBytes, 16<<20)
	return &Runner{
		options:  options,
		running:  make(chan struct{}, options.Children),
		admitted: make(chan struct{}, options.Children+options.Queue),
		cache:    lru.New(cmp.Or(options.CacheBytes, 32<<20)),
		jobs:     map[lru.Key]*job{},
	}
}

// SVG returns the figure as a standalone SVG. Callers must change neither the figure afterwards nor the result.
// Equal figures share one child, which is killed when the last caller's context ends.
func (r *Runner) SVG(ctx context.Context, figure *render.Figure) ([]byte, error) {
	if r.options.Intercept != nil {
		figure = r.options.Intercept(figure)
	}
	hash := sha256.New()
	if err := json.NewEncoder(hash).Encode(figure); err != nil {
		return nil, fmt.Errorf("identifying the figure: %w", err)
	}
	key := lru.Key(hash.Sum(nil))

	j, svg, err := r.join(key, figure)
	if j == nil {
		return svg, err
	}
	defer r.leave(key, j)
	select {
	case <-j.done:
		return j.svg, j.err
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

// join returns the job that draws a figure, or else its cached picture, or else ErrBusy.
func (r *Runner) join(key lru.Key, figure *render.Figure) (*job, []byte, error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if svg, ok := r.cache.Get(key); ok {
		return nil, svg, nil
	}
	j := r.jobs[key]
	if j == nil {
		select {
		case r.admitted <- struct{}{}:
		default:
			return nil, nil, ErrBusy
		}
		ctx, cancel := context.WithCancel(context.Background())
		j = &job{cancel: cancel, done: make(chan struct{})}
		r.jobs[key] = j
		go r.work(ctx, key, j, figure)
	}
	j.callers++
	return j, nil, nil
}

func (r *Runner) leave(key lru.Key, j *job) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if j.callers--; j.callers == 0 {
		j.cancel()
		delete(r.jobs, key)
	}
}

func (r *Runner) work(ctx context.Context, key lru.Key, j *job, figure *render.Figure) {
	defer close(j.done)
	defer func() {
		<-r.admitted
		// No request's own recovery covers this goroutine, and one bad figure must not end the server.
		if cause := recover(); cause != nil {
			j.err = fmt.Errorf("drawing a figure: %v", cause)
		}
	}()
	if j.svg, j.err = r.draw(ctx, figure); j.err == nil {
		r.cache.Put(key, j.svg)
	}
}

// draw waits for its turn, and then runs Graphviz.
func (r *Runner) draw(ctx context.Context, figure *render.Figure) ([]byte, error) {
	select {
	case r.running <- struct{}{}:
		defer func() { <-r.running }()
	case <-time.After(r.options.Timeout):
		return nil, ErrBusy
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	svg, err := r.runChild(ctx, figure.Engine(), figure.DOT())
	if err != nil {
		return nil, err
	}
	svg, err = render.Finish(figure, svg)
	return bytes.Clone(svg), err // without the spare capacity, which the cache would count
}
