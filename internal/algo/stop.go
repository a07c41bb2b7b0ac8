package algo

import (
	"context"
	"time"
)

// Ended reports whether ctx has ended. It reads the clock too, since timers do not fire during a busy loop in WebAssembly.
func Ended(ctx context.Context) bool {
	deadline, ok := ctx.Deadline()
	return ctx.Err() != nil || ok && time.Now().After(deadline)
}
