// Package lru keeps the most recently used values that fit in a number of bytes.
package lru

import (
	"container/list"
	"crypto/sha256"
	"sync"
)

// Key is a hash of what a value was made from.
type Key = [sha256.Size]byte

// Cache is safe for concurrent use. It shares its values with its callers, who must not change them.
type Cache struct {
	mu      sync.Mutex
	room    int
	byUse   list.List // of entry, most recent first
	entries map[Key]*list.Element
}

type entry struct {
	key   Key
	value []byte
}

// New returns a cache that holds values of at most so many bytes in all, counted by capacity.
func New(bytes int) *Cache { return &Cache{room: bytes, entries: map[Key]*list.Element{}} }

// Get returns a key's value, if it is still there.
func (c *Cache) Get(key Key) ([]byte, bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	element, ok := c.entries[key]
	if !ok {
		return nil, false
	}
	c.byUse.MoveToFront(element)
	return element.Value.(entry).value, true
}

// Put stores a value unless its key has one, and drops those used longest ago to make room.
func (c *Cache) Put(key Key, value []byte) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if _, ok := c.entries[key]; ok {
		return
	}
	c.entries[key] = c.byUse.PushFront(entry{key, value})
	c.room -= cap(value)
	for c.room < 0 && c.byUse.Len() > 0 {
		oldest := c.byUse.Remove(c.byUse.Back()).(entry)
		delete(c.entries, oldest.key)
		c.room += cap(oldest.value)
	}
}
