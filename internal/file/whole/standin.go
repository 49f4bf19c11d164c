//go:build !windows

package whole

import (
	"io/fs"
	"os"
	"syscall"
)

// canStandIn reports whether a new file can replace an old one unnoticed: it has the same owner and group, and the
// old one has no second name that would keep the old content.
func canStandIn(temporary *os.File, old fs.FileInfo) bool {
	info, err := temporary.Stat()
	if err != nil {
		return false
	}
	is, isKnown := info.Sys().(*syscall.Stat_t)
	was, wasKnown := old.Sys().(*syscall.Stat_t)
	return isKnown && wasKnown && is.Uid == was.Uid && is.Gid == was.Gid && was.Nlink == 1
}
