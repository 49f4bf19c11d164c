// Package server assembles the static site and serves it. It computes nothing:
// all solving happens in the browser.
package server

import (
	"context"
	"errors"
	"io/fs"
	"net"
	"net/http"
	"time"
)

const shutdownGrace = 5 * time.Second

// Serve serves site on l until ctx ends, then gives the requests in flight a
// few seconds to finish.
func Serve(ctx context.Context, l net.Listener, site fs.FS) error {
	srv := &http.Server{
		Handler:           Handler(site),
		ReadHeaderTimeout: 10 * time.Second,
		ReadTimeout:       30 * time.Second,
		WriteTimeout:      15 * time.Minute, // megabytes over one bar of signal
		IdleTimeout:       2 * time.Minute,
		MaxHeaderBytes:    64 << 10,
	}
	failed := make(chan error, 1)
	go func() { failed <- srv.Serve(l) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}

	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), shutdownGrace)
	defer cancel()
	if err := srv.Shutdown(grace); !errors.Is(err, context.DeadlineExceeded) {
		return err
	}
	return srv.Close()
}
