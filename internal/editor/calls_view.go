package editor

// The body of these is a network as .hdnet text.
var viewCalls = map[string]Call{
	"trace":   onText((*Session).wordedTrace),
	"picture": onText((*Session).networkPicture),
}
