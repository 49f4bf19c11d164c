package job

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"offcut/internal/devtools/promise"
)

func TestPromisedJSONFields(t *testing.T) {
	stored := declaredFileFields(t)
	if !slices.Contains(stored, "file Material.kerf") {
		t.Fatalf("the job file's fields are no longer found in the source: got %q", stored)
	}
	promise.Check(t, "json", append(stored, taggedFields("result ", reflect.TypeFor[resultJSON]())...))
}

// declaredFileFields finds the calls of optional and required, and names each
// field after the type that its function fills.
func declaredFileFields(t *testing.T) []string {
	t.Helper()
	sources, _ := filepath.Glob("*.go")
	var names []string
	for _, source := range sources {
		parsed, err := parser.ParseFile(token.NewFileSet(), source, nil, 0)
		if err != nil {
			t.Fatal(err)
		}
		for _, declaration := range parsed.Decls {
			if f, ok := declaration.(*ast.FuncDecl); ok && len(f.Type.Params.List) == 2 {
				owner := strings.TrimPrefix(types.ExprString(f.Type.Params.List[1].Type), "*")
				names = append(names, fieldsDeclaredIn(f, "file "+owner+".")...)
			}
		}
	}
	return names
}

func fieldsDeclaredIn(f *ast.FuncDecl, prefix string) []string {
	var names []string
	for node := range ast.Preorder(f) {
		call, ok := node.(*ast.CallExpr)
		if ok && slices.Contains([]string{"optional", "required"}, types.ExprString(call.Fun)) {
			names = append(names, prefix+strings.Trim(types.ExprString(call.Args[1]), `"`))
		}
	}
	return names
}

// taggedFields lists the path of every JSON field under t.
func taggedFields(prefix string, t reflect.Type) []string {
	for t.Kind() == reflect.Pointer || t.Kind() == reflect.Slice {
		t = t.Elem()
	}
	if t.Kind() != reflect.Struct {
		return nil
	}
	var paths []string
	for field := range t.Fields() {
		if name, _, _ := strings.Cut(field.Tag.Get("json"), ","); name != "" {
			paths = append(append(paths, prefix+name), taggedFields(prefix+name+".", field.Type)...)
		}
	}
	return paths
}
