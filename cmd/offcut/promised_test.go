package main

import (
	"fmt"
	"testing"

	"github.com/alecthomas/kong"

	"offcut/internal/devtools/promise"
)

func TestPromisedCommands(t *testing.T) {
	promise.Check(t, "commands", commandLines(newParser().Model.Node, "offcut"))
}

// commandLines lists a command, its flags with their fixed choices, and its subcommands.
func commandLines(command *kong.Node, name string) []string {
	lines := []string{name}
	for _, flag := range command.Flags {
		for _, long := range append([]string{flag.Name}, flag.Aliases...) {
			lines = append(lines, name+" --"+long)
		}
		if flag.Short != 0 {
			lines = append(lines, fmt.Sprintf("%s -%c", name, flag.Short))
		}
		for _, choice := range flag.EnumSlice() {
			if choice != "" {
				lines = append(lines, name+" --"+flag.Name+" "+choice)
			}
		}
	}
	for _, child := range command.Children {
		lines = append(lines, commandLines(child, name+" "+child.Name)...)
	}
	return lines
}
