package rack

import (
	"offcut/internal/file/envelope"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/job"
)

// The stored form. Its field names never change.
type (
	fileV1 struct {
		Version int       `json:"offcutRack"`
		Items   []itemV1  `json:"offcuts,omitempty"`
		Jobs    []entryV1 `json:"jobs,omitempty"`
	}
	itemV1 struct {
		Material string          `json:"material"`
		Length   envelope.Length `json:"length"`
		Quantity int64           `json:"quantity"`
	}
	entryV1 struct {
		ID    string   `json:"id"`
		Name  string   `json:"name,omitempty"`
		Taken []itemV1 `json:"taken,omitempty"`
		Added []itemV1 `json:"added,omitempty"`
	}
)

// Encode writes a rack for the browser's storage or a backup.
func Encode(r Rack) ([]byte, error) {
	file := fileV1{Version: 1, Items: writeItems(r.Items)}
	for _, entry := range r.Jobs {
		file.Jobs = append(file.Jobs, entryV1{entry.ID, entry.Name, writeItems(entry.Taken), writeItems(entry.Added)})
	}
	return envelope.Encode(file)
}

// Decode reads a rack of this or any earlier version.
func Decode(data []byte) (Rack, error) {
	file, err := envelope.Decode[fileV1](data, "offcutRack", 1)
	read := func(list []itemV1) (items []Item) {
		for _, written := range list {
			item := Item{written.Material, job.Length(written.Length), written.Quantity}
			items = append(items, item)
			if err == nil {
				err = item.check()
			}
		}
		return items
	}
	r := Rack{Items: merged(read(file.Items))}
	for _, entry := range file.Jobs {
		r.Jobs = append(r.Jobs, Entry{entry.ID, entry.Name, read(entry.Taken), read(entry.Added)})
	}
	if err != nil {
		return Rack{}, message.Wrap(words.RackCannotBeRead(message.Of(err)), err)
	}
	return r, nil
}

func writeItems(items []Item) (list []itemV1) {
	for _, item := range items {
		list = append(list, itemV1{item.Material, envelope.Length(item.Length), item.Quantity})
	}
	return list
}
