#!/bin/sh
# Lists the packages that have files which only js/wasm builds.
set -eu

files() {
	go list -e -f '{{$dir := .Dir}}{{range .GoFiles}}{{$dir}}/{{.}}
{{end}}{{range .TestGoFiles}}{{$dir}}/{{.}}
{{end}}{{range .XTestGoFiles}}{{$dir}}/{{.}}
{{end}}' ./...
}

# Native files are listed twice, so that only the others are unique.
{ files; files; (export GOOS=js GOARCH=wasm; files); } | sort | uniq -u | sed "s|/[^/]*\$||; s|^$PWD|.|" | sort -u
