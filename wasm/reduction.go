//go:build js && wasm

package main

func reductionCalls() calls { return calls{} }
