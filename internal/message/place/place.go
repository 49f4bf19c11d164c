// Package place says where in a job a fault is. It stands apart from package job, which is public and so cannot
// offer messages.
package place

import (
	"offcut/internal/message"
	"offcut/internal/message/words"
)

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
