package main

import (
	"context"
	"fmt"
	"log/slog"
	"net"
	"net/netip"
	"os"

	"github.com/hdroute/hdroute/internal/server"
	"github.com/hdroute/hdroute/internal/share"
	"github.com/hdroute/hdroute/web"
)

type settings struct {
	Addr         string     `help:"Address to listen on." default:"127.0.0.1:8080"`
	Data         string     `help:"Folder for the database of short links. The default is hdroute in your user data folder." placeholder:"DIR"`
	Quota        share.Size `help:"Most that all short links may take together." default:"1GB"`
	BaseURL      string     `help:"Address that visitors use, when the server is behind a proxy. It may have a path." placeholder:"URL"`
	TrustedProxy []string   `help:"Address or CIDR range of a proxy whose X-Forwarded-For is believed." placeholder:"ADDRESS"`
	RateFactor   float64    `help:"Multiplies what one client address may ask for. 0 lifts those limits." default:"1"`
	LogLevel     slog.Level `help:"Least level to log: debug, info, warn or error." default:"info"`
}

const maxRateFactor = 1000

type serveCommand struct{}

func (serveCommand) Run(ctx context.Context, s *settings) error {
	config, err := s.config()
	if err != nil {
		return err
	}
	folder, err := s.dataFolder()
	if err != nil {
		return err
	}
	store, err := share.Open(ctx, folder, s.Quota)
	if err != nil {
		return fmt.Errorf("%w; choose another folder with --data", err)
	}
	defer store.Close()
	config.Store = store
	listener, err := net.Listen("tcp", s.Addr)
	if err != nil {
		return fmt.Errorf("%w; choose another address with --addr", err)
	}
	announce(listener, config)
	config.Log.Info("serving", "address", listener.Addr().String(), "data", folder)
	go config.Assets.Compress()
	return server.Serve(ctx, listener, server.New(config), config.Log)
}

func (s *settings) config() (config server.Config, err error) {
	config.Log = slog.New(slog.NewJSONHandler(os.Stderr, &slog.HandlerOptions{Level: s.LogLevel}))
	if !(s.RateFactor >= 0 && s.RateFactor <= maxRateFactor) {
		return config, fmt.Errorf("--rate-factor must be from 0 to %d", maxRateFactor)
	}
	config.RateFactor = s.RateFactor
	if s.BaseURL != "" {
		if config.BaseURL, err = server.ParseBaseURL(s.BaseURL); err != nil {
			return config, fmt.Errorf("--base-url: %w", err)
		}
	}
	for _, proxy := range s.TrustedProxy {
		prefix, err := parseRange(proxy)
		if err != nil {
			return config, fmt.Errorf("--trusted-proxy: %q is neither an IP address nor a range such as 10.0.0.0/8", proxy)
		}
		config.TrustedProxies = append(config.TrustedProxies, prefix)
	}
	config.Assets, err = web.Embedded()
	return config, err
}

func parseRange(text string) (netip.Prefix, error) {
	if address, err := netip.ParseAddr(text); err == nil {
		return address.Prefix(address.BitLen())
	}
	return netip.ParsePrefix(text)
}

func announce(listener net.Listener, config server.Config) {
	address := *listener.Addr().(*net.TCPAddr)
	if address.IP.IsUnspecified() {
		address.IP = net.IPv4(127, 0, 0, 1)
	}
	path := ""
	if config.BaseURL != nil {
		path = config.BaseURL.Path
	}
	fmt.Printf("hdroute is at http://%s%s/\n", &address, path)
	if !config.Assets.Built() {
		fmt.Println(`This binary has plain forms only. For the canvas, use a release archive or "make install".`)
	}
}
