package lexicon

import (
	"strings"
	"testing"
)

func TestLanguagesLoad(t *testing.T) {
	if _, err := load(); err != nil {
		t.Fatal(err)
	}
}

func TestTitles(t *testing.T) {
	for want, titles := range map[Idea][]string{
		Length:          {"Length (mm)", "Longitud", "Comprimento", "Długość", "Длина, мм", "Chiều dài", "الطول", "लंबाई", "ความยาว", "ΜΗΚΟΣ", "אורך"},
		Length | Cut:    {"Cutting length", "Zuschnittlänge", "Zaaglengte", "Kesim boyu", "Panjang potong", "下料长度", "切断長", "Μήκος κοπής"},
		Length | Total:  {"Gesamtlänge [m]", "Longueur cumulée", "Lunghezza totale", "Общая длина", "कुल लंबाई", "ความยาวรวม", "Συνολικό μήκος", `סה"כ אורך`},
		Count:           {"Q'ty", "Cantidad", "Qté", "Stueckzahl", "Hoeveelheid", "Кол-во", "本数", "मात्रा", "จำนวน", "Τεμάχια", "כמות"},
		Size:            {"Dia.", "Bitola", "Średnica", "Çap", "Đường kính", "Сортамент", "व्यास", "เส้นผ่านศูนย์กลาง", "Διάμετρος", "הקוטר"},
		Mark:            {"Repère", "Contrassegno", "Kennzeichen", "Notasi", "零件编号"},
		Shape:           {"Biegeform", "Szkic", "Σχήμα", "ΜΟΡΦΗ"},
		Spacing | Decoy: {"Entraxe", "Achsabstand", "Afastamento"},
		Other:           {"GUID", "Zeichnungsnummer", "Commessa", "Prancha", "Rysunek", "Pafta", "Чертёж", "図番", "Bản vẽ", "หมายเหตุ"},
	} {
		for _, title := range titles {
			got := Read(title)
			if got.Ideas != want || got.Unknown != 0 {
				t.Errorf("%q has ideas %b and %d unknown words, want %b and none", title, got.Ideas, got.Unknown, want)
			}
		}
	}
}

func TestOtherTitlesSettleAHomonym(t *testing.T) {
	for _, test := range []struct {
		titles []string
		want   Idea // of the first
	}{
		{[]string{"SL", "Bar mark", "Dia", "Length"}, Serial},
		{[]string{"SL", "Đường kính", "Chiều dài"}, Count},
		{[]string{"Nombre", "Repère", "Longueur"}, Count},
		{[]string{"Nombre", "Cantidad", "Longitud"}, Description},
	} {
		if got := ReadAll(test.titles)[0].Ideas; got != test.want {
			t.Errorf("the first of %q has ideas %b, want %b", test.titles, got, test.want)
		}
	}
}

// Within a language only a word's first ideas count, so a second set would be lost without notice.
func TestNoFileGivesAWordTwoMeanings(t *testing.T) {
	files, err := languages.ReadDir("languages")
	if err != nil {
		t.Fatal(err)
	}
	for _, file := range files {
		text, err := languages.ReadFile("languages/" + file.Name())
		if err != nil {
			t.Fatal(err)
		}
		seen := map[string]Idea{}
		for line := range strings.Lines(string(text)) {
			attributes, words, _ := strings.Cut(line, ": ")
			term, err := parseTerm(attributes)
			if err != nil || term.Ideas == 0 { // a comment, a setting, or cues alone
				continue
			}
			for word := range strings.FieldsSeq(Fold(words)) {
				if earlier, ok := seen[word]; ok && earlier != term.Ideas {
					t.Errorf("%s lists %q again, as %s", file.Name(), word, attributes)
				}
				seen[word] = term.Ideas
			}
		}
	}
}
