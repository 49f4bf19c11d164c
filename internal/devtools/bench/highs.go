package main

import (
	"encoding/json"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"time"

	"offcut/solver"
)

const highsPackage = "highs@1.15.3"

// runHighs times HiGHS on the problems. Building its programs is left out of its time.
func runHighs(problems []solver.Problem, limit time.Duration) ([]answer, error) {
	if _, err := os.Stat(filepath.Join(workFolder, "node_modules", "highs")); err != nil {
		if output, err := exec.Command("npm", "install", "--prefix", workFolder, highsPackage).CombinedOutput(); err != nil {
			return nil, fmt.Errorf("installing %s: %w\n%s", highsPackage, err, output)
		}
	}
	files := make([]string, len(problems))
	for n, p := range problems {
		files[n] = filepath.Join(workFolder, fmt.Sprint(n, ".lp"))
		if err := os.WriteFile(files[n], []byte(integerProgram(p)), 0o644); err != nil {
			return nil, err
		}
	}
	var answers []answer
	for len(answers) < len(files) {
		some, err := runHighsUntilStuck(files[len(answers):], limit)
		if err != nil {
			return nil, err
		}
		answers = append(answers, some...)
	}
	return answers, nil
}

// runHighsUntilStuck stops HiGHS when it overruns its limit, which it can do by minutes, and counts the limit.
func runHighsUntilStuck(files []string, limit time.Duration) (answers []answer, err error) {
	node := exec.Command("node", append([]string{"internal/devtools/bench/highs.mjs", workFolder, fmt.Sprint(limit.Seconds())}, files...)...)
	node.Stderr = os.Stderr
	output, err := node.StdoutPipe()
	if err != nil {
		return nil, err
	}
	if err := node.Start(); err != nil {
		return nil, err
	}
	lines, limitMs := json.NewDecoder(output), limit.Seconds()*1000
	for range files {
		line := struct {
			Milliseconds, Cost float64
			Proved             bool
		}{Milliseconds: limitMs, Cost: math.Inf(1)}
		watchdog := time.AfterFunc(limit+2*time.Second, func() { _ = node.Process.Kill() })
		err := lines.Decode(&line)
		answers = append(answers, answer{milliseconds: min(line.Milliseconds, limitMs), cost: line.Cost, proved: line.Proved})
		stuck := !watchdog.Stop()
		if stuck {
			_ = node.Wait() // it was killed
			return answers, nil
		} else if err != nil {
			return nil, fmt.Errorf("reading HiGHS's answer: %w", err)
		}
	}
	return answers, node.Wait()
}
