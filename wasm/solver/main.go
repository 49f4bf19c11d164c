// Command solver is the Web Worker that finds cutting plans.
package main

import (
	"offcut/internal/protocol"
	"offcut/internal/protocol/solving"
)

func main() {
	protocol.Serve(solving.Handler())
}
