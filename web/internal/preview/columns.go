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
		roles := mappingOf(v.Options.Remembered, table.Key).Roles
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

func mappingOf(mappings []reading.Mapping, key string) reading.Mapping {
	for _, mapping := range slices.Backward(mappings) {
		if mapping.Key == key {
			return mapping
		}
	}
	return reading.Mapping{Key: key}
}

// SetRole corrects one column of all the tables that have this one's header.
func (v *Preview) SetRole(table reading.Table, column int, role reading.Role) {
	place := reading.Place{Sheet: v.Reading.Grids[table.Grid].Name, Column: column + 1}
	v.give(Given{
		Answer: reading.Answer{Topic: reading.Columns, Value: reading.Assign(column, role)},
		About:  place.Message(), Label: role.Label(), key: table.Key,
	})
}

// Corrected reports whether the user has set roles under a table's header, now or for an earlier file.
func (v *Preview) Corrected(table reading.Table) bool {
	return len(mappingOf(v.Options.Remembered, table.Key).Roles) > 0
}

// ResetRoles leaves the tables' columns to the importer again.
func (v *Preview) ResetRoles(tables ...reading.Table) {
	for _, table := range tables {
		v.stored = append(v.stored, reading.Mapping{Key: table.Key})
		v.forget(func(g Given) bool { return g.Topic == reading.Columns && g.key == table.Key })
	}
	v.Read()
}
