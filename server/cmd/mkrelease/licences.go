package main

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

var licenceName = regexp.MustCompile(`(?i)^(licen[cs]e|copying|notice|patents)([-.].*)?$`)

// otherLicences are those under an unusual name, by module.
var otherLicences = map[string]string{"golang.org/x/image": "font/gofont/ttfs/README"}

// thirdPartyLicences joins the licences of Go, of Unicode's data, and of every module that is
// linked into the command or the site's binaries.
func thirdPartyLicences(platforms []platform) ([]byte, error) {
	browser := platform{"js", "wasm"}
	goroot, err := browser.goTool("env", "GOROOT")
	if err != nil {
		return nil, err
	}
	// The tables of plurals and numbers are generated from CLDR, which is no module.
	cldr, err := browser.goTool("list", "-f", "{{.Dir}}", "./internal/message/cldr")
	if err != nil {
		return nil, err
	}
	dirs := map[string]string{"Go": goroot, "Unicode CLDR": cldr}
	if err := browser.addModules(dirs, "./wasm/..."); err != nil {
		return nil, err
	}
	for _, p := range platforms {
		if err := p.addModules(dirs, "./cmd/offcut"); err != nil {
			return nil, err
		}
	}
	return joinLicences(dirs)
}

// addModules notes the folder of each module that the packages depend on.
func (p platform) addModules(dirs map[string]string, packages string) error {
	out, err := p.goTool("list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}", packages)
	for line := range strings.SplitSeq(out, "\n") {
		if module, dir, ok := strings.Cut(line, " "); ok {
			dirs[module] = dir
		}
	}
	return err
}

func joinLicences(dirs map[string]string) ([]byte, error) {
	out := []byte("Offcut includes the following software.\n")
	for _, module := range slices.Sorted(maps.Keys(dirs)) {
		names, err := licenceFiles(module, dirs[module])
		if err != nil {
			return nil, err
		}
		for _, name := range names {
			text, err := os.ReadFile(filepath.Join(dirs[module], name))
			if err != nil {
				return nil, err
			}
			out = fmt.Appendf(out, "\n===== %s: %s =====\n\n%s", module, name, text)
		}
	}
	return out, nil
}

func licenceFiles(module, dir string) ([]string, error) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return nil, err
	}
	var names []string
	for _, entry := range entries {
		if !entry.IsDir() && licenceName.MatchString(entry.Name()) && filepath.Ext(entry.Name()) != ".go" {
			names = append(names, entry.Name())
		}
	}
	if len(names) == 0 {
		return nil, fmt.Errorf("%s has no licence file in %s", module, dir)
	}
	if other, ok := otherLicences[module]; ok {
		names = append(names, other)
	}
	return names, nil
}
