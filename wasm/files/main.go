// Command files is the Web Worker that reads schedules. The page loads it on first use.
package main

import "offcut/internal/protocol"

func main() {
	protocol.Serve()
}
