//go:build linux || darwin

package whole

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// oldFile makes a file in a folder of its own.
func oldFile(t *testing.T, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "plan.txt")
	must(t, os.WriteFile(path, []byte(content), 0o600))
	return path
}

func wantContent(t *testing.T, path, want string) {
	t.Helper()
	got, err := os.ReadFile(path)
	if err != nil || string(got) != want {
		t.Errorf("%s holds %d bytes, %.20q, want %d, %.20q: %v", path, len(got), got, len(want), want, err)
	}
	if left, _ := filepath.Glob(filepath.Join(filepath.Dir(path), ".offcut-*")); len(left) > 0 {
		t.Errorf("left behind: %v", left)
	}
}

const sizeLimit = 1 << 20

// writeOverTheLimit has the system fail a write part of the way, as a full disk does.
func writeOverTheLimit(t *testing.T, path string) {
	t.Helper()
	var usual syscall.Rlimit
	must(t, syscall.Getrlimit(syscall.RLIMIT_FSIZE, &usual))
	must(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: sizeLimit, Max: usual.Max}))
	err := Write(path, make([]byte, 2*sizeLimit), 0o666)
	must(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &usual))
	if !errors.Is(err, syscall.EFBIG) || !strings.Contains(err.Error(), path) {
		t.Errorf("got %v, want a file too large, by its own name", err)
	}
}

func TestAFailedWriteChangesNothing(t *testing.T) {
	for _, old := range []string{"", "old", strings.Repeat("old", sizeLimit)} {
		path := oldFile(t, old)
		writeOverTheLimit(t, path)
		wantContent(t, path, old)

		must(t, os.Link(path, path+".twin")) // which has it written in place
		writeOverTheLimit(t, path)
		wantContent(t, path, old)
	}
	folder := t.TempDir()
	writeOverTheLimit(t, filepath.Join(folder, "new.txt"))
	if left, _ := os.ReadDir(folder); len(left) > 0 {
		t.Errorf("left behind: %v", left)
	}
}

func TestPermissionsAreTheOldFilesOrTheUmasks(t *testing.T) {
	defer syscall.Umask(syscall.Umask(0o027))
	path := oldFile(t, "old")
	must(t, os.Chmod(path, 0o604))
	for path, want := range map[string]fs.FileMode{path: 0o604, path + ".new": 0o640} {
		must(t, Write(path, []byte("new"), 0o666))
		wantContent(t, path, "new")
		info, err := os.Stat(path)
		must(t, err)
		if info.Mode() != want {
			t.Errorf("%s is %v, want %v", path, info.Mode(), want)
		}
	}
}

func TestLinksStay(t *testing.T) {
	path := oldFile(t, "the old content")
	for _, target := range []string{path, path + ".missing"} {
		must(t, os.Symlink(filepath.Base(target), target+".link"))
		must(t, Write(target+".link", []byte("by a link"), 0o666))
		wantContent(t, target, "by a link")
	}
	must(t, os.Link(path, path+".twin"))
	for _, content := range []string{"short", "longer than before"} {
		must(t, Write(path, []byte(content), 0o666))
		wantContent(t, path+".twin", content)
	}
}

func TestPipesDevicesAndDescriptorsAreWrittenTo(t *testing.T) {
	must(t, Write(os.DevNull, []byte("new"), 0o666))

	pipeOut, pipeIn, err := os.Pipe()
	must(t, err)
	redirected, err := os.OpenFile(oldFile(t, "the old content"), os.O_RDWR, 0)
	must(t, err)
	for reader, writer := range map[*os.File]*os.File{pipeOut: pipeIn, redirected: redirected} {
		must(t, Write(fmt.Sprint("/dev/fd/", writer.Fd()), []byte("new"), 0o666))
		got := make([]byte, 3)
		if _, err := io.ReadFull(reader, got); err != nil || string(got) != "new" {
			t.Errorf("%s gives %q, %v", reader.Name(), got, err)
		}
	}
	must(t, errors.Join(pipeOut.Close(), pipeIn.Close(), redirected.Close()))
}

func TestTheFileDecidesWhoMayWriteAndNotItsFolder(t *testing.T) {
	if os.Geteuid() == 0 {
		t.Skip("root may write anywhere")
	}
	path := oldFile(t, "old")
	must(t, os.Chmod(path, 0o400))
	if err := Write(path, []byte("new"), 0o666); !errors.Is(err, fs.ErrPermission) {
		t.Errorf("a read-only file: %v", err)
	}
	wantContent(t, path, "old")

	must(t, os.Chmod(path, 0o600))
	must(t, os.Chmod(filepath.Dir(path), 0o500))
	t.Cleanup(func() { must(t, os.Chmod(filepath.Dir(path), 0o700)) })
	must(t, Write(path, []byte("newer"), 0o666))
	writeOverTheLimit(t, path)
	wantContent(t, path, "newer")
}
