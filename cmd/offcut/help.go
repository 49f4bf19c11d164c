package main

import (
	"fmt"

	"github.com/alecthomas/kong"

	"offcut/internal/message"
	"offcut/internal/message/words"
)

// printHelp has kong lay out the help, in the console's language. It prints the first and the last line itself,
// since kong has no other way to change them.
func (c *console) printHelp(options kong.HelpOptions, ctx *kong.Context) error {
	app, command := ctx.Model, ctx.Selected()
	c.translateHelp(app.Node, app.HelpFlag)
	options.NoAppSummary, app.HelpFlag = true, nil

	synopsis := app.Name + app.Summary()
	if command != nil {
		synopsis = app.Name + " " + command.Summary()
	}
	if _, err := fmt.Fprintln(c.stdout, c.printer.Text(words.HelpUsage(synopsis))); err != nil {
		return err
	}
	err := kong.DefaultHelpPrinter(options, ctx)
	if err == nil && command == nil {
		_, err = fmt.Fprintf(c.stdout, "\n%s\n", c.printer.Text(words.HelpOnCommands))
	}
	return err
}

// translateHelp puts text in the place of the keys, in a command and all below it.
func (c *console) translateHelp(command *kong.Node, helpFlag *kong.Flag) {
	command.Help = c.printer.Text(helpTexts[command.Help])
	for _, argument := range command.Positional {
		argument.Help = c.printer.Text(helpOf(argument))
	}
	for _, flag := range command.Flags {
		help := helpOf(flag.Value)
		if flag == helpFlag {
			help = words.HelpHelp
		}
		flag.Help = c.printer.Text(help)
		// Every flag and command gets a group, since the heading over those without one is kong's own English.
		title := groupTitles[flag.Tag.Group]
		flag.Group = &kong.Group{Key: title.ID(), Title: c.printer.Text(title)}
	}
	for _, child := range command.Children {
		child.Group = &kong.Group{Key: "commands", Title: c.printer.Text(words.HelpCommandsTitle)}
		c.translateHelp(child, helpFlag)
	}
}

func helpOf(value *kong.Value) message.Message {
	if help, ok := helpWithDefault[value.Help]; ok {
		return help(value.Default)
	}
	if help, ok := helpWithChoices[value.Help]; ok {
		return help(value.Enum)
	}
	return helpTexts[value.Help]
}
