package lru

import "testing"

func TestTheCacheDropsWhatWasUsedLongestAgo(t *testing.T) {
	c := New(20)
	c.Put(Key{1}, make([]byte, 10))
	c.Put(Key{2}, make([]byte, 10))
	c.Get(Key{1})
	c.Put(Key{3}, make([]byte, 1))
	for key, want := range map[byte]bool{1: true, 2: false, 3: true} {
		if _, got := c.Get(Key{key}); got != want {
			t.Errorf("value %d kept: %v, want %v", key, got, want)
		}
	}
}
