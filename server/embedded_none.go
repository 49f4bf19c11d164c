//go:build !embedsite

package server

import "io/fs"

func embeddedSite() (fs.FS, error) { return nil, fs.ErrNotExist }
