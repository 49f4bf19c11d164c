package job_test

import (
	"context"
	"fmt"
	"log"

	"offcut/job"
)

func ExampleSolve() {
	j, err := job.Decode([]byte(`{"offcut": 1, "unit": "mm", "materials": [{
		"name": "H16", "kerf": 3,
		"stock": [{"length": 12000, "price": 21.5}],
		"pieces": [{"mark": "B1", "length": 4400, "quantity": 48}, {"mark": "B2", "length": "2.35 m", "quantity": 12}]
	}]}`))
	if err != nil {
		log.Fatal(err)
	}
	result, err := job.Solve(context.Background(), j, job.Options{})
	if err != nil {
		log.Fatal(err)
	}
	best := result.Materials[0]
	fmt.Println(best.Plan.Bars, "bars for", best.Plan.Cost.FloatString(2), "optimal:", best.Optimal)
	// Output: 24 bars for 516.00 optimal: true
}

func ExampleParseLength() {
	length, err := job.ParseLength(`12' 6 1/2"`, job.Millimetres)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(length.Format(job.Inches), length.Format(job.Millimetres))
	// Output: 150 1/2" 3822.7
}

func ExampleJob_Validate() {
	j := job.Job{Unit: job.Metres, Materials: []job.Material{{
		Name:   "H12",
		Stock:  []job.Stock{{Length: 12 * job.Metre}},
		Pieces: []job.Piece{{Length: 3 * job.Metre, Quantity: 8}, {Quantity: 4}},
	}}}
	fmt.Println(j.Validate())
	// Output: material "H12", pieces row 2, length: must be more than 0
}
