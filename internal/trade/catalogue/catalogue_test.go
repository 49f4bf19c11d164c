package catalogue

import "testing"

func TestLookup(t *testing.T) {
	tests := []struct {
		system     System
		spellings  []string
		name, mass string
		diameter   int64 // µm
	}{
		{Metric, []string{"12", "12mm", "12 MM", "Ø12", "ø 12", "φ12", "12.0", "dia 12", "12Ø"}, "Ø12", "0.8878", 12000},
		{"", []string{"H16", "h 16", "H-16"}, "H16", "1.5783", 16000},
		{Metric, []string{"R8"}, "R8", "0.3946", 8000},
		{Metric, []string{"DB16"}, "DB16", "1.5783", 16000},
		{Metric, []string{"D10"}, "D10", "0.6165", 10000},
		{Japan, []string{"D10", "10"}, "D10", "0.56", 10000},
		{Metric, []string{"Ø12 B500B", "B500B 12", "12mm (b500b)"}, "Ø12 B500B", "0.8878", 12000},
		{US, []string{"#5", "# 5", "5", `5/8"`, "No. 5", "⅝″"}, "#5", "1.5522", 15875},
		{US, []string{"#10", `1 1/4"`}, "#10", "6.4036", 32258},
		{SoftMetric, []string{"#10", "10"}, "#10", "0.5595", 9525},
		{Canada, []string{"15", "15M", "15 m"}, "15M", "1.57", 16000},
		{Metric, []string{"IPE 200", "IPE200", "ipe-200"}, "IPE 200", "22.4", 0},
		{Metric, []string{"HEA100", "HE 100 A", "HE100A"}, "HEA 100", "16.7", 0},
		{Metric, []string{"HEB 200 S355J2"}, "HEB 200 S355J2", "61.3", 0},
	}
	for _, test := range tests {
		for _, spelling := range test.spellings {
			size, ok := Lookup(spelling, test.system)
			mass := size.MassPerMetre.Round(4).String()
			if !ok || size.Name != test.name || mass != test.mass || size.Diameter != test.diameter*micrometre || len(size.Stock) == 0 {
				t.Errorf("Lookup(%q, %q) = %v, %v; want %s at %s kg/m", spelling, test.system, size, ok, test.name, test.mass)
			}
			if again := Canonical(size.Name, test.system); again != size.Name {
				t.Errorf("%q reads again as %q", size.Name, again)
			}
		}
	}
}

func TestOtherMaterialsGetNoMass(t *testing.T) {
	for _, name := range []string{"", "Copper pipe 15", "Flat 50 x 6", "50x50", "IPE 210", "Material 1", "Material 12", "4400", "1 2", "40 40", "#2", "Paper", "99999999999999999999"} {
		if size, ok := Lookup(name, Metric); ok {
			t.Errorf("Lookup(%q) = %v", name, size)
		}
	}
}

func TestGradesStayApart(t *testing.T) {
	if Same("H8", "R8", Metric) || Same("12 B500A", "12 B500B", Metric) || !Same("oak  rail", "Oak rail", Metric) {
		t.Error("grades merged, or spellings did not")
	}
}

func TestGuess(t *testing.T) {
	for want, names := range map[System][]string{
		Metric: {"H12", "D10", "Timber"}, US: {"#10", "#4"}, SoftMetric: {"#10", "#16"}, Canada: {"10", "15M"}, Japan: {"D10", "D29"},
	} {
		if got := Guess(names); got != want {
			t.Errorf("Guess(%q) = %q, want %q", names, got, want)
		}
	}
}
