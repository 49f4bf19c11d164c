package main

import (
	"encoding/json"
	"fmt"
	"io"
	"strconv"
	"strings"
	"text/tabwriter"

	"offcut/internal/export/output"
	"offcut/internal/message"
	"offcut/internal/message/methodwords"
	"offcut/internal/message/words"
	"offcut/solver"
)

type methodsCommand struct {
	Format output.Format `enum:"text,json" default:"text" placeholder:"F" help:"methods-format"`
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
	if cmd.Format == output.JSON {
		return writeMethodsJSON(c.stdout)
	}
	var text strings.Builder
	for _, info := range solver.Methods() {
		describeMethod(&text, c.printer, info)
	}
	fmt.Fprintln(&text, c.printer.Text(words.CommandHowToSet))
	_, err := io.WriteString(c.stdout, text.String())
	return err
}

// describeMethod takes the words from methodwords, since those of a MethodInfo are English.
func describeMethod(text *strings.Builder, printer message.Printer, info solver.MethodInfo) {
	fmt.Fprintf(text, "%s\n  %s\n", info.Name, printer.Text(methodwords.Summary(info.Name)))
	if info.Source != "" {
		fmt.Fprintf(text, "  %s\n", printer.Text(words.CommandMethodSource(methodwords.Source(info.Name))))
	}
	if len(info.Refuses) > 0 {
		fmt.Fprintf(text, "  %s\n", printer.Text(words.CommandMethodRefuses(methodwords.Refuses(info.Refuses))))
	}
	table := tabwriter.NewWriter(text, 0, 0, 2, ' ', 0)
	for _, p := range info.Parameters {
		meaning := words.CommandParameterRange(methodwords.Meaning(info.Name, p.Name), figureOf(p.Min), figureOf(p.Max))
		// The default keeps its decimal point in every language, since it shows what to type.
		_, _ = fmt.Fprintf(table, "    %s=%s\t%s\n", p.Name, figureOf(p.Default), printer.Text(meaning))
	}
	_ = table.Flush() // a strings.Builder does not fail
	text.WriteString("\n")
}

func figureOf(x float64) message.Figure { return message.Figure(strconv.FormatFloat(x, 'f', -1, 64)) }

func writeMethodsJSON(out io.Writer) error {
	var methods []methodJSON
	for _, info := range solver.Methods() {
		// The lists are never nil, which JSON would write as null.
		m := methodJSON{info.Name, info.Summary, info.Source, append([]string{}, info.Refuses...), []parameterJSON{}}
		for _, p := range info.Parameters {
			m.Parameters = append(m.Parameters, parameterJSON{p.Name, p.Meaning, p.Default, p.Min, p.Max, p.Whole})
		}
		methods = append(methods, m)
	}
	return json.NewEncoder(out).Encode(methods)
}
