package main

import (
	"cmp"
	"fmt"
	"io"
	"strings"
	"sync"
	"time"

	"offcut/job"
	"offcut/solver"
)

// progressEvery is also the delay before the first line, so that quick runs show none.
const progressEvery = 300 * time.Millisecond

// progress keeps one line of a terminal up to date during a search. A nil progress shows nothing.
type progress struct {
	out     io.Writer
	width   int
	job     job.Job
	done    chan struct{}
	drawing sync.WaitGroup

	mutex sync.Mutex
	best  []*job.Outcome // by material; nil before its first plan
}

// startProgress returns nil where out has no width, which is where it is not a terminal.
func startProgress(out io.Writer, width int, j job.Job) *progress {
	if width == 0 {
		return nil
	}
	p := &progress{out: out, width: width, job: j, done: make(chan struct{}), best: make([]*job.Outcome, len(j.Materials))}
	p.drawing.Go(p.draw)
	return p
}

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
	finished := 0
	for i, best := range p.best {
		switch {
		case best == nil:
		case best.Ending != solver.Running:
			finished++
		default:
			name := cmp.Or(printable(p.job.Materials[i].Name), fmt.Sprint("material ", i+1))
			running = append(running, fmt.Sprintf("%s: %d bars, %s", name, best.Plan.Bars, standing(best)))
		}
	}
	head := fmt.Sprintf("%.1f s", elapsed.Seconds())
	if len(p.best) > 1 {
		head += fmt.Sprintf(", %d of %d done", finished, len(p.best))
	}
	return strings.Join(append([]string{head}, running...), " | ")
}

func standing(o *job.Outcome) string {
	cost, _ := o.Plan.Cost.Float64()
	bound, _ := o.LowerBound.Float64()
	switch {
	case o.Optimal:
		return fmt.Sprintf("optimal, %d patterns", o.Plan.Patterns)
	case bound == 0 || bound >= cost:
		return "searching"
	}
	return fmt.Sprintf("within %.2f %%", 100*(1-bound/cost))
}
