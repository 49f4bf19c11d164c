package job

import (
	"context"
	"runtime"
	"sync"

	"offcut/internal/message"
	"offcut/solver"
)

// Options steer Solve. The zero value runs the method "auto" for two seconds a material at most.
type Options struct {
	// Solver applies to each material, its time limit too. Its Progress is not called.
	Solver solver.Options
	// Progress, if set, is called with each better plan or bound of a material, and with its last outcome,
	// whose Ending is not solver.Running. Calls never overlap, and they hold up the search.
	Progress func(material int, best Outcome)
}

// Solve plans every material, side by side. A cancelled context gives the best plans so far, and no error.
func Solve(ctx context.Context, j Job, options Options) (Result, error) {
	if err := j.Validate(); err != nil {
		return Result{}, err
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	r := run{job: j, options: options}
	outcomes, failures := make([]Outcome, len(j.Materials)), make([]error, len(j.Materials))
	waiting := make(chan int, len(j.Materials))
	for i := range j.Materials {
		waiting <- i
	}
	close(waiting)
	work := func() {
		for i := range waiting {
			outcomes[i], failures[i] = r.solve(ctx, i)
			if failures[i] != nil {
				cancel()
			}
		}
	}
	// With more at once than there are processors, each would get only a share of its time limit.
	// The caller is one of the workers, since growing a new stack is slow in WebAssembly.
	var running sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), len(j.Materials)) - 1 {
		running.Go(work)
	}
	work()
	running.Wait()
	for i, err := range failures {
		if err != nil {
			return Result{}, errorOf(fault{Error{Material: i, MaterialName: j.Materials[i].Name}, message.Of(err)})
		}
	}
	return Result{Materials: outcomes}, nil
}

type run struct {
	job       Job
	options   Options
	reporting sync.Mutex
}

func (r *run) solve(ctx context.Context, material int) (Outcome, error) {
	s, faults := r.job.scale(material)
	if faults != nil {
		return Outcome{}, errorOf(faults...)
	}
	options := r.options.Solver
	options.Progress = nil
	if r.options.Progress != nil {
		options.Progress = func(best solver.Result) {
			if outcome, err := s.outcome(best); err == nil {
				r.report(material, outcome)
			}
		}
	}
	result, err := solver.Solve(ctx, s.problem, options)
	if err != nil {
		return Outcome{}, err
	}
	outcome, err := s.outcome(result)
	if err == nil && r.options.Progress != nil {
		r.report(material, outcome)
	}
	return outcome, err
}

func (r *run) report(material int, best Outcome) {
	r.reporting.Lock()
	defer r.reporting.Unlock()
	r.options.Progress(material, best)
}
