//go:build js && wasm

package main

import "github.com/hdroute/hdroute/internal/engine"

func filesCalls(*engine.Workspace) calls { return calls{} }
