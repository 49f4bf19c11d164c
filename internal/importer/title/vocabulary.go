package title

import (
	"strings"
	"sync"

	"offcut/job"
)

// Language groups languages by the units that their schedules use.
type Language uint8

// The groups. A title with words of several belongs to the last.
const (
	English     Language = iota // any unit but centimetres; also a title with no known word
	Continental                 // metric, and centimetres are common
	Millimetric                 // millimetres or metres
)

type term struct {
	ideas     Idea
	language  Language
	unit      job.Unit
	kilograms float64
}

// vocabulary holds the words below, folded. A word that ends in * takes any short ending.
var vocabulary = sync.OnceValue(func() map[string]term {
	terms := map[string]term{}
	for language, words := range map[Language]map[Idea]string{English: english, Continental: continental, Millimetric: millimetric} {
		for ideas, list := range words {
			for word := range strings.FieldsSeq(list) {
				word = Fold(word)
				if known, ok := terms[word]; !ok || language < known.language {
					terms[word] = term{ideas: ideas, language: language}
				}
			}
		}
	}
	for kilograms, list := range map[float64]string{
		1: "kg kgs kgf кг 千克 公斤", 1000: "t ton tons tonne tonnes т 吨", 0.45359237: "lb lbs pounds",
	} {
		for word := range strings.FieldsSeq(list) {
			terms[word] = term{ideas: Mass, kilograms: kilograms}
		}
	}
	terms["ml"], terms["mb"], terms["rmt"], terms["lm"] = metresRun, metresRun, metresRun, metresRun
	terms["lf"] = term{ideas: Total, unit: job.Feet}
	return terms
})

// metresRun is "running metres", which are a row's total.
var metresRun = term{ideas: Total, unit: job.Metres}

var english = map[Idea]string{
	Length:      "length lengths lenght lengh legth len lgth lngth lg l long",
	Cut:         "cut cutting cuts developed dev finished actual final",
	Decoy:       "net nett lap laps hook hooks leg legs spacing spaced centres centers pitch cover span clear min max minimum maximum avg average anchorage development ld bend bends bending deduction deductions extra additional crank waste wastage scrap radius angle splice mandrel pin kerf trim theoretical",
	Total:       "total totals tot ttl sum subtotal subtotals grand overall cumulative σ running linear lineal",
	Count:       "quantity quantities qty qtys qnty quant qnt q count pcs pc pce pieces nos off amount demand units rolls",
	Number:      "no nr num number numbers n #",
	Each:        "each per every unit single one ea individual",
	Slash:       "/",
	Times:       "sets set times repeat repeats repetition repetitions multiplier mult floors layers faces identical similar",
	Of:          "of",
	Bar:         "bar rebar rod piece reinforcement steel stirrup",
	Bars:        "bars rebars rods stirrups links",
	Member:      "member mbr memb mem element elem location structure assembly host footing column beam",
	Members:     "members mbrs membs elements assemblies footings columns beams piles cages pads bases panels",
	Mark:        "mark marks mk label tag ref reference callout",
	Serial:      "item pos position id sl sr sno slno srno serial line row index part code",
	Description: "description desc name particulars designation details",
	Size:        "size sizes dia diam diameter ø profile section gauge",
	Width:       "width thickness thk height depth breadth",
	Grade:       "grade quality class",
	Finish:      "coating coat finish colour color",
	Kind:        "type material",
	Shape:       "shape shapes sketch",
	Mass:        "weight weights wt wgt mass tonnage",
	Price:       "price prices cost rate $ € £ usd eur gbp",
	Stock:       "stock purchase buy commercial inventory available",
	Offcut:      "offcut offcuts remnant remnants leftover leftovers",
	Summary:     "summary abstract recap",
	Other:       "remark remarks comment comments note notes rev revision date volume area drawing dwg page pages sheet sheets priority phase level floor % order job project",
	Filler:      "and the to for by all required req reqd schedule value dim dims dimension dimensions measurements carried brought forward are unless noted otherwise stated shown specified",
}

