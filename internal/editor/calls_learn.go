package editor

// These work out the figures of Learn.
var learnCalls = map[string]Call{}
