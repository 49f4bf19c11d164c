package state

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"offcut/internal/share/link"
	"offcut/internal/worker/files"
)

func TestALargeJobIsSharedByMaterialOrAsAFile(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 8))
	sender := withBeams(newMemory())
	sender.AddMaterial()
	var cells strings.Builder
	for range 500 {
		fmt.Fprintf(&cells, "M%x\t12000\t1\n", random.Uint64())
	}
	sender.pasteCells(cells.String())
	whole, err := sender.run().Share(Sharing{Material: WholeJob})
	must(t, err)
	one, err := sender.Share(Sharing{Material: 0})
	must(t, err)
	if whole.Code.Size > 0 || whole.FitsMessage() || one.Code.Size == 0 || !one.FitsMessage() {
		t.Errorf("links of %d and %d bytes have codes of %d and %d", len(whole.Address), len(one.Address), whole.Code.Size, one.Code.Size)
	}

	storage := newMemory()
	recipient := open(storage, "")
	recipient.Import(files.Schedule{Data: whole.File})
	recipient.Save()
	if r := open(storage, "").Report(); r.Bars != 502 {
		t.Errorf("the file opens with %d bars", r.Bars)
	}
}

func TestACrewsLinkPassedOnStillSaysThatPricesAreHidden(t *testing.T) {
	crew := open(newMemory(), fragmentOf(t, open(newMemory(), "").run(), nil))
	share, err := crew.Share(Sharing{Material: WholeJob})
	must(t, err)
	if l, err := link.Decode(share.Address); err != nil || !l.PricesHidden {
		t.Errorf("hidden %v: %v", l.PricesHidden, err)
	}
}
