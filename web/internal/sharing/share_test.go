package sharing_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"offcut/internal/share/link"
	"offcut/internal/worker/files"
	"offcut/web/internal/pagetest"
	"offcut/web/internal/sharing"
)

func TestALargeJobIsSharedByMaterialOrAsAFile(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 8))
	sender := pagetest.WithBeams(pagetest.NewMemory())
	sender.Editor.AddMaterial()
	var cells strings.Builder
	for range 500 {
		fmt.Fprintf(&cells, "M%x\t12000\t1\n", random.Uint64())
	}
	sender.PasteCells(cells.String())
	whole, err := sender.Run().Links.Share(sharing.Options{Material: sharing.WholeJob})
	pagetest.Must(t, err)
	one, err := sender.Links.Share(sharing.Options{Material: 0})
	pagetest.Must(t, err)
	if whole.Code.Size > 0 || whole.FitsMessage() || one.Code.Size == 0 || !one.FitsMessage() {
		t.Errorf("links of %d and %d bytes have codes of %d and %d", len(whole.Address), len(one.Address), whole.Code.Size, one.Code.Size)
	}

	memory := pagetest.NewMemory()
	recipient := pagetest.Open(memory, "")
	recipient.Inbox.Import(files.Schedule{Data: whole.File})
	recipient.Library.Save()
	if r := pagetest.Open(memory, "").Planner.Report(); r.Bars != 502 {
		t.Errorf("the file opens with %d bars", r.Bars)
	}
}

func TestACrewsLinkPassedOnStillSaysThatPricesAreHidden(t *testing.T) {
	atSaw := pagetest.Open(pagetest.NewMemory(), pagetest.FragmentOf(t, pagetest.Open(pagetest.NewMemory(), "").Run(), nil))
	share, err := atSaw.Links.Share(sharing.Options{Material: sharing.WholeJob})
	pagetest.Must(t, err)
	if l, err := link.Decode(share.Address); err != nil || !l.PricesHidden {
		t.Errorf("hidden %v: %v", l.PricesHidden, err)
	}
}
