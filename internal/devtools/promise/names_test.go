package promise

import (
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"
)

func TestPromisedGoNames(t *testing.T) {
	Check(t, "go", exportedNames(t, "offcut/solver", "offcut/job"))
}

func TestFieldsBehindAliasesAreListed(t *testing.T) {
	names := exportedNames(t, "offcut/solver")
	for _, want := range []string{"solver.Stock.Length solver.Length", "solver.Problem.Stock []solver.Stock"} {
		if !slices.Contains(names, want) {
			t.Errorf("%q is not among:\n%s", want, strings.Join(names, "\n"))
		}
	}
}

// exportedNames lists the packages' names with their types, fields and methods.
func exportedNames(t *testing.T, paths ...string) []string {
	t.Helper()
	compiled := importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) {
		file, err := exec.Command("go", "list", "-export", "-f", "{{.Export}}", path).Output()
		if err != nil {
			return nil, err
		}
		return os.Open(strings.TrimSpace(string(file)))
	})
	var names []string
	for _, path := range paths {
		pkg, err := compiled.Import(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, name := range pkg.Scope().Names() {
			if token.IsExported(name) {
				names = append(names, describe(pkg.Name()+"."+name, pkg.Scope().Lookup(name))...)
			}
		}
	}
	return names
}

func describe(name string, object types.Object) []string {
	switch object := object.(type) {
	case *types.TypeName:
		return describeType(name, object.Type())
	case *types.Const:
		return []string{name + " const " + typeText(object.Type())}
	default:
		return []string{name + " " + typeText(object.Type())}
	}
}

func describeType(name string, t types.Type) []string {
	lines := []string{name + " type " + typeText(t.Underlying())}
	if fields, ok := t.Underlying().(*types.Struct); ok {
		lines[0] = name + " type struct"
		for field := range fields.Fields() {
			if field.Exported() {
				lines = append(lines, name+"."+field.Name()+" "+typeText(field.Type()))
			}
		}
	}
	for method := range types.NewMethodSet(types.NewPointer(t)).Methods() {
		if method.Obj().Exported() {
			lines = append(lines, name+"."+method.Obj().Name()+" "+typeText(method.Type()))
		}
	}
	return lines
}

// typeText leaves out what may change without harm: the names of parameters,
// and which internal package holds a type that the solver exports.
func typeText(t types.Type) string {
	if f, ok := t.(*types.Signature); ok {
		return fmt.Sprintf("func(%s) (%s)", tupleText(f.Params(), f.Variadic()), tupleText(f.Results(), false))
	}
	return types.TypeString(t, func(pkg *types.Package) string {
		if strings.HasPrefix(pkg.Path(), "offcut/solver/") {
			return "solver"
		}
		return pkg.Name()
	})
}

func tupleText(tuple *types.Tuple, variadic bool) string {
	var texts []string
	for v := range tuple.Variables() {
		texts = append(texts, typeText(v.Type()))
	}
	if variadic {
		texts[len(texts)-1] = "..." + strings.TrimPrefix(texts[len(texts)-1], "[]")
	}
	return strings.Join(texts, ", ")
}
