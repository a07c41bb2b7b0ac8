package main

import "testing"

const (
	header  = "\x00asm\x01\x00\x00\x00"
	code    = "\x0a\x02xy"
	trailer = "\x00\x01z"
)

func TestSegmentsBecomeOneWithZerosBetween(t *testing.T) {
	split := header + code + "\x0b\x0e\x02" + "\x00\x41\x01\x0b\x02ab" + "\x00\x41\x05\x0b\x01c" + trailer
	want := header + code + "\x0b\x0c\x01" + "\x00\x41\x00\x0b\x06\x00ab\x00\x00c" + trailer
	if got, err := joinData([]byte(split), func([]byte) {}); err != nil || string(got) != want {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestOtherLayoutsAreRefused(t *testing.T) {
	for name, module := range map[string]string{
		"cut off":           header + "\x0a\x05xy",
		"a passive segment": header + "\x0b\x04\x01\x01\x01a",
	} {
		if _, err := joinData([]byte(module), dropLineNumbers); err == nil {
			t.Errorf("%s: no error", name)
		}
	}
}
