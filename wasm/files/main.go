// Command files is the Web Worker that reads schedules and writes documents. The page loads it on first use.
package main

import (
	"offcut/internal/protocol"
	"offcut/internal/protocol/exporting"
	"offcut/internal/protocol/files"
	"offcut/internal/schedule"
	"offcut/internal/schedule/reading"
)

func main() {
	protocol.Serve(
		protocol.Handle(files.ReadSchedule, readSchedule),
		exporting.Handler(),
	)
}

func readSchedule(file files.Schedule, _ func(reading.Reading)) (reading.Reading, error) {
	return schedule.Read(file.Data, file.Options), nil
}
