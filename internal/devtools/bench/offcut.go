package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"

	"github.com/shopspring/decimal"

	"offcut/job"
	"offcut/solver"
)

const workFolder = "build/bench"

// buildOffcut returns the commands that run the native and the WebAssembly build.
func buildOffcut() (native, wasm []string, err error) {
	program := filepath.Join(workFolder, "offcut")
	for target, env := range map[string][]string{program: nil, program + ".wasm": {"GOOS=js", "GOARCH=wasm"}} {
		build := exec.Command("go", "build", "-o", target, "./cmd/offcut")
		build.Env, build.Stderr = append(os.Environ(), env...), os.Stderr
		if err := build.Run(); err != nil {
			return nil, nil, fmt.Errorf("building %s: %w", target, err)
		}
	}
	root, err := exec.Command("go", "env", "GOROOT").Output()
	loader := filepath.Join(strings.TrimSpace(string(root)), "lib", "wasm", "wasm_exec_node.js")
	return []string{program}, []string{"node", "--stack-size=8192", loader, program + ".wasm"}, err
}

// runOffcut solves the problems one after another in one process. The command line verifies each plan.
func runOffcut(command []string, problems []solver.Problem, limit time.Duration) ([]answer, error) {
	run := exec.Command(command[0], append(command[1:len(command):len(command)], "solve", "--format", "json", "--time-limit", limit.String())...)
	for n, p := range problems {
		path := filepath.Join(workFolder, fmt.Sprint(n, ".json"))
		if err := writeJob(path, p); err != nil {
			return nil, err
		}
		run.Args = append(run.Args, path)
	}
	// Go's WebAssembly loader has little room for arguments and environment.
	run.Env, run.Stderr = []string{"PATH=" + os.Getenv("PATH")}, os.Stderr
	output, err := run.Output()
	if err != nil {
		return nil, err
	}
	answers := make([]answer, len(problems))
	results := json.NewDecoder(bytes.NewReader(output))
	for n := range answers {
		if answers[n], err = readAnswer(results); err != nil {
			return nil, err
		}
	}
	return answers, nil
}

func writeJob(path string, p solver.Problem) error {
	millimetres := func(length solver.Length) job.Length { return job.Length(length) * job.Millimetre }
	material := job.Material{Name: "bar", Kerf: millimetres(p.Kerf), Prefer: solver.PreferNone}
	for _, stock := range p.Stock {
		row := job.Stock{Length: millimetres(stock.Length), Price: new(decimal.NewFromInt(int64(stock.Cost)))}
		if stock.Quantity > 0 {
			row.Quantity = &stock.Quantity
		}
		material.Stock = append(material.Stock, row)
	}
	for _, piece := range p.Pieces {
		material.Pieces = append(material.Pieces, job.Piece{Length: millimetres(piece.Length), Quantity: piece.Quantity})
	}
	text, err := job.Encode(job.Job{Unit: job.Millimetres, Materials: []job.Material{material}})
	if err != nil {
		return err
	}
	return os.WriteFile(path, text, 0o644)
}

func readAnswer(results *json.Decoder) (answer, error) {
	var result struct {
		Materials [1]struct {
			ElapsedMs float64
			Optimal   bool
			Ending    string
			Plan      struct {
				Cost    float64
				Batches json.RawMessage
			}
		}
	}
	err := results.Decode(&result)
	solved := result.Materials[0]
	a := answer{milliseconds: solved.ElapsedMs, cost: solved.Plan.Cost, proved: solved.Optimal}
	if solved.Ending != "out-of-time" {
		a.plan = string(solved.Plan.Batches)
	}
	return a, err
}
