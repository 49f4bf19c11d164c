// Package whole writes a file whole or not at all, so that a full disk never destroys what was there.
package whole

import (
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// Write is os.WriteFile, except that a failure leaves the file as it was. It writes a temporary file beside the
// real one and renames it. Where a new file cannot take the old one's place, it overwrites the old one, and puts its
// content back if that fails.
//
// As with os.WriteFile, the permissions are for a new file and pass through the umask, a symbolic link is followed,
// and a pipe or a device is simply written to.
func Write(path string, data []byte, permissions fs.FileMode) error {
	old, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		err = create(path, data, permissions)
	case err != nil || !old.Mode().IsRegular():
		// There is no content to protect. For a folder or a path that cannot be reached, this gives the usual error.
		err = os.WriteFile(path, data, permissions)
	default:
		err = replace(path, data, old)
	}
	// The user knows the file by this path, and nothing of the temporary one.
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		return &fs.PathError{Op: failure.Op, Path: path, Err: failure.Err}
	}
	return err
}

func create(path string, data []byte, permissions fs.FileMode) error {
	target, _ := follow(path) // a link to a file that is yet to be made
	temporary, err := createBeside(target, permissions)
	if err != nil {
		return err
	}
	defer discard(temporary)
	if err := fill(temporary, data); err != nil {
		return err
	}
	return os.Rename(temporary.Name(), target)
}

func replace(path string, data []byte, old fs.FileInfo) error {
	// A rename asks only the folder's permission, so it would replace a read-only file.
	probe, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	_ = probe.Close() // nothing was written

	target, isDescriptor := follow(path)
	if isDescriptor {
		return overwrite(path, data, old.Size()) // whoever holds it open would be left with the old file
	}
	temporary, err := createBeside(target, 0o600)
	if err != nil {
		return overwrite(path, data, old.Size()) // the folder is not writable
	}
	defer discard(temporary)
	if !canStandIn(temporary, old) || temporary.Chmod(old.Mode()) != nil {
		return overwrite(path, data, old.Size())
	}
	if err := fill(temporary, data); err != nil {
		return err
	}
	if err := os.Rename(temporary.Name(), target); err != nil {
		// The file is a mount point, or is open on Windows. The copy goes first, to give back its space.
		discard(temporary)
		return overwrite(path, data, old.Size())
	}
	return nil
}

// follow returns the path at the end of a chain of symbolic links, which need not exist. It stops at a name for an
// open descriptor, such as /dev/stdout leads to.
func follow(path string) (target string, isDescriptor bool) {
	const mostLinks = 255 // more than any system follows, and os.Stat has met no loop
	for range mostLinks {
		// Join and Dir are avoided: they drop "link/..", which the system reads otherwise.
		folder, _ := filepath.Split(path)
		realFolder, _ := filepath.EvalSymlinks(folder + ".")
		if realFolder == "/dev/fd" || strings.HasPrefix(realFolder, "/proc/") {
			return path, true
		}
		next, err := os.Readlink(path)
		if err != nil {
			break
		}
		if !filepath.IsAbs(next) {
			next = folder + next
		}
		path = next
	}
	return path, false
}

// createBeside uses the target's folder, since a rename cannot cross file systems. os.CreateTemp would not let the
// umask decide the permissions.
func createBeside(target string, permissions fs.FileMode) (*os.File, error) {
	folder, _ := filepath.Split(target)
	return os.OpenFile(folder+".offcut-"+rand.Text(), os.O_WRONLY|os.O_CREATE|os.O_EXCL, permissions)
}

func fill(file *os.File, data []byte) error {
	if _, err := file.Write(data); err != nil {
		return err
	}
	if err := flush(file); err != nil {
		return err
	}
	return file.Close()
}

// flush waits for the disk, since some file systems report only then that it is full.
func flush(file *os.File) error {
	err := file.Sync()
	if errors.Is(err, errors.ErrUnsupported) {
		return nil
	}
	return err
}

// discard does nothing to a temporary file that has been renamed.
func discard(temporary *os.File) {
	_ = temporary.Close()
	_ = os.Remove(temporary.Name())
}
