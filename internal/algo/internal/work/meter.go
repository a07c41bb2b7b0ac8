// Package work counts what a search has done. The count, never the clock, steers the search, so that its answer is the
// same on every machine.
package work

// stepsPerCheck is well under a millisecond of work.
const stepsPerCheck = 4096

// Meter counts small steps of roughly equal cost. Every loop that can run long adds to it.
type Meter struct {
	Steps int
	// Check, if set, is called every few thousand steps. It may end the search by panicking.
	Check     func()
	checkedAt int
}

// Add counts steps.
func (m *Meter) Add(steps int) {
	m.Steps += steps
	if m.Steps >= m.checkedAt+stepsPerCheck {
		m.CheckNow()
	}
}

// CheckNow calls Check, if it is set, without waiting for more steps.
func (m *Meter) CheckNow() {
	m.checkedAt = m.Steps
	if m.Check != nil {
		m.Check()
	}
}
