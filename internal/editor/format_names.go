package editor

import "github.com/hdroute/hdroute/internal/format"

// formatNames tell the readable formats apart in a list. Their titles in a summary do not, since dialects share them.
var formatNames = [][2]string{
	{"hdnet", ".hdnet"},
	{"csv", "List of links"},
	{"matrix", "Adjacency matrix"},
	{"adjacency", "Adjacency list"},
	{"dot", "DOT"},
	{"graphml", "GraphML"},
	{"gml", "GML"},
	{"json", "Node-link JSON"},
	{"json-positions", "Node-link JSON, ends as positions"},
	{"cytoscape", "Cytoscape.js"},
	{"dimacs", "DIMACS max-flow"},
	{"netjson", "NetJSON"},
	{"meshviewer", "meshviewer"},
	{"ffmap", "Freifunk graph.json"},
	{"txtinfo", "olsrd txtinfo"},
	{"jsoninfo", "olsrd jsoninfo"},
	{"olsrd-dot", "olsrd DOT"},
	{"batadv-dot", "batadv-vis DOT"},
	{"batadv-json", "batadv-vis JSON"},
	{"zigbee2mqtt-dot", "Zigbee2MQTT DOT"},
	{"zigbee-json", "Zigbee2MQTT JSON"},
	{"k7", "k7 trace"},
}

func formatChoices() (choices []format.Choice) {
	for _, name := range formatNames {
		choices = append(choices, format.Choice{Value: name[0], Label: name[1]})
	}
	return choices
}
