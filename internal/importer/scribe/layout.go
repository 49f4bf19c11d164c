package scribe

// layout is how the pieces are arranged. Its values, like those of the other choices, name the features of a Case.
type layout string

const (
	list          layout = "list"
	madeUpList    layout = "list in a made-up language"
	transposed    layout = "transposed"
	noHeader      layout = "no header"
	sizeColumns   layout = "a column for each size"
	lengthColumns layout = "lengths across the top"
	twoSets       layout = "two sets to a row"
	typedMessage  layout = "message"
)

// format is the kind of file that holds a table.
type format string

const (
	commas     format = "commas"
	semicolons format = "semicolons"
	pipeSigns  format = "bars"
	tabs       format = "tabs"
	report     format = "fixed width"
	workbook   format = "xlsx"
)

// sizePlace is where a row's material is named.
type sizePlace string

const (
	inEachRow     sizePlace = "in each row"
	carried       sizePlace = "written once and carried"
	dittoed       sizePlace = "dittoed"
	inHeading     sizePlace = "heading"
	inDescription sizePlace = "in a description"
	inSheetName   sizePlace = "a sheet for each"
	inTitles      sizePlace = "titles of columns"
	unnamed       sizePlace = "not named"
)

func (w *writer) chooseLayout() {
	w.layout = odds[layout]{
		{list, 55}, {typedMessage, 23}, {sizeColumns, 5}, {noHeader, 4},
		{twoSets, 4}, {madeUpList, 3}, {transposed, 3}, {lengthColumns, 3},
	}.roll(w.dice)
	if w.chance(2) {
		w.trap = oneOf(w.dice, countInHeading, countInRemark, tonnes, spacing)
		w.layout = oneOf(w.dice, list, typedMessage)
	}
	w.use("layout: " + string(w.layout))

	if w.layout != typedMessage {
		w.format = odds[format]{
			{commas, 26}, {semicolons, 22}, {tabs, 26}, {pipeSigns, 6}, {report, 15}, {workbook, 5},
		}.roll(w.dice)
		w.use("format: " + string(w.format))
	}
	w.sizePlace = w.rollSizePlace()
	w.use("size: " + string(w.sizePlace))
}

func (w *writer) rollSizePlace() sizePlace {
	switch {
	case w.trap != noTrap:
		return inEachRow
	case w.layout == sizeColumns:
		return inTitles
	case w.layout == typedMessage:
		return odds[sizePlace]{{inEachRow, 50}, {inHeading, 45}, {unnamed, 5}}.roll(w.dice)
	case w.layout != list:
		return inEachRow
	case w.format == workbook && w.chance(40):
		return inSheetName
	}
	return odds[sizePlace]{
		{inEachRow, 56}, {inHeading, 13}, {inDescription, 12}, {carried, 9}, {dittoed, 6}, {unnamed, 4},
	}.roll(w.dice)
}

// hasSizeTitle reports whether the sizes stand under a title that says what they are, so that a bare 12 is enough.
func (w *writer) hasSizeTitle() bool {
	switch w.layout {
	case typedMessage, noHeader, madeUpList:
		return false
	}
	return w.sizePlace == inEachRow || w.sizePlace == carried || w.sizePlace == dittoed
}

// groupedBySize reports whether the rows of one material must stand together.
func (w *writer) groupedBySize() bool {
	switch w.sizePlace {
	case carried, dittoed, inHeading, inSheetName:
		return true
	}
	return false
}

// sheets writes the job as tables. Only a workbook has more than one.
func (w *writer) sheets() []sheet {
	if w.sizePlace == inSheetName {
		return w.withSummary(w.sheetForEachSize())
	}
	var rows []row
	switch w.layout {
	case lengthColumns:
		rows = w.lengthsAcross()
	case twoSets:
		rows = w.twoSetsToARow()
	case noHeader:
		return []sheet{{"Sheet1", w.bareRows()}}
	case transposed:
		rows = w.transposedList()
	case madeUpList:
		rows = w.madeUpList()
	default:
		rows = w.list(w.chooseList(), w.bars)
	}
	return w.withSummary([]sheet{{"Sheet1", w.frame(rows)}})
}
