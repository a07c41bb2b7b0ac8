// Command hdroute finds, converts, generates and draws half-duplex networks.
//
// Each command is a struct of flags in a file of its own, whose Run method takes a context and the console.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/alecthomas/kong"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/render/graphviz"
	"github.com/hdroute/hdroute/internal/textfile"
	release "github.com/hdroute/hdroute/internal/version"
)

// version is set by the linker.
var version string

const description = `Finds the provably best route through a network of half-duplex relays.

Examples:

	hdroute solve network.csv --from a --to b
	hdroute solve meshviewer.json --link-type wifi --from a --to b --json
	hdroute upgrades network.csv --from a --to b
	hdroute survey meshviewer.json --media -o routers.csv
	hdroute convert network.graphml -o network.hdnet
	hdroute generate grid --seed 7 | hdroute solve -
	hdroute render network.csv -o network.svg
	hdroute sat formula.cnf

A FILE of "-" is standard input. The exit status is 0 for any answer, 2 for bad input, and 3 for a search that was stopped before its proof.`

type commandLine struct {
	Version kong.VersionFlag `help:"Print the version."`

	Solve    solveCommand    `cmd:"" help:"Find the best half-duplex route."`
	Upgrades upgradesCommand `cmd:"" help:"Rank the single changes that raise the best capacity."`
	Survey   surveyCommand   `cmd:"" help:"Find every node's best route to a gateway."`
	Reduce   reduceCommand   `cmd:"" help:"Turn a formula into a network."`
	Sat      satCommand      `cmd:"" help:"Decide a formula through its network."`
	Convert  convertCommand  `cmd:"" help:"Write a network in another format."`
	Render   renderCommand   `cmd:"" help:"Draw a network, its line digraph or a formula's gadgets."`
	Generate generateCommand `cmd:"" help:"Make a random network."`
}

// exitStatus ends a command that has said all it has to say, with a status other than 0.
type exitStatus int

const (
	exitFailure  exitStatus = 1
	exitBadInput exitStatus = 2
	exitStopped  exitStatus = 3
)

func (s exitStatus) Error() string { return fmt.Sprintf("exit status %d", int(s)) }

func main() {
	graphviz.ServeIfChild()
	os.Exit(run(context.Background(), os.Args[1:], systemConsole()))
}

func run(ctx context.Context, args []string, c *console) int {
	err := dispatch(ctx, args, c)
	if err == nil {
		return 0
	}
	if status, ok := errors.AsType[exitStatus](err); ok {
		return int(status)
	}
	c.note("hdroute: %v", err)
	if _, ok := fault.From(err); ok {
		return int(exitBadInput)
	}
	return int(exitFailure)
}

func dispatch(ctx context.Context, args []string, c *console) error {
	// kong asks to exit after it has printed the help or the version.
	answered := false
	parser, err := kong.New(new(commandLine),
		kong.Name("hdroute"),
		kong.Description(description),
		kong.ConfigureHelp(kong.HelpOptions{Compact: true, NoExpandSubcommands: true, WrapUpperBound: 110}),
		kong.ExplicitGroups([]kong.Group{{Key: "read", Title: "Reading the file:"}, {Key: "gadgets", Title: "The gadgets view:"}}),
		kong.Vars{
			"version":   "hdroute " + release.Of(version),
			"writable":  strings.Join(format.Writable(), ", "),
			"readable":  strings.Join(format.Readable(), ", "),
			"encodings": strings.Join(textfile.Encodings(), ", "),
		},
		kong.WithHyphenPrefixedParameters(true),
		kong.Writers(c.stdout, c.stderr),
		kong.Exit(func(int) { answered = true }),
		kong.BindTo(ctx, (*context.Context)(nil)),
		kong.Bind(c))
	if err != nil {
		return err
	}
	if len(args) == 0 {
		args = []string{"--help"}
	}
	command, err := parser.Parse(args)
	if answered {
		return nil
	}
	if err != nil {
		return fault.Invalidf("%v (%s)", err, adviceFor(args[0], err))
	}
	return command.Run()
}

// adviceFor says what to do about a command line that kong refuses.
func adviceFor(command string, err error) string {
	switch message := err.Error(); {
	case strings.Contains(message, "expected duration"):
		return "a time needs its unit, as in 30s or 2m"
	case strings.Contains(message, "unexpected argument") && (command == "solve" || command == "render" || command == "upgrades"):
		return "choose the ends with --from and --to; see --help"
	case strings.Contains(message, "unexpected argument") && command == "survey":
		return "give each destination its own --to; see --help"
	}
	return "see --help"
}
