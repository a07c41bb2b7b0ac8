//go:build js && wasm

// Command wasm gives the browser's workers the calls of package editor. web/src/worker is its other half.
//
// It defines one global function, hdroute(name, request, body, reply), whose arguments are those of editor.Session.Serve.
package main

import (
	"runtime/debug"
	"syscall/js"

	"github.com/hdroute/hdroute/internal/editor"
)

func main() {
	// Each edit allocates little, and collecting less often keeps the pauses out of it.
	debug.SetGCPercent(400)
	debug.SetMemoryLimit(1 << 30)

	var session editor.Session
	js.Global().Set("hdroute", js.FuncOf(func(_ js.Value, args []js.Value) any {
		body := make([]byte, args[2].Length())
		js.CopyBytesToGo(body, args[2])
		session.Serve(args[0].String(), args[1].String(), body, func(kind editor.ReplyType, payload string) {
			args[3].Invoke(string(kind), payload)
		})
		return nil
	}))
	select {}
}
