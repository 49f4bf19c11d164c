package main

import (
	"fmt"
	"net"
	"os"
	"os/signal"
	"syscall"

	"offcut/server"
)

type serveCommand struct {
	Addr string `default:"127.0.0.1:8080" placeholder:"HOST:PORT" help:"Listen here (default: ${default})."`
}

func (cmd serveCommand) Run(c *console) error {
	ctx, stop := signal.NotifyContext(c.ctx, os.Interrupt, syscall.SIGTERM)
	defer stop()

	// Listening comes first, so that a port in use is reported before a long build.
	l, err := net.Listen("tcp", cmd.Addr)
	if err != nil {
		return fmt.Errorf("%w; choose another address with --addr", err)
	}
	defer l.Close()
	site, err := server.Open(ctx, c.stderr)
	if ctx.Err() != nil {
		return nil // being stopped during the build is no failure
	}
	if err != nil {
		return err
	}
	if _, err := fmt.Fprintf(c.stdout, "Offcut is at http://%s/\n", l.Addr()); err != nil {
		return err
	}
	return server.Serve(ctx, l, site)
}
