package challenge

import "math/rand/v2"

// Kind is a family of generated tasks.
type Kind struct {
	// Name is the kind in an address.
	Name, Title, Summary string
	// Levels says what each level adds.
	Levels [Levels]string

	// generate counts levels from 0.
	generate func(r *rand.Rand, level int) Task
}

const (
	routeTitle   = "Find the best route"
	foolTitle    = "Fool the widest route"
	formulaTitle = "Route a formula"
	upgradeTitle = "Spend one upgrade"
)

// Kinds lists the kinds. A kind's place in the list is part of its tasks' seeds, so a new one goes last.
var Kinds = []Kind{
	{
		"route", routeTitle, "The widest route, the shortest and the greedy one all lose. Pick the one that wins.",
		[Levels]string{"Four relays", "Seven relays", "A cycle misleads"}, generateRoute,
	},
	{
		"fool", foolTitle, "Set some links' capacities so that the route with the best weakest link is a poor choice.",
		[Levels]string{"Set two links", "Set three links", "Set four links"}, generateFool,
	},
	{
		"formula", formulaTitle, "A logic puzzle built as a network. Reach the rate Z through it, or say that it cannot be done.",
		[Levels]string{"Four clauses", "Five clauses", "Six clauses"}, generateFormula,
	},
	{
		"upgrade", upgradeTitle, "You may improve one thing. The weakest link is not the place to do it.",
		[Levels]string{"Double a link", "Seven relays", "A link or a relay"}, generateUpgrade,
	},
}

// relayRule is the whole model.
const relayRule = "A relay cannot send while it receives. Between links of p and q it carries p\u00a0×\u00a0q\u00a0/\u00a0(p\u00a0+\u00a0q): " +
	"20 and 30 give 12. A route carries what its slowest relay does."

// climb changes something at random until it has no faults, and takes back each change that adds to them. It reports
// whether it got there: the caller starts afresh if not. change returns the function that takes it back.
func climb(change func() (undo func()), faults func() int) bool {
	const maxChanges = 400
	now := faults()
	for i := 0; now > 0 && i < maxChanges; i++ {
		undo := change()
		if next := faults(); next <= now {
			now = next
		} else {
			undo()
		}
	}
	return now == 0
}

// oneIf counts a condition.
func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}
