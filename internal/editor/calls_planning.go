package editor

// These rank upgrades and survey a network.
var planningCalls = map[string]Call{}
