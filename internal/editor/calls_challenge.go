package editor

// These follow a tried route, and set and mark challenges.
var challengeCalls = map[string]Call{}
