package view

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"offcut/internal/importer/reading"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/job"
	"offcut/web/internal/form"
	"offcut/web/internal/kit"
)

// editor is the pane in which the selected material is typed.
func editor(p *Page) app.UI {
	tabs := materialTabs(p, "materials")
	return app.Section().Class("editor").Aria("label", kit.Say(words.ScheduleLabel)).Attr("data-subject", p.Opened()).Body(
		kit.Box("editor-bar",
			p.Tabs(tabs),
			kit.Button{ID: "add-material", Label: words.AddMaterial, Icon: kit.IconAdd, Look: kit.Quiet, IconOnly: true, OnClick: func() {
				p.AddMaterial()
				p.goTo(form.Place{Field: form.Name})
			}}.UI(),
			kit.Box("history",
				kit.Button{ID: "undo", Label: words.UndoLabel, Icon: kit.IconUndo, Look: kit.Quiet, IconOnly: true, Disabled: !p.CanUndo(), OnClick: p.Undo}.UI(),
				kit.Button{ID: "redo", Label: words.RedoLabel, Icon: kit.IconRedo, Look: kit.Quiet, IconOnly: true, Disabled: !p.CanRedo(), OnClick: p.Redo}.UI(),
			),
		),
		tabs.Panel(materialName(p), sizeLine(p), piecesSection(p), stockSection(p), settings(p)),
	)
}

func materialTabs(p *Page, id string) kit.Tabs {
	d := p.Draft()
	return kit.Tabs{
		ID: id, Label: words.MaterialsLabel, Class: "chips", Selected: d.Index(p.Material().ID),
		OnSelect: func(i int) { p.Select(d.Materials[i].ID) },
		Tabs: kit.Each(d.Materials, func(_ int, m *form.Material) app.UI {
			faulty := len(d.Read(m).Faults) > 0
			return app.Span().Body(app.Text(p.MaterialName(m)), kit.When(faulty, kit.IconAlert.UI()), kit.When(faulty, kit.Spoken(words.HasFault)))
		}),
	}
}

func materialName(p *Page) app.UI {
	field := p.setting(form.Name, words.MaterialLabel)
	field.Placeholder, field.Suggestions = words.MaterialHint, p.listedNames()
	mass, known := p.Draft().Read(p.Material()).Job.MassPerMetre(0)
	if known {
		field.Suffix = words.MassPerMetreOf(p.style.Money.Number(mass, 3))
	}
	return kit.Box("material-name", field.UI(), kit.When(!known, giveMass(p)),
		kit.Button{ID: "remove-material", Label: words.RemoveMaterial, Icon: kit.IconTrash, Look: kit.Quiet, IconOnly: true, OnClick: p.RemoveMaterial}.UI())
}

func sectionHead(title, note message.Message) app.UI {
	return kit.Box("section-head", app.H2().Text(kit.Say(title)), kit.Text("hint", note))
}

func piecesGrid(p *Page) grid {
	return grid{
		table: job.PiecesTable, title: words.PiecesLabel, grows: true, bends: true,
		columns: []column{
			{field: form.Mark, title: words.MarkLabel, keypad: kit.Letters},
			p.lengthColumn(),
			{field: form.Quantity, title: words.QuantityLabel, keypad: kit.Digits},
		},
		badge: func(i int, row *form.Row) app.UI {
			return kit.Blank("swatch " + kit.ClassIf(!row.Blank(), markColour(i)))
		},
	}
}

func piecesSection(p *Page) app.UI {
	var count int64
	var length job.Total
	for _, piece := range p.Draft().Read(p.Material()).Material().Pieces {
		count, length = count+piece.Quantity, length.Add(piece.Length.Times(piece.Quantity))
	}
	note := words.PiecesHint
	if count > 0 {
		note = words.PieceTotal(count, p.style.Total(length))
	}
	bent := kit.Button{ID: "add-bent", Label: words.AddBentBar, Icon: kit.IconAdd, Look: kit.Quiet, OnClick: func() {
		p.openShape(len(p.Material().Rows(job.PiecesTable)))
	}}
	return kit.Box("section", sectionHead(words.PiecesLabel, note), piecesGrid(p).draw(p), kit.Box("adders", bent.UI()))
}

func stockGrid(p *Page) grid {
	rated := p.Material().Cells[form.RatePrice] != ""
	return grid{
		table: job.StockTable, title: words.StockLabel,
		columns: []column{
			p.lengthColumn(),
			{field: form.Quantity, title: words.AvailableLabel, keypad: kit.Digits, placeholder: func(row *form.Row) message.Message {
				if row.IsOffcut() {
					return message.Verbatim("1")
				}
				return words.UnlimitedHint
			}},
			{field: form.Price, title: words.PriceEach, keypad: kit.Decimals, placeholder: func(row *form.Row) message.Message {
				if rated && !row.IsOffcut() {
					return words.ByRate
				}
				return message.Message{}
			}},
		},
		badge: func(_ int, row *form.Row) app.UI {
			if row.FromRack() {
				return kit.Text("tag", words.RackTag)
			}
			if row.IsOffcut() {
				return kit.Text("tag", words.OffcutTag)
			}
			return kit.Blank("")
		},
	}
}

func stockSection(p *Page) app.UI {
	add := func(id string, label message.Message, offcut bool) app.UI {
		return kit.Button{ID: id, Label: label, Icon: kit.IconAdd, Look: kit.Quiet, OnClick: func() {
			p.goTo(form.Place{Table: job.StockTable, Row: p.AddStock(offcut), Field: form.Length})
		}}.UI()
	}
	fault := p.Draft().Read(p.Material()).FaultAt(form.Place{Field: form.Field(job.StockTable)})
	return kit.Box("section",
		sectionHead(words.StockLabel, message.Message{}),
		stockGrid(p).draw(p),
		kit.Text("fault", message.Sentence(fault)),
		kit.Box("adders", add("add-length", words.AddLength, false), add("add-offcut", words.AddOffcut, true),
			kit.Button{ID: "import-stock", Label: words.ImportList, Icon: kit.IconImport, Look: kit.Quiet, OnClick: func() { p.chooseList(reading.Stock) }}.UI(),
			kit.Button{ID: "what-to-order", Label: words.WhatToOrder, Icon: kit.IconSearch, Look: kit.Quiet, Disabled: !p.solvable(p.Material()), OnClick: p.openOrder}.UI()),
		usualLengths(p),
	)
}
