// Command web serves the hdroute playground and its API. It is installed as hdroute-web.
package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"

	"github.com/alecthomas/kong"

	"github.com/hdroute/hdroute/internal/render/graphviz"
	release "github.com/hdroute/hdroute/internal/version"
)

// version is set by the linker.
var version string

const description = `Serves the half-duplex routing playground and its API.

Examples:

	hdroute-web
	hdroute-web --addr :8080 --data /var/lib/hdroute
	hdroute-web --base-url https://example.org/hdroute --trusted-proxy 127.0.0.1
	hdroute-web --data /var/lib/hdroute backup links-copy.db
	hdroute-web --data /var/lib/hdroute remove https://example.org/s/ID`

type commandLine struct {
	settings
	Version kong.VersionFlag `help:"Print the version." env:"-"`

	Serve  serveCommand  `cmd:"" default:"1" help:"Serve the site. This is the default."`
	Remove removeCommand `cmd:"" help:"Erase a short link's document. The server may keep running."`
	Backup backupCommand `cmd:"" help:"Copy the database of short links. The server may keep running."`
}

func main() {
	graphviz.ServeIfChild()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	// A second signal ends the process at once.
	context.AfterFunc(ctx, stop)

	var flags commandLine
	command := kong.Parse(&flags,
		kong.Name("hdroute-web"),
		kong.Description(description),
		kong.DefaultEnvars("HDROUTE"),
		kong.Vars{"version": "hdroute-web " + release.Of(version)},
		kong.BindTo(ctx, (*context.Context)(nil)))
	command.FatalIfErrorf(command.Run(&flags.settings))
}
