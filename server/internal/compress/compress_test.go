package compress

import (
	"bytes"
	"compress/gzip"
	"io"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/andybalholm/brotli"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestSiteUnpacksToItsFiles(t *testing.T) {
	site, want := t.TempDir(), bytes.Repeat([]byte("offcut "), 1000)
	file := filepath.Join(site, "page.wasm")
	check(t, os.WriteFile(file, want, 0o644))
	check(t, Cache(t.TempDir()).Site(site, Best))

	br, err := os.ReadFile(file + ".br")
	check(t, err)
	gz, err := os.ReadFile(file + ".gz")
	check(t, err)
	gunzip, err := gzip.NewReader(bytes.NewReader(gz))
	check(t, err)
	for _, r := range []io.Reader{brotli.NewReader(bytes.NewReader(br)), gunzip} {
		if got, err := io.ReadAll(r); err != nil || !bytes.Equal(got, want) {
			t.Errorf("%T gave %d bytes, error %v", r, len(got), err)
		}
	}
}

func TestCacheIsUsedThenPruned(t *testing.T) {
	dir, data := t.TempDir(), []byte("data")
	cache := Cache(dir)
	_, err := cache.Brotli(data, Quick)
	check(t, err)
	entries, err := os.ReadDir(dir)
	check(t, err)
	entry := filepath.Join(dir, entries[0].Name())
	check(t, os.WriteFile(entry, []byte("kept"), 0o644))
	for level, cached := range map[Level]bool{Quick: true, Best: false} {
		if got, _ := cache.Brotli(data, level); (string(got) == "kept") != cached {
			t.Errorf("level %v gave %q", level, got)
		}
	}

	check(t, os.Chtimes(entry, time.Time{}, time.Now().Add(-2*keepUnused)))
	check(t, cache.prune())
	if left, _ := os.ReadDir(dir); len(left) != 1 || left[0].Name() == entries[0].Name() {
		t.Errorf("left in the cache: %v", left)
	}
}
