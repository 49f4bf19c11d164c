package server

import (
	"errors"
	"io/fs"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"offcut/internal/devtools/promise"
	"offcut/internal/message"
	"offcut/internal/message/words"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func assemble(t *testing.T, dir, solver string) fs.FS {
	t.Helper()
	if err := (Parts{"page.wasm": []byte("page"), "solver.wasm": []byte(solver)}).Assemble(dir); err != nil {
		t.Fatal(err)
	}
	return os.DirFS(dir)
}

func TestBuildsAreNamedByContent(t *testing.T) {
	dir := t.TempDir()
	worker := func(solver string) string { return string(must(fs.ReadFile(assemble(t, dir, solver), workerFile))) }
	first, again, other := worker("one"), worker("one"), worker("two")
	if first != again {
		t.Error("the same parts gave two different sites")
	}
	for pattern, changes := range map[string]bool{`"version":"\w+"`: true, `solver\.\w+\.wasm`: true, `page\.\w+\.wasm`: false} {
		find := regexp.MustCompile(pattern).FindString
		if find(first) == "" || (find(first) != find(other)) != changes {
			t.Errorf("with a new solver, %q became %q", find(first), find(other))
		}
	}
	if left := must(fs.Glob(os.DirFS(dir), "assets/solver.*")); len(left) != 1 {
		t.Errorf("the folder holds %v", left)
	}
}

func TestReferencesAreRelativeAndExist(t *testing.T) {
	site := assemble(t, t.TempDir(), "solver")
	reference := regexp.MustCompile(`(?:href=|src=|"src": |"path":)"([^"]*)"`)
	for _, name := range []string{indexFile, manifestFile, workerFile} {
		found := reference.FindAllSubmatch(must(fs.ReadFile(site, name)), -1)
		if len(found) == 0 {
			t.Errorf("%s refers to nothing", name)
		}
		for _, match := range found {
			if _, err := fs.Stat(site, string(match[1])); err != nil {
				t.Errorf("%s: %v", name, err)
			}
		}
	}
}

func TestAssembleSparesAFolderOfOtherFiles(t *testing.T) {
	dir := t.TempDir()
	must(os.Create(filepath.Join(dir, "thesis.txt"))).Close()
	if err := (Parts{}).Assemble(dir); err == nil || len(must(os.ReadDir(dir))) != 1 {
		t.Errorf("got error %v, and the folder holds %v", err, must(os.ReadDir(dir)))
	}
}

func TestStyleSheetsJoinInNameOrder(t *testing.T) {
	parts := must(readStatic(fstest.MapFS{
		"2-plan.css": {Data: []byte("b")}, "1-base.css": {Data: []byte("a")},
		"host.js": {Data: []byte("js")}, "host.d.ts": {}, ".DS_Store": {},
	}))
	if len(parts) != 2 || string(parts["app.css"]) != "ab" || string(parts["host.js"]) != "js" {
		t.Errorf("got %q", parts)
	}
}

func TestOpenOutsideACloneSaysWhatToDo(t *testing.T) {
	t.Chdir(t.TempDir())
	if _, err := Open(t.Context(), func(message.Message) {}); !errors.Is(err, words.CommandHasNoSite) {
		t.Errorf("got %v", err)
	}
}

// Links, installed apps and service workers hold on to the routes with fixed names.
func TestPromisedRoutes(t *testing.T) {
	site := assemble(t, t.TempDir(), "solver")
	var routes []string
	for _, name := range append(must(fs.Glob(site, "*")), "") {
		routes = append(routes, "GET /"+name)
	}
	promise.Check(t, "routes", slices.DeleteFunc(routes, func(route string) bool {
		method, target, _ := strings.Cut(route, " ")
		return request(site, method, target, nil).Code != http.StatusOK
	}))
}
