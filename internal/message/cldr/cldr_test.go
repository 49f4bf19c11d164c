package cldr

import "testing"

func TestPlurals(t *testing.T) {
	english := map[int64]Plural{0: Other, 1: One, -1: One, 2: Other, 21: Other}
	for language, want := range map[string]map[int64]Plural{
		"en": english, "en-XA": english, "unknown": english, "": english,
		"pl":    {0: Many, 1: One, 2: Few, 4: Few, 5: Many, 12: Many, 21: Many, 22: Few, 112: Many},
		"ar":    {0: Zero, 1: One, 2: Two, 3: Few, 10: Few, 11: Many, 99: Many, 100: Other, 102: Other, 103: Few},
		"fr":    {0: One, 1: One, 2: Other, 1_000_000: Many, 1_000_001: Other},
		"pt-BR": {0: One, 1: One, 2: Other},
		"pt-PT": {0: Other, 1: One, 2: Other},
		"ja":    {1: Other},
	} {
		for n, category := range want {
			got := PluralOf(language, n)
			if got != category {
				t.Errorf("%d in %q is %s, want %s", n, language, got, category)
			}
		}
	}
}

func TestNumbers(t *testing.T) {
	for _, c := range []struct{ language, plain, want string }{
		{"en", "0", "0"},
		{"en", "-999", "-999"},
		{"en", "-1234567.8901", "-1,234,567.8901"},
		{"unknown", "1234.5", "1,234.5"},
		{"de", "1234567.5", "1.234.567,5"},
		{"DE-de", "1234.5", "1.234,5"},
		{"en-IN", "123456789.5", "12,34,56,789.5"},
		{"es", "12345.5", "12.345,5"},
		{"es-419", "12345.5", "12,345.5"},
		{"es-MX", "12345.5", "12,345.5"},
		{"fr", "12345.5", "12\u00a0345,5"},
	} {
		got := NumbersOf(c.language).Format(c.plain)
		if got != c.want {
			t.Errorf("%s in %s is %q, want %q", c.plain, c.language, got, c.want)
		}
	}
}
