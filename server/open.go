package server

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"offcut/server/internal/compress"
)

var errNoSite = errors.New("this binary was built without the site: in a clone of Offcut, " +
	"run `make run` to serve it, or `make install` for a binary that has it inside")

// Open returns the site inside this binary. A binary without one builds it
// from the source tree that it is run in or lies in, and says so on log.
func Open(ctx context.Context, log io.Writer) (fs.FS, error) {
	if site, err := embeddedSite(); err == nil {
		return site, nil
	}
	root, err := nearbyClone()
	if err != nil {
		return nil, errNoSite
	}
	fmt.Fprintf(log, "Building the site from %s. The first time takes a minute or two.\n", root)
	parts, err := Compile(ctx, root, filepath.Join(root, "build", "wasm"))
	if err != nil {
		return nil, err
	}
	dir := filepath.Join(root, "build", "site")
	if err := parts.Assemble(dir); err != nil {
		return nil, err
	}
	return os.DirFS(dir), compress.CacheOf(root).Site(dir, compress.Quick)
}

func nearbyClone() (string, error) {
	if root, err := FindClone("."); err == nil {
		return root, nil
	}
	self, err := os.Executable()
	if err != nil {
		return "", err
	}
	return FindClone(filepath.Dir(self))
}
