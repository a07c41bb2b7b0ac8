package editor

// memo remembers the last value that was worked out, and the key that it is for.
type memo[Key comparable, Value any] struct {
	key   Key
	value Value
	err   error
	set   bool
}

func (m *memo[Key, Value]) get(key Key, compute func() (Value, error)) (Value, error) {
	if !m.set || key != m.key {
		// The old value may be large, and goes before the new one is made.
		*m = memo[Key, Value]{}
		m.value, m.err = compute()
		m.key, m.set = key, true
	}
	return m.value, m.err
}