// continental has a line for each of: Spanish and Portuguese; French and Italian; German and Dutch; Polish;
// Turkish and Indonesian.
var continental = map[Idea]string{
	Length: `longitud* largo comprimento* comp compr compto
		longueur* lunghezz* lungh lung
		länge längen laenge lengte
		długoś* dł dług
		uzunlu* boy boyu panjang pjg`,
	Length | Cut: `desarrollo développé* sviluppo abwicklung`,
	Cut: `corte cortar
		coupe débit taglio
		schnitt zuschnitt knip
		cięcia
		kesim potong potongan`,
	Decoy: `gancho* traslap* traspasse solape empalme separación espaciamiento espaçamento recubrimiento pata patilla doblez dobra* desperdicio perda anclaje neto neta luz
		crochet* recouvrement espacement esp enrobage chute* gancio ganci piega passo sovrapposizione
		haken abstand übergreifung verschnitt biegerolle* biegerollen netto
		hak rozstaw zakład
		kanca aralık aralığı bindirme pas fire kait jarak sambungan tekukan selimut overlap bersih`,
	Total: `totales totais suma soma
		totale totali totaux somme somma complessiv*
		gesamt ges summe insgesamt zwischensumme totaal
		razem łączn* ogółem ogóln* całkowit*
		toplam toplamı genel keseluruhan`,
	Count: `cantidad* cant ctd piezas pzas pzs uds unidades quantidade* qtd qtde qde peças
		quantité* qté nombre nbre nb quantità qtà pezzi pz
		anzahl anz stück stueck stk stck menge aantal stuks
		ilość liczba szt sztuk
		adet adedi miktar miktarı sayı sayısı jumlah jml banyak banyaknya buah bh kuantitas`,
	Number: `número núm nro numéro nummer nomor`,
	Each: `cada por unitari* parcial
		par chaque unitaire singol* cad ciascun*
		je pro einzel
		w na jedn* pojedyncz*
		birim tek bir beher satuan tiap`,
	Times: `veces repeticiones repetições iguales fois mal benzer`,
	Of:    `de di von`,
	Bar: `barra varilla pieza peça ferro fierro acero barre acier tondino stab eisen stahl staaf
		pręt pręta stali çubuk demir donatı besi tulangan batang btg`,
	Bars:    `barras varillas ferros barres ferri stäbe staven prętów pręty`,
	Member:  `elemento ubicación estructura élément ouvrage bauteil onderdeel elemencie elementu eleman mahal elemen lokasi struktur`,
	Members: `elementos éléments elementi bauteile elementów`,
	Mark:    `marca etiqueta repère rep marque sigla merk oznaczenie poz kode tanda`,
	Serial:  `posición posição posizione código partida ítem lfd pozycja lp sıra`,
	Description: `descripción descrição nome nom désignation descrizione bezeichnung benennung omschrijving
		opis nazwa açıklama uraian nama`,
	Size: `diámetro calibre bitola perfil sección diamètre profil profilé profilo sezione
		durchmesser dm ds querschnitt średnica śr fi çap çapı ukuran`,
	Width: `ancho espesor alto altura largura espessura largeur épaisseur hauteur larghezza spessore altezza
		breite dicke höhe szerokość grubość genişlik kalınlık lebar tebal tinggi`,
	Grade:   `grado calidad aço nuance qualité qualità classe güte sorte gatunek klasa kalite sınıf sınıfı mutu`,
	Finish:  `acabado acabamento cor couleur finition colore finitura farbe oberfläche kleur kolor renk warna`,
	Kind:    `tipo matériau materiale typ werkstoff rodzaj materiał tip malzeme tipe jenis bahan`,
	Shape:   `forma formato figura croquis esquema forme façonnage sagoma form biegeform skizze kształt şekil şekli bentuk`,
	Mass:    `peso pesos masa massa poids masse gewicht ciężar waga ağırlık ağırlığı berat`,
	Price:   `precio costo importe preço custo prix prezzo preis prijs cena fiyat fiyatı tutar harga`,
	Stock:   `comercial commerciale lager handlow* stok magazyn`,
	Offcut:  `retal retales sobrante sobra sobras retazo spezzone rest reste reststück odpad artık sisa`,
	Summary: `resumen resumo récapitulatif récap riepilogo zusammenfassung übersicht podsumowanie özet icmal rekap rekapitulasi`,
	Other:   `observaciones observações obs fecha data grupo pedido plano remarque* bemerkung* datum uwagi not tarih keterangan ket`,
	Filler:  `del la el en em da do du des le der requerid* necesari* medidas dimensiones maße cotes misure wymiary`,
}

// millimetric has a line for each of Russian, Japanese and Chinese.
var millimetric = map[Idea]string{
	Length: `длин* дл
		長さ 長 寸法
		长度 长 長度`,
	Length | Cut: `切寸 切断寸法 加工寸法`,
	Cut: `заготовк* реза резки
		切断 加工
		下料 切割`,
	Decoy: `шаг нахлест* отгиб* отход*
		ピッチ 間隔 継手 定着 フック かぶり
		间距 搭接 弯钩 锚固 净 损耗`,
	Total: `общ* всего итого сумма суммарн*
		合計 総 計 小計 延
		合计 总 总计 共 小计 總`,
	Count: `колво кол количество шт штук число
		本数 数量 員数 個数 数
		根数 支数 數量 支數`,
	Number: `номер`,
	Each: `ед единиц* одного одной одном на
		単 当り 当たり
		单 每 單`,
	Each | Count: `单件根数 每件根数`,
	Times: `箇所 箇所数 ヶ所 か所 台数
		件数 构件数 构件数量`,
	Bar:         `стержня стержень арматур* детали 鉄筋 钢筋 鋼筋`,
	Bars:        `стержней деталей`,
	Member:      `элемент элемента элементе конструкци* 部位 部材 构件 構件`,
	Members:     `элементов изделий`,
	Mark:        `марка маркировка поз позиция 符号 記号 编号 編號 筋号`,
	Serial:      `пп 番号 序号 序號 項次`,
	Description: `наименование обозначение 名称 名稱`,
	Size: `диаметр диам ф профиль сечение
		径 呼び名 サイズ 鉄筋径
		直径 规格 直徑 規格 號數`,
	Width:   `ширина толщина высота 幅 厚 宽`,
	Grade:   `класс стали сталь 材質 鋼種 级别 等级 牌号 钢种`,
	Kind:    `тип материал 種類 种类 材料`,
	Shape:   `форма эскиз 形状 简图 图形`,
	Mass:    `масса вес 重量 質量 质量 重`,
	Price:   `цена стоимость 単価 金額 单价 价格`,
	Stock:   `склад 定尺 在庫 原材 库存`,
	Offcut:  `остаток остатки обрезки 端材 残材 余料`,
	Summary: `сводка выборка 集計 汇总`,
	Other:   `примечание прим дата 備考 摘要 备注`,
	Filler:  `в размеры 単位 单位`,
}
