//go:build js && wasm

package main

import "github.com/hdroute/hdroute/internal/engine"

func stepsCalls(*engine.Workspace) calls { return calls{} }
