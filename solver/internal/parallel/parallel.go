// Package parallel spreads independent tasks over the machine's cores.
package parallel

import (
	"runtime"
	"sync"
	"sync/atomic"
)

// Workers is how many tasks can run at once.
func Workers() int { return runtime.GOMAXPROCS(0) }

// For calls do once for each task below tasks, on at most workers goroutines,
// and waits. Calls with the same worker number never overlap, so that number
// can pick scratch space. Results must not depend on it.
func For(tasks, workers int, do func(task, worker int)) {
	var next atomic.Int64
	work := func(worker int) {
		for task := int(next.Add(1)) - 1; task < tasks; task = int(next.Add(1)) - 1 {
			do(task, worker)
		}
	}
	var group sync.WaitGroup
	for worker := 1; worker < min(tasks, workers); worker++ {
		group.Go(func() { work(worker) })
	}
	work(0)
	group.Wait()
}
