// Command solver is the Web Worker that finds cutting plans.
package main

import (
	"offcut/internal/worker"
	"offcut/internal/worker/solving"
)

func main() {
	worker.Serve(solving.Handler())
}
