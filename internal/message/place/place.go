// Package place says where in a job its faults are. It stands apart from package job, which is public and so
// cannot offer messages.
package place

import (
	"offcut/internal/message"
	"offcut/internal/message/words"
)

// Faults lists the first ten of some faults, one a line, and counts the rest. say is called only for those ten.
func Faults(count int, say func(index int) message.Message) message.Message {
	const shown = 10
	var lines []message.Message
	for i := range min(count, shown) {
		lines = append(lines, say(i))
	}
	if count > shown {
		lines = append(lines, words.AndMore(int64(count-shown)))
	}
	return message.Lines(lines...)
}

// InJob names a place as in `material "H16", pieces row 3, length`. It takes the fields of a job.Error: indexes
// count from 0, a material of -1 is the job itself, and empty texts are left out.
func InJob(material int, materialName, table string, row int, field string) message.Message {
	var inMaterial, inTable message.Message
	if materialName != "" {
		inMaterial = words.NamedMaterial(materialName)
	} else if material >= 0 {
		inMaterial = words.NumberedMaterial(material + 1)
	}
	if table != "" {
		inTable = words.TableRow(table, row+1)
	}
	return message.List(inMaterial, inTable, message.Verbatim(field))
}
