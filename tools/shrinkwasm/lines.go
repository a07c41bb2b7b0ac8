package main

import (
	"bytes"
	"encoding/binary"
)

// The layout of the runtime's table of functions: pcHeader and _func in its symtab.go and runtime2.go. Go changes the
// first bytes whenever the layout changes. The last two are the size of an instruction and of a pointer.
const (
	tableStart = "\xf1\xff\xff\xff\x00\x00\x01\x08"

	// These are offsets in the header.
	functionCount, unitsAt, valuesAt, functionsAt = 8, 40, 56, 64
	// These are offsets in a function's record. Those that end in Values lead to a list of values by instruction.
	stackValues, fileValues, lineValues, otherCount, unitAndLine, otherValues = 16, 20, 24, 28, 32, 44
)

// dropLineNumbers overwrites with zeros the files and lines of all instructions, which the runtime then reports as
// unknown. The linker has no flag for this. A table of another layout is left alone.
func dropLineNumbers(memory []byte) {
	start := bytes.Index(memory, []byte(tableStart))
	if start < 0 {
		return
	}
	table := memory[start:]
	word := func(data []byte, at int) int { return int(binary.LittleEndian.Uint32(data[at:])) }
	values, functions := table[word(table, valuesAt):], table[word(table, functionsAt):]
	// Equal lists are stored once, so a list of lines may also serve another purpose.
	dropped, needed := map[int]bool{}, map[int]bool{0: true}
	for i := range word(table, functionCount) {
		record := functions[word(functions, 8*i+4):]
		needed[word(record, stackValues)] = true
		for other := range word(record, otherCount) {
			needed[word(record, otherValues+4*other)] = true
		}
		dropped[word(record, fileValues)], dropped[word(record, lineValues)] = true, true
		clear(record[fileValues:otherCount])
		clear(record[unitAndLine : unitAndLine+8])
	}
	for at := range dropped {
		if !needed[at] {
			clear(values[at : at+listLength(values[at:])])
		}
	}
	clear(table[word(table, unitsAt):word(table, valuesAt)])
}

// listLength measures pairs of a change of value and a distance. Any change of zero but the first ends the list.
func listLength(list []byte) (length int) {
	for length == 0 || list[length] != 0 {
		for range 2 {
			_, size := binary.Uvarint(list[length:])
			length += size
		}
	}
	return length
}
