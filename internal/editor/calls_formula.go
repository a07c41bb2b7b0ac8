package editor

// The body of these is a formula.
var formulaCalls = map[string]Call{
	"formula-read":     onText((*Session).readFormula),
	"formula-solve":    withProgress((*Session).solveFormula),
	"formula-junction": onText((*Session).junction),
	"formula-try":      onText((*Session).tryFormula),
	"formula-network":  onText((*Session).mergedNetwork),
	"formula-picture":  onText((*Session).formulaPicture),
}
