package job

import (
	"bytes"
	"errors"
	"strings"

	"offcut/internal/file/jsontree"
	"offcut/internal/message/words"
)

// formatVersion is the "offcut" field of jobs and results. A version that changes the meaning of a field
// must bring older trees up to date in Decode, before their fields are read.
const formatVersion = 1

const maxFileSize = 32 << 20

// ErrNewerVersion is the error of Decode for a job that a later Offcut wrote.
var ErrNewerVersion error = words.JobFileNewer

// Decode reads and validates a job file of this or any earlier version. Files, saved jobs and links all
// enter through it. Its error is ErrNewerVersion, or Errors with the line and column of each fault.
func Decode(data []byte) (Job, error) {
	if len(data) > maxFileSize {
		return Job{}, errorOf(fault{wholeJob, words.JobFileTooLarge(maxFileSize >> 20)})
	}
	f := file{reading: true, text: bytes.TrimPrefix(data, []byte("\uFEFF")), place: wholeJob}
	root, err := jsontree.Parse(f.text)
	if syntax, ok := errors.AsType[*jsontree.SyntaxError](err); ok {
		f.fail(&jsontree.Value{Offset: syntax.Offset}, syntax.Message)
		return Job{}, errorOf(f.faults...)
	}
	version := f.version(&root)
	switch {
	case f.faults != nil:
		return Job{}, errorOf(f.faults...)
	case version > formatVersion:
		return Job{}, ErrNewerVersion
	}
	j := objectOf(fileFields).read(&f, &root)
	if f.faults != nil {
		return Job{}, errorOf(f.faults...)
	}
	// The rules are checked on the Job, which has no lines or columns, so each fault is traced back to the file.
	faults := j.faults()
	for _, broken := range faults[:min(len(faults), maxFileFaults)] {
		f.place = broken.place
		f.fail(locate(&root, broken.place), broken.cause)
	}
	if f.faults != nil {
		return Job{}, errorOf(f.faults...)
	}
	return j, nil
}

// Encode writes a valid job as a file that Decode reads back the same.
func Encode(j Job) ([]byte, error) {
	if err := j.Validate(); err != nil {
		return nil, err
	}
	root := objectOf(fileFields).write(&file{}, j)
	return root.Indented(), nil
}

func fileFields(f *form, j *Job) {
	required(f, "offcut", new(int64(formatVersion)), positiveCodec)
	optional(f, "$schema", new(string), textCodec) // for editors
	jobFields(f, j)
}

// version is read before all else, since a newer file may have fields that this version does not know.
func (f *file) version(root *jsontree.Value) int64 {
	version := root.Member("offcut")
	if version == nil {
		f.fail(root, words.JobFileOtherKind(formatVersion))
		return 0
	}
	defer f.enter("offcut")()
	return readPositive(f, version)
}

// locate finds the value that a fault is about, or else the nearest that holds it.
func locate(root *jsontree.Value, at Error) *jsontree.Value {
	v := root
	if at.Material >= 0 {
		v = &v.Member("materials").Items[at.Material]
	}
	table := v.Member(string(at.Table))
	if table != nil && at.Row < len(table.Items) {
		v = &table.Items[at.Row]
	}
	for key := range strings.SplitSeq(at.Field, ".") {
		member := v.Member(key)
		if member == nil {
			break
		}
		v = member
	}
	return v
}
