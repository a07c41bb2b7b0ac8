// Package exact finds the best half-duplex route and proves it best.
//
// The problem is NP-hard, so the worst case takes exponential time. On real networks a search costs about as much as two
// runs of Dijkstra's algorithm. The same question gets the same route on every platform, because the search counts its
// own steps and never lets the clock decide anything but when to report and when to stop.
//
// # Times, turns and walks
//
// The code works in times, not capacities: a link's time is 1/capacity, and less is better. A turn is a way through a
// relay, and takes the time of its two links together. A route is as slow as its slowest turn. A walk is a route that
// may pass a node again. The best walk is easy to find, but it can cheat: between two slow links it may go round a cycle
// of fast ones, so that the slow links never meet in one turn. All that is hard here is to rule that out.
//
// A search holds the time of its best route so far and a time that no route beats (bounds.go). It ends when they meet,
// and whenever it is stopped they are its answer. Four ideas move them.
//
// # Bound
//
// A pass (walk.go) finds the best walk without U-turns in O(E log V) time. It grows a tree from each end (side.go,
// step.go), taking only turns up to a level, and raises the level when a side has no move left. No route beats the level
// at which the sides meet. Cutting the cycles out of their walk gives a route (shortcut.go). Most searches end here,
// because that route is as fast as the walk.
//
// # Branch
//
// Otherwise the route has a turn that is too slow, and a better route must enter that relay by a faster link or leave it
// by a faster link. The search tries each of these limits (limit.go) in further passes, depth first (branch.go). When a
// side is cut off, it works out which limits held it back, and jumps back over the choices that had no part in it.
//
// # Remember
//
// Where sites of fast links are joined by slow ones, a walk cheats at every mast, and branching meets those cheats one at
// a time. Package ngroute rules them all out in one pass, with walks that remember the relays nearby that they have
// passed (remember.go). Its level is a much tighter bound. Where its walk still cheats, that relay is remembered further
// in the next pass, until a walk is a route. It gives up where walks would have to remember too much.
//
// # Learn
//
// Both are hopeless where choices far apart constrain each other, as in the reduction from 3SAT. Once remembering has
// given up, most of the work therefore goes to clause learning (learn.go). It asks whether
// some route keeps within a time between the bounds. Package turns writes that question as a formula, made small
// by dominators, and package sat decides it, starting from a walk that a pass has found. Branching keeps a share of the
// work, since it is far better at showing that a mesh is cut. Either of these two is complete by itself.
//
// Last, straighten.go takes needless detours out of the winning route.
//
// # Changing it
//
// Every loop that can run long must add to the work.Meter. That is where progress is reported and a search is stopped
// (watch.go): by a panic, so the bounds must be true at every such point. A new rule of pruning needs a family of
// networks in algotest on which it fires. The tests run each family against exhaustive search with each method alone and
// with all, and larger ones against CaDiCaL.
package exact
