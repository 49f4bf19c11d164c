package main

import (
	"encoding/json"
	"fmt"
	"io"
	"strconv"
	"strings"
	"text/tabwriter"

	"offcut/solver"
)

type methodsCommand struct {
	Format format `enum:"text,json" default:"text" placeholder:"F" help:"One of ${enum}."`
}

// The methods as other programs read them. The JSON names are promised for good.
type (
	methodJSON struct {
		Name       solver.Method   `json:"name"`
		Summary    string          `json:"summary"`
		Source     string          `json:"source,omitempty"`
		Refuses    []string        `json:"refuses"`
		Parameters []parameterJSON `json:"parameters"`
	}
	parameterJSON struct {
		Name    string  `json:"name"`
		Meaning string  `json:"meaning"`
		Default float64 `json:"default"`
		Min     float64 `json:"min"`
		Max     float64 `json:"max"`
		Whole   bool    `json:"whole"`
	}
)

func (cmd *methodsCommand) Run(c *console) error {
	if cmd.Format == jsonFormat {
		return writeMethodsJSON(c.stdout)
	}
	plain := func(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }
	var text strings.Builder
	for _, info := range solver.Methods() {
		fmt.Fprintf(&text, "%s\n  %s\n", info.Name, info.Summary)
		if info.Source != "" {
			fmt.Fprintf(&text, "  From %s.\n", info.Source)
		}
		if len(info.Refuses) > 0 {
			fmt.Fprintf(&text, "  Cannot handle: %s.\n", strings.Join(info.Refuses, ", "))
		}
		table := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
		for _, p := range info.Parameters {
			_, _ = fmt.Fprintf(table, "    %s=%s\t%s (%s to %s)\n", p.Name, plain(p.Default), p.Meaning, plain(p.Min), plain(p.Max))
		}
		_ = table.Flush() // a strings.Builder does not fail
		text.WriteString("\n")
	}
	text.WriteString("The values shown are the defaults. Change one with \"offcut solve --method M --set NAME=VALUE\".\n")
	_, err := io.WriteString(c.stdout, text.String())
	return err
}

func writeMethodsJSON(out io.Writer) error {
	var methods []methodJSON
	for _, info := range solver.Methods() {
		m := methodJSON{info.Name, info.Summary, info.Source, append([]string{}, info.Refuses...), []parameterJSON{}}
		for _, p := range info.Parameters {
			m.Parameters = append(m.Parameters, parameterJSON{p.Name, p.Meaning, p.Default, p.Min, p.Max, p.Whole})
		}
		methods = append(methods, m)
	}
	return json.NewEncoder(out).Encode(methods)
}
