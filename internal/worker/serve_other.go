//go:build !js

package worker

import (
	"fmt"
	"os"
)

// Serve answers the page from inside a Web Worker. Outside a browser it says so and exits.
func Serve(...Handler) {
	fmt.Fprintln(os.Stderr, "This program runs in a Web Worker. Build it with GOOS=js GOARCH=wasm.")
	os.Exit(2)
}
