package main

import (
	"encoding/binary"
	"errors"
)

const (
	headerBytes = 8
	dataSection = 11
	// A segment starts with memory 0 and "i32.const", then has its address, "end", its length and its bytes.
	segmentStart = "\x00\x41"
	end          = "\x0b"
)

var errLayout = errors.New("not WebAssembly as Go's linker writes it")

// joinData gives a module one data segment, which change may alter. Go's linker leaves out every run of zeros, which cuts
// the data into 100,000 segments, and their headers compress far worse than the zeros would.
func joinData(module []byte, change func(memory []byte)) ([]byte, error) {
	in := reader{rest: module}
	out := append([]byte(nil), in.bytes(headerBytes)...)
	for len(in.rest) > 0 && in.err == nil {
		id := in.number()
		section := in.bytes(in.number())
		if id == dataSection && in.err == nil {
			section, in.err = joinSegments(section, change)
		}
		out = append(binary.AppendUvarint(append(out, byte(id)), uint64(len(section))), section...)
	}
	return out, in.err
}

// joinSegments returns a data section whose one segment starts at address 0. Memory starts as zeros either way.
func joinSegments(section []byte, change func(memory []byte)) ([]byte, error) {
	in := reader{rest: section}
	var memory []byte
	for count := in.number(); count > 0 && in.err == nil; count-- {
		in.expect(segmentStart)
		address := in.number() // It is signed, but never negative.
		in.expect(end)
		data := in.bytes(in.number())
		memory = append(memory, make([]byte, max(0, address+len(data)-len(memory)))...)
		copy(memory[address:], data)
	}
	change(memory)
	return append(binary.AppendUvarint([]byte("\x01"+segmentStart+"\x00"+end), uint64(len(memory))), memory...), in.err
}

// reader keeps its first error, and returns zero values for what it cannot read.
type reader struct {
	rest []byte
	err  error
}

func (r *reader) bytes(n int) (taken []byte) {
	if n > len(r.rest) {
		r.err = errLayout
		return nil
	}
	taken, r.rest = r.rest[:n], r.rest[n:]
	return taken
}

func (r *reader) number() int {
	value, size := binary.Uvarint(r.rest)
	if size <= 0 || value >= 1<<31 {
		r.err = errLayout
		return 0
	}
	r.rest = r.rest[size:]
	return int(value)
}

func (r *reader) expect(text string) {
	if string(r.bytes(len(text))) != text {
		r.err = errLayout
	}
}
