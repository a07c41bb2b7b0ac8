package graphviz

import (
	"container/list"
	"crypto/sha256"
)

// digest identifies a figure.
type digest [sha256.Size]byte

// cache keeps the most recently used pictures that fit in a number of bytes. It is not safe for concurrent use.
type cache struct {
	room    int
	byUse   list.List // of cached, most recent first
	entries map[digest]*list.Element
}

type cached struct {
	key digest
	svg []byte
}

func newCache(bytes int) *cache { return &cache{room: bytes, entries: map[digest]*list.Element{}} }

func (c *cache) get(key digest) ([]byte, bool) {
	element, ok := c.entries[key]
	if !ok {
		return nil, false
	}
	c.byUse.MoveToFront(element)
	return element.Value.(cached).svg, true
}

func (c *cache) put(key digest, svg []byte) {
	if _, ok := c.entries[key]; ok {
		return
	}
	c.entries[key] = c.byUse.PushFront(cached{key, svg})
	c.room -= cap(svg)
	for c.room < 0 && c.byUse.Len() > 0 {
		oldest := c.byUse.Remove(c.byUse.Back()).(cached)
		delete(c.entries, oldest.key)
		c.room += cap(oldest.svg)
	}
}
