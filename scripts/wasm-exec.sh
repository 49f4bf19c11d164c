#!/bin/sh
# Runs a js/wasm test binary under Node, for `go test -exec`.
# The environment is left behind, because Go's WebAssembly has room for only 8 kB of it.
exec env -i TMPDIR="${TMPDIR:-/tmp}" "$(command -v node)" --stack-size=8192 "$(go env GOROOT)/lib/wasm/wasm_exec_node.js" "$@"
