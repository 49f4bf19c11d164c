package token

import (
	"slices"
	"testing"

	"offcut/internal/trade/notation"
)

func TestScan(t *testing.T) {
	for text, want := range map[string][]Kind{
		"12 x 3.5m H16":      {Number, Sign, Length, Size},
		"4T20 L=2400":        {Count, Size, Length},
		"T12 @ 200 c/c":      {Size, Sign, Spacing},
		"SHS 50x50x3 S355":   {Section, Grade},
		"3m50 3 tons":        {Length, Amount},
		"2400 to 3600":       {Range},
		"B1 6 columns":       {Code, Factor},
		"page 2 12/03/2026":  {Label, Label},
		"٢٤٠٠ mm":            {Length},
		"90x45 treated pine": {Chain, Word, Word},
	} {
		var got []Kind
		for _, token := range Scan(text) {
			got = append(got, token.Kind)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%q: got %v, want %v", text, got, want)
		}
	}
}

func TestKeyMergesSpellingsAndNothingElse(t *testing.T) {
	groups := [][]string{
		{"SHS 50x50x3", "50x50x3 SHS", "shs 50*50*3.0", "SHS 50x3", "RHS 50x50x3"},
		{"SHS 50x50x4"},
		{"SHS 50x50x3 S355"},
		{"L50x5", "L 50x50x5", "angle 50x50x5"},
		{"L50x50x3"},
		{"HEB 160 galv", "HE 160 B galv"},
	}
	for i, group := range groups {
		for j, other := range groups {
			for _, name := range other {
				if same := Key(group[0]) == Key(name); same != (i == j) {
					t.Errorf("%q and %q: the same is %t", group[0], name, same)
				}
			}
		}
	}
}

// FuzzScan checks that no text stops the readers of cells, and that scanning always moves on.
func FuzzScan(f *testing.F) {
	for _, text := range []string{"12H16-01-200", `2x6 - 46 @ 92 5/8"`, "2*450+300", "Ø88,9x3,2", "梁 V3 共10个", "6061-T6", "4+4"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		tokens := Scan(text)
		for _, token := range tokens {
			if token.Text == "" {
				t.Errorf("%q has an empty token", text)
			}
		}
		RepeatsIn(tokens)
		MaterialIn(tokens).Name()
		ReadCall(text)
		IsNotBar(text)
		Key(text)
		_, _ = ReadLength(text, notation.Point)
		if count, err := ReadCount(text, notation.Point); err == nil && count < 0 {
			t.Errorf("%q counts %d", text, count)
		}
	})
}
