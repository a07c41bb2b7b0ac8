//go:build js && wasm

// Command wasm is the engine for the browser's workers. It holds glue only: web/src/worker is its other half.
//
// It defines one global function, hdroute(name, request, body, reply). The request is JSON, and the body is the bytes of a
// text or a file. reply(type, payload) is called with any number of "progress" payloads, and then with one "json", "text"
// or "error" payload.
package main

import (
	"encoding/json"
	"fmt"
	"maps"
	"runtime/debug"
	"syscall/js"

	"github.com/hdroute/hdroute/internal/editor"
	"github.com/hdroute/hdroute/internal/fault"
)

func main() {
	// Each edit allocates little, and collecting less often keeps the pauses out of it.
	debug.SetGCPercent(400)
	debug.SetMemoryLimit(1 << 30)

	var session editor.Session
	all := calls{}
	for _, some := range []calls{playgroundCalls(&session), filesCalls(&session), stepsCalls(&session), reductionCalls()} {
		maps.Copy(all, some)
	}
	js.Global().Set("hdroute", js.FuncOf(func(_ js.Value, args []js.Value) any {
		body := make([]byte, args[2].Length())
		js.CopyBytesToGo(body, args[2])
		all.serve(args[0].String(), call{request: args[1].String(), body: body, reply: args[3]})
		return nil
	}))
	select {}
}

// calls are the functions that scripts may call, by name. A result of type string is sent as it is, and any other as JSON.
type calls map[string]func(call) (any, error)

// call is one request from a script.
type call struct {
	request string
	body    []byte
	reply   js.Value
}

// withRequest adapts a function that takes its request decoded.
func withRequest[Request, Result any](f func(call, Request) (Result, error)) func(call) (any, error) {
	return func(c call) (any, error) {
		var request Request
		if err := json.Unmarshal([]byte(c.request), &request); err != nil {
			return nil, err
		}
		return f(c, request)
	}
}

// progress reports on a call that is still running.
func (c call) progress(value any) { c.send("progress", value) }

func (c call) send(kind string, value any) {
	payload, err := json.Marshal(value)
	if err != nil {
		panic(err)
	}
	c.reply.Invoke(kind, string(payload))
}

func (all calls) serve(name string, c call) {
	defer func() {
		if cause := recover(); cause != nil {
			c.send("error", fault.Error{Message: fmt.Sprintf("hdroute failed in %s: %v", name, cause)})
		}
	}()
	result, err := all[name](c)
	if problem, ok := fault.From(err); ok {
		c.send("error", problem)
	} else if err != nil {
		c.send("error", fault.Error{Message: err.Error()})
	} else if text, ok := result.(string); ok {
		c.reply.Invoke("text", text)
	} else {
		c.send("json", result)
	}
}
