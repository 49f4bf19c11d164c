package shape

import (
	"slices"
	"strings"
	"testing"

	"offcut/job"
)

const mm = job.Millimetre

func bent(code string, lengths ...job.Length) job.Shape {
	s := job.Shape{Code: code}
	for i, length := range lengths {
		s.Dimensions = append(s.Dimensions, job.Dimension{Name: []string{"A", "B", "C", "D", "E/R", "F"}[i], Length: length * mm})
	}
	return s
}

func TestCutLength(t *testing.T) {
	for _, c := range []struct {
		shape             job.Shape
		d, in2005, in2020 job.Length
	}{
		{bent("0", 7200), 0, 7200, 7200},
		{bent("11", 450, 4075), 25, 4475, 4475},                   // 4456.5
		{bent("12", 1000, 1000, 0, 0, 300), 20, 1850, 1850},       // 1847
		{bent("14", 500, 0, 1000), 16, 1450, 1500},                // 1436
		{bent("21", 300, 2110, 300), 16, 2650, 2650},              // 2646
		{bent("22", 300, 1000, 200, 300), 12, 1750, 1675},         // 1728, 1670.8
		{bent("47", 400, 300, 100), 10, 1300, 1325},               // 1300, 1320
		{bent("51", 300, 350, 130), 10, 1475, 1475},               // 1460
		{bent("56", 400, 300, 200, 360, 130), 16, 1375, 1425},     // 1360, 1424
		{bent("64", 100, 200, 300, 200, 150, 100), 8, 1175, 1175}, // 1154
		{bent("75", 600, 400), 10, 2275, 2300},                    // 2253.5
		{bent("77", 500, 100, 10), 10, 15400, 15400},              // 15393.8
		{bent("77", 500, 200, 10), 10, 15525, 15525},              // 15523.2
	} {
		for edition, want := range map[Edition]job.Length{Edition2005: c.in2005, Edition2020: c.in2020} {
			if got, err := CutLength(c.shape, c.d*mm, edition); got != want*mm || err != nil {
				t.Errorf("shape %s of %s = %d mm, %v; want %d", c.shape.Code, edition, got/mm, err, want)
			}
		}
	}
}

func TestCutLengthErrors(t *testing.T) {
	for _, c := range []struct {
		shape job.Shape
		d     job.Length
		want  string
	}{
		{bent("99", 100), 12, "no formula"},
		{bent("52", 300, 300, 100), 12, "no formula"},
		{bent("21", 300, 2110), 12, "dimension C"},
		{bent("21", 300, 2110, 300), 0, "diameter"},
		{bent("11", 5, 5), 40, "do not suit"},
	} {
		if _, err := CutLength(c.shape, c.d*mm, Edition2005); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("shape %s gives error %v, want %q", c.shape.Code, err, c.want)
		}
	}
}

func TestEverySketchLabelsItsDimensionsInsideTheBox(t *testing.T) {
	for _, code := range Codes(Edition2020) {
		sketch, _ := Draw(code)
		for _, letter := range Needs(code, Edition2020) {
			if !slices.ContainsFunc(sketch.Labels, func(l Label) bool { return l.Text == letter }) {
				t.Errorf("the sketch of %s lacks %s", code, letter)
			}
		}
		points := sketch.Line
		for _, label := range sketch.Labels {
			points = append(points, label.At)
		}
		for _, p := range points {
			if p.X < 3 || p.X > SketchWidth-3 || p.Y < 3 || p.Y > SketchHeight-3 {
				t.Errorf("the sketch of %s reaches %v", code, p)
			}
		}
	}
}
