package editor

import (
	"encoding/json"
	"fmt"
	"reflect"

	"github.com/hdroute/hdroute/internal/fault"
)

// ReplyType says what a reply's payload is.
type ReplyType string

// A call replies with any number of ReplyProgress, and then with one of the others.
const (
	ReplyProgress ReplyType = "progress" // the result so far, as JSON
	ReplyJSON     ReplyType = "json"     // the result
	ReplyText     ReplyType = "text"     // a result that is a string, as it is
	ReplyError    ReplyType = "error"    // a fault.Error as JSON, without a kind unless the input is to blame
)

// Call is a function that a page may call.
type Call struct {
	Request, Result reflect.Type
	// Progress says that the call reports results so far while it runs.
	Progress bool

	run func(s *Session, request string, body []byte, progress func(any)) (any, error)
}

// Serve runs one of Calls. The request is JSON, and the body is the bytes of the document's text or of a file.
func (s *Session) Serve(name, request string, body []byte, reply func(kind ReplyType, payload string)) {
	send := func(kind ReplyType, value any) {
		payload, err := json.Marshal(value)
		if err != nil {
			panic(err)
		}
		reply(kind, string(payload))
	}
	defer func() {
		if cause := recover(); cause != nil {
			send(ReplyError, fault.Error{Message: fmt.Sprintf("hdroute failed in %s: %v", name, cause)})
		}
	}()
	result, err := Calls[name].run(s, request, body, func(soFar any) { send(ReplyProgress, soFar) })
	if problem, ok := fault.From(err); ok {
		send(ReplyError, problem.ForForm())
	} else if err != nil {
		send(ReplyError, fault.Error{Message: err.Error()})
	} else if text, ok := result.(string); ok {
		reply(ReplyText, text)
	} else {
		send(ReplyJSON, result)
	}
}

// withProgress makes a Call of a function that reports its result so far.
func withProgress[Request, Result any](f func(*Session, []byte, Request, func(Result)) (Result, error)) Call {
	run := func(s *Session, encoded string, body []byte, progress func(any)) (any, error) {
		var request Request
		if err := json.Unmarshal([]byte(encoded), &request); err != nil {
			return nil, err
		}
		return f(s, body, request, func(soFar Result) { progress(soFar) })
	}
	return Call{Request: reflect.TypeFor[Request](), Result: reflect.TypeFor[Result](), Progress: true, run: run}
}

// onBytes makes a Call of a function that takes the body as it is.
func onBytes[Request, Result any](f func([]byte, Request) (Result, error)) Call {
	return onBody(func(_ *Session, body []byte, request Request) (Result, error) { return f(body, request) })
}

// onText makes a Call of a method that takes the document's text.
func onText[Request, Result any](f func(*Session, string, Request) (Result, error)) Call {
	return onBody(func(s *Session, body []byte, request Request) (Result, error) { return f(s, string(body), request) })
}

func onBody[Request, Result any](f func(*Session, []byte, Request) (Result, error)) Call {
	call := withProgress(func(s *Session, body []byte, request Request, _ func(Result)) (Result, error) {
		return f(s, body, request)
	})
	call.Progress = false
	return call
}
