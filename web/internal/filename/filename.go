// Package filename names the files that the page hands to the user.
package filename

import (
	"strings"
	"unicode"
)

const maxJobName = 80 // characters

// For names a file of a job, such as "Level-2-quote.pdf". It keeps only the letters and digits of the job's name,
// which every file system takes.
func For(jobName, extension string, contents ...string) string {
	runes := []rune(jobName)
	name := strings.FieldsFunc(string(runes[:min(len(runes), maxJobName)]), func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !unicode.IsMark(r)
	})
	if len(name) == 0 {
		name = []string{"offcut"}
	}
	return strings.Join(append(name, contents...), "-") + "." + extension
}
