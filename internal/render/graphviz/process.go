package graphviz

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"os/exec"
	"strings"
	"time"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/render/graphviz/codecache"
)

const maxErrorBytes = 4 << 10

// runChild gives DOT to a new child process and returns its SVG. The child has ended when it returns.
func (r *Runner) runChild(ctx context.Context, engine, dot string) ([]byte, error) {
	self, err := codecache.Executable()
	if err != nil {
		return nil, fmt.Errorf("finding the program to run Graphviz in: %w", err)
	}
	ctx, cancel := context.WithTimeoutCause(ctx, r.options.Timeout, ErrTimeout)
	defer cancel()

	svg, complaint := cappedBuffer{limit: r.options.MaxBytes}, cappedBuffer{limit: maxErrorBytes}
	child := exec.CommandContext(ctx, self)
	// The child inherits none of the operator's settings. Its second thread is for the timer that ends an orphan.
	child.Env = []string{
		engineVariable + "=" + engine,
		lifetimeVariable + "=" + (r.options.Timeout + time.Second).String(),
		codecache.ChildEnvironment(),
		"GOMAXPROCS=2",
		"GOGC=400",
		"GORACE=atexit_sleep_ms=0", // or a build with -race waits a second before it ends
	}
	child.Stdin, child.Stdout, child.Stderr = strings.NewReader(dot), &svg, &complaint
	switch err := child.Run(); {
	case svg.overflowed:
		return nil, fault.TooLargef("the picture is larger than the limit of %d bytes", r.options.MaxBytes)
	case err == nil:
		return svg.data, nil
	case ctx.Err() != nil:
		return nil, context.Cause(ctx)
	default:
		return nil, fmt.Errorf("running Graphviz: %w: %s", err, bytes.TrimSpace(complaint.data))
	}
}

// cappedBuffer fails once it is given more than its limit, which closes the pipe that the child writes to.
type cappedBuffer struct {
	data       []byte
	limit      int
	overflowed bool
}

func (b *cappedBuffer) Write(p []byte) (int, error) {
	room := b.limit - len(b.data)
	b.data = append(b.data, p[:min(room, len(p))]...)
	if len(p) > room {
		b.overflowed = true
		return room, io.ErrShortWrite
	}
	return len(p), nil
}
