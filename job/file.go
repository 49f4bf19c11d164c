package job

import (
	"bytes"
	"errors"
	"fmt"
	"strings"

	"offcut/internal/file/jsontree"
)

// formatVersion is the "offcut" field of jobs and results. A version that changes the meaning of a field
// must bring older trees up to date in Decode, before their fields are read.
const formatVersion = 1

const maxFileSize = 32 << 20

// ErrNewerVersion is the error of Decode for a job that a later Offcut wrote.
var ErrNewerVersion = errors.New("the job is from a newer version of Offcut: update to open it")

// Decode reads and validates a job file of this or any earlier version. Files, saved jobs and links all
// enter through it. Its error is ErrNewerVersion, or Errors with the line and column of each fault.
func Decode(data []byte) (Job, error) {
	if len(data) > maxFileSize {
		return Job{}, Errors{{Material: -1, Message: fmt.Sprintf("the job file is over the limit of %d MB", maxFileSize>>20)}}
	}
	f := file{reading: true, text: bytes.TrimPrefix(data, []byte("\uFEFF")), place: Error{Material: -1}}
	root, err := jsontree.Parse(f.text)
	if syntax, ok := errors.AsType[*jsontree.SyntaxError](err); ok {
		f.fail(&jsontree.Value{Offset: syntax.Offset}, "%v", err)
		return Job{}, f.faults
	}
	switch version := f.version(&root); {
	case f.faults != nil:
		return Job{}, f.faults
	case version > formatVersion:
		return Job{}, ErrNewerVersion
	}
	j := objectOf(fileFields).read(&f, &root)
	if f.faults != nil {
		return Job{}, f.faults
	}
	faults, _ := errors.AsType[Errors](j.Validate())
	for _, fault := range faults[:min(len(faults), maxFileFaults)] {
		f.place = fault
		f.fail(locate(&root, fault), "%s", fault.Message)
	}
	if f.faults != nil {
		return Job{}, f.faults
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
		f.fail(root, `this is not a job file, which is an object with "offcut": %d`, formatVersion)
		return 0
	}
	defer f.enter("offcut")()
	return readPositive(f, version)
}

// locate finds the value that a fault is about, or else the nearest that holds it.
func locate(root *jsontree.Value, fault Error) *jsontree.Value {
	v := root
	if fault.Material >= 0 {
		v = &v.Member("materials").Items[fault.Material]
	}
	if table := v.Member(string(fault.Table)); table != nil && fault.Row < len(table.Items) {
		v = &table.Items[fault.Row]
	}
	for key := range strings.SplitSeq(fault.Field, ".") {
		member := v.Member(key)
		if member == nil {
			break
		}
		v = member
	}
	return v
}
