package catalogue

import "github.com/shopspring/decimal"

const (
	micrometre = 1_000
	millimetre = 1_000_000
	metre      = 1000 * millimetre
	foot       = 304_800_000
)

// bar is a row of a national table.
type bar struct {
	number   int
	diameter int64 // in µm
	mass     int64 // in thousandths of the table's unit
}

func find(table []bar, number int) *bar {
	for i := range table {
		if table[i].number == number {
			return &table[i]
		}
	}
	return nil
}

// massPerSquareMillimetre times the square of a diameter in mm is the kg in a metre of round steel.
var massPerSquareMillimetre = decimal.New(61654, -7)

// kilogramsPerMetreInPoundsPerFoot is 0.45359237 / 0.3048, which has no end, to twelve decimals.
var kilogramsPerMetreInPoundsPerFoot = decimal.New(1_488_163_943_570, -12)

var metricDiameters = []int{6, 8, 10, 12, 13, 14, 16, 18, 19, 20, 22, 25, 28, 32, 36, 40, 50}

// usBars are in lb/ft.
var usBars = []bar{
	{3, 9525, 376}, {4, 12700, 668}, {5, 15875, 1043}, {6, 19050, 1502}, {7, 22225, 2044}, {8, 25400, 2670},
	{9, 28651, 3400}, {10, 32258, 4303}, {11, 35814, 5313}, {14, 43002, 7650}, {18, 57328, 13600},
}

// softMetricNumbers name the rows of usBars by their diameters in mm.
var softMetricNumbers = []int{10, 13, 16, 19, 22, 25, 29, 32, 36, 43, 57}

// canadianBars are in kg/m.
var canadianBars = []bar{
	{10, 11300, 785}, {15, 16000, 1570}, {20, 19500, 2355}, {25, 25200, 3925},
	{30, 29900, 5495}, {35, 35700, 7850}, {45, 43700, 11775}, {55, 56400, 19625},
}

// japaneseBars are in kg/m. Their diameters are the designations, by which laps are stated.
var japaneseBars = []bar{
	{10, 10000, 560}, {13, 13000, 995}, {16, 16000, 1560}, {19, 19000, 2250}, {22, 22000, 3040}, {25, 25000, 3980},
	{29, 29000, 5040}, {32, 32000, 6230}, {35, 35000, 7510}, {38, 38000, 8950}, {41, 41000, 10500}, {51, 51000, 15900},
}

// sections holds the grams in a metre, by series and depth.
var sections = map[string]map[int]int64{
	"IPE": {
		80: 6000, 100: 8100, 120: 10400, 140: 12900, 160: 15800, 180: 18800, 200: 22400, 220: 26200,
		240: 30700, 270: 36100, 300: 42200, 330: 49100, 360: 57100, 400: 66300, 450: 77600, 500: 90700,
		550: 106000, 600: 122000,
	},
	"HEA": {
		100: 16700, 120: 19900, 140: 24700, 160: 30400, 180: 35500, 200: 42300, 220: 50500, 240: 60300,
		260: 68200, 280: 76400, 300: 88300, 320: 97600, 340: 105000, 360: 112000, 400: 125000, 450: 140000,
		500: 155000, 550: 166000, 600: 178000, 650: 190000, 700: 204000, 800: 224000, 900: 252000, 1000: 272000,
	},
	"HEB": {
		100: 20400, 120: 26700, 140: 33700, 160: 42600, 180: 51200, 200: 61300, 220: 71500, 240: 83200,
		260: 93000, 280: 103000, 300: 117000, 320: 127000, 340: 134000, 360: 142000, 400: 155000, 450: 171000,
		500: 187000, 550: 199000, 600: 212000, 650: 225000, 700: 241000, 800: 262000, 900: 291000, 1000: 314000,
	},
	"UPN": {
		50: 5600, 65: 7100, 80: 8600, 100: 10600, 120: 13400, 140: 16000, 160: 18800, 180: 22000,
		200: 25300, 220: 29400, 240: 33200, 260: 37900, 280: 41800, 300: 46200, 320: 59500, 350: 60600,
		380: 63100, 400: 71800,
	},
	"IPN": {
		80: 5950, 100: 8320, 120: 11100, 140: 14400, 160: 17900, 180: 21900, 200: 26300, 220: 31100,
		240: 36200, 260: 41900, 280: 48000, 300: 54200, 320: 61100, 340: 68100, 360: 76200, 380: 84000,
		400: 92600, 450: 115000, 500: 141000, 550: 167000, 600: 199000,
	},
}

func metricStock() []int64  { return []int64{12 * metre, 6 * metre, 9 * metre} }
func usStock() []int64      { return []int64{40 * foot, 20 * foot, 30 * foot, 60 * foot} }
func sectionStock() []int64 { return []int64{12 * metre, 6 * metre} }

func japaneseStock() []int64 {
	var lengths []int64
	for length := int64(12 * metre); length >= 3500*millimetre; length -= 500 * millimetre {
		lengths = append(lengths, length)
	}
	return lengths
}
