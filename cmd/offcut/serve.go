package main

import (
	"fmt"
	"net"
	"os"
	"os/signal"
	"syscall"

	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/server"
)

type serveCommand struct {
	Addr string `default:"127.0.0.1:8080" placeholder:"HOST:PORT" help:"serve-address"`
}

func (cmd serveCommand) Run(c *console) error {
	ctx, stop := signal.NotifyContext(c.ctx, os.Interrupt, syscall.SIGTERM)
	defer stop()

	// Listening comes first, so that a port in use is reported before a long build.
	listener, err := net.Listen("tcp", cmd.Addr)
	if err != nil {
		return words.CommandCannotListen(message.Of(err))
	}
	defer listener.Close()
	site, err := server.Open(ctx, func(news message.Message) { _, _ = fmt.Fprintln(c.stderr, c.printer.Text(news)) })
	if ctx.Err() != nil {
		return nil // being stopped during the build is no failure
	}
	if err != nil {
		return err
	}
	address := "http://" + listener.Addr().String() + "/"
	if _, err := fmt.Fprintln(c.stdout, c.printer.Text(words.CommandServing(address))); err != nil {
		return err
	}
	return server.Serve(ctx, listener, site)
}
