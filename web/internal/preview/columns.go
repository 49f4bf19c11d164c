package preview

import (
	"slices"

	"offcut/internal/importer/reading"
	"offcut/web/internal/storage"
)

// columnsRecords hold the user's corrections to the roles of columns, each under the key of its header.
var columnsRecords = storage.Kind[columnsRecord]{Name: "columns", Version: 1}

type columnsRecord struct {
	Roles []reading.Role `json:"roles"` // from column A on; an empty one is left to the importer
}

// rememberedColumns passes over a record that it cannot read, as the importer can do without any.
func (q *Queue) rememberedColumns() []reading.Mapping {
	var mappings []reading.Mapping
	keys, _ := columnsRecords.IDs(q.host.Storage())
	unknown := func(role reading.Role) bool { return role != "" && !slices.Contains(reading.Roles(), role) }
	for _, key := range keys {
		record, err := columnsRecords.Load(q.host.Storage(), key)
		if err == nil && key != "" && !slices.ContainsFunc(record.Data.Roles, unknown) {
			mappings = append(mappings, reading.Mapping{Key: key, Roles: record.Data.Roles})
		}
	}
	return mappings
}

// rememberColumns keeps the corrections to the file's headers. Storage that fails is reported when the job is saved.
func (v *Preview) rememberColumns() {
	host, done := v.queue.host, map[string]bool{"": true} // without a header, nothing tells one layout from another
	for _, table := range v.Reading.Tables {
		roles := v.mapping(table.Key).Roles
		switch {
		case done[table.Key]:
		case len(roles) == 0:
			_ = host.Storage().Remove(columnsRecords.Key(table.Key))
		default:
			_ = columnsRecords.Update(host.Storage(), table.Key, host.Now(), func(r *columnsRecord) { r.Roles = roles })
		}
		done[table.Key] = true
	}
}

func (v *Preview) mapping(key string) reading.Mapping {
	for _, mapping := range slices.Backward(v.Options.Remembered) {
		if mapping.Key == key {
			return mapping
		}
	}
	return reading.Mapping{Key: key}
}

func (v *Preview) setMapping(mapping reading.Mapping) {
	v.Options.Remembered = append(v.Options.Remembered, mapping)
	v.Read()
}

func (v *Preview) correct(key, answer string) {
	if mapping, err := v.mapping(key).With(answer); err == nil {
		v.setMapping(mapping)
	}
}

// SetRole corrects one column of all the tables that have this one's header.
func (v *Preview) SetRole(table reading.Table, column int, role reading.Role) {
	v.correct(table.Key, reading.Assign(column, role))
}

// Corrected reports whether the user has set roles under a table's header, now or for an earlier file.
func (v *Preview) Corrected(table reading.Table) bool { return len(v.mapping(table.Key).Roles) > 0 }

// ResetRoles leaves a table's columns to the importer again.
func (v *Preview) ResetRoles(table reading.Table) { v.setMapping(reading.Mapping{Key: table.Key}) }
