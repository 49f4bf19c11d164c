package shape

import "offcut/job"

// formula is a weighted sum, with weights in hundredths: r is the least bend radius, d the diameter, and q the
// outer diameter of a hook.
type formula struct {
	legs         legs
	r, d, q      job.Length
	statedRadius job.Length
	round        bool // a ring or helix: legs only name the dimensions that it needs
	extra        job.Length
}

// legs holds the weights of A to F.
type legs [6]job.Length

// formulas are those of the 2020 edition.
var formulas = map[string]formula{
	"00": {legs: legs{100}},
	"01": {legs: legs{100}},
	"11": {legs: legs{100, 100}, r: -50, d: -100},
	"12": {legs: legs{100, 100}, statedRadius: -43, d: -120},
	"13": {legs: legs{100, 57, 100}, d: -160},
	"14": {legs: legs{100, 0, 100}},
	"15": {legs: legs{100, 0, 100}},
	"21": {legs: legs{100, 100, 100}, r: -100, d: -200},
	"22": {legs: legs{100, 100, 57, 100}, r: -50, d: -260},
	"23": {legs: legs{100, 100, 100}, r: -100, d: -200},
	"24": {legs: legs{100, 100, 100}},
	"25": {legs: legs{100, 100, 0, 0, 100}},
	"26": {legs: legs{100, 100, 100}},
	"27": {legs: legs{100, 100, 100}, r: -50, d: -100},
	"28": {legs: legs{100, 100, 100}, r: -50, d: -100},
	"29": {legs: legs{100, 100, 100}},
	"31": {legs: legs{100, 100, 100, 100}, r: -150, d: -300},
	"32": {legs: legs{100, 100, 100, 100}, r: -150, d: -300},
	"33": {legs: legs{200, 170, 200}, d: -400},
	"34": {legs: legs{100, 100, 100, 0, 100}, r: -50, d: -100},
	"35": {legs: legs{100, 100, 100, 0, 100}, r: -50, d: -100},
	"36": {legs: legs{100, 100, 100, 100}, r: -100, d: -200},
	"41": {legs: legs{100, 100, 100, 100, 100}, r: -200, d: -400},
	"44": {legs: legs{100, 100, 100, 100, 100}, r: -200, d: -400},
	"46": {legs: legs{100, 200, 100, 0, 100}},
	"47": {legs: legs{200, 100, 200}, q: 200, r: -300, d: -600},
	"48": {legs: legs{200, 100, 200}, r: -100, d: -200},
	"51": {legs: legs{200, 200, 200}, r: -250, d: -500},
	"52": {legs: legs{200, 200, 200}, r: -150, d: -300},
	"56": {legs: legs{100, 100, 100, 100, 200}, r: -150, d: -300},
	"63": {legs: legs{200, 300, 200}, r: -300, d: -600},
	"64": {legs: legs{100, 100, 100, 200, 100, 100}, r: -300, d: -600},
	"67": {legs: legs{100}},
	"75": {legs: legs{1, 1}, round: true, extra: 25 * job.Millimetre},
	"77": {legs: legs{1, 1, 1}, round: true},
	"98": {legs: legs{100, 200, 100, 100}, r: -200, d: -400},
}

// formulas2005 holds what the 2005 edition has differently. An empty formula is a code that it lacks.
var formulas2005 = map[string]formula{
	"14": {legs: legs{100, 0, 100}, d: -400},
	"22": {legs: legs{100, 100, 100, 100}, r: -150, d: -300},
	"29": {legs: legs{100, 100, 100}, r: -100, d: -200},
	"47": {legs: legs{200, 100, 200}, r: 150, d: -300},
	"48": {},
	"52": {},
	"56": {legs: legs{100, 100, 100, 100, 200}, r: -250, d: -500},
	"75": {legs: legs{1, 1}, round: true},
}

func formulaOf(code string, e Edition) (formula, bool) {
	f, differs := formulas2005[code]
	if !differs || e != Edition2005 {
		f = formulas[code]
	}
	return f, f != formula{}
}

func (f formula) needsDiameter() bool { return f.round || f.d != 0 }

func (f formula) sum(s job.Shape, d job.Length) job.Length {
	r := Radius(d)
	q := roundUp(3*d+2*r, 5*job.Millimetre)
	sum := f.r*r + f.d*d + f.q*q + f.statedRadius*dimension(s, "R")
	for i, weight := range f.legs {
		sum += weight * dimension(s, string(rune('A'+i)))
	}
	return sum / 100
}
