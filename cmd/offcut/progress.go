package main

import (
	"cmp"
	"fmt"
	"io"
	"strings"
	"sync"
	"time"

	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/job"
	"offcut/solver"
)

// progressEvery is also the delay before the first line, so that quick runs show none.
const progressEvery = 300 * time.Millisecond

// progress keeps one line of a terminal up to date during a search. A nil progress shows nothing.
type progress struct {
	out     io.Writer
	width   int
	printer message.Printer
	names   []message.Message // by material
	done    chan struct{}
	drawing sync.WaitGroup

	mutex sync.Mutex
	best  []*job.Outcome // by material; nil before its first plan
}

// startProgress returns nil where standard error has no width, which is where it is not a terminal.
func startProgress(c *console, width int, names []message.Message) *progress {
	if width == 0 {
		return nil
	}
	p := &progress{out: c.stderr, width: width, printer: c.printer, names: names, done: make(chan struct{}), best: make([]*job.Outcome, len(names))}
	p.drawing.Go(p.draw)
	return p
}

func materialNames(j job.Job) []message.Message {
	names := make([]message.Message, len(j.Materials))
	for i, m := range j.Materials {
		names[i] = cmp.Or(message.Verbatim(m.Name), words.NumberedMaterial(i+1))
	}
	return names
}

// listener returns what job.Options.Progress takes.
func (p *progress) listener() func(int, job.Outcome) {
	if p == nil {
		return nil
	}
	return func(material int, best job.Outcome) {
		p.mutex.Lock()
		defer p.mutex.Unlock()
		p.best[material] = &best
	}
}

// stop clears the line.
func (p *progress) stop() {
	if p != nil {
		close(p.done)
		p.drawing.Wait()
	}
}

func (p *progress) draw() {
	const clearLine = "\r\x1b[K"
	start, ticker := time.Now(), time.NewTicker(progressEvery)
	defer ticker.Stop()
	for drawn := false; ; drawn = true {
		select {
		case <-ticker.C:
			// The line stops short of the last column, since one that wraps cannot be cleared.
			_, _ = fmt.Fprintf(p.out, "%s%.*s", clearLine, p.width-1, p.line(time.Since(start)))
		case <-p.done:
			if drawn {
				_, _ = io.WriteString(p.out, clearLine)
			}
			return
		}
	}
}

func (p *progress) line(elapsed time.Duration) string {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	var running []string
	var finished int64
	for i, best := range p.best {
		switch {
		case best == nil:
		case best.Ending != solver.Running:
			finished++
		default:
			running = append(running, p.printer.Text(standing(p.names[i], best)))
		}
	}
	seconds := message.Figure(fmt.Sprintf("%.1f", elapsed.Seconds()))
	head := words.CommandElapsed(seconds)
	if len(p.best) > 1 {
		head = words.CommandElapsedAndDone(seconds, finished, int64(len(p.best)))
	}
	return printable(strings.Join(append([]string{p.printer.Text(head)}, running...), " | "))
}

func standing(material message.Message, best *job.Outcome) message.Message {
	cost, _ := best.Plan.Cost.Float64()
	bound, _ := best.LowerBound.Float64()
	switch {
	case best.Optimal:
		return words.CommandOptimal(material, best.Plan.Bars, int64(best.Plan.Patterns))
	case bound == 0 || bound >= cost: // there is no bound yet, or the plan is cheap only because it cuts less
		return words.CommandSearching(material, best.Plan.Bars)
	}
	percent := message.Figure(fmt.Sprintf("%.2f", 100*(1-bound/cost)))
	return words.CommandWithinBound(material, best.Plan.Bars, percent)
}
