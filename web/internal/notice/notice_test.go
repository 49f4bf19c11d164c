package notice_test

import (
	"testing"

	"offcut/internal/message/words"
	"offcut/web/internal/notice"
	"offcut/web/internal/pagetest"
)

func TestANoticeReplacesTheOneOnItsTopic(t *testing.T) {
	board := notice.NewBoard(pagetest.NewHost())
	board.Fail(notice.Save, words.NotSaved)
	board.Fail(notice.Export, words.NotExported)
	board.Notify(notice.Notice{Topic: notice.Save, Title: words.SavedAsCopy})
	if shown := board.Notices(); len(shown) != 2 || shown[1].Title != words.SavedAsCopy {
		t.Fatalf("the notices are %v", shown)
	}
	board.Dismiss(notice.Save)
	if shown := board.Notices(); len(shown) != 1 || shown[0].Topic != notice.Export {
		t.Errorf("after one is dismissed the notices are %v", shown)
	}
}

func TestAToastHasItsFullTimeAfterAnother(t *testing.T) {
	host := pagetest.NewHost()
	board := notice.NewBoard(host)
	board.Say(words.RowRemoved, nil)
	firstIsDue := false
	host.After(0, func() { firstIsDue = true })
	board.Say(words.LinkSaved, nil)
	host.RunUntil(func() bool { return firstIsDue })
	if text := board.Toast().Text; text != words.LinkSaved {
		t.Fatalf("when the first toast's time is up, the toast is %q", text)
	}
	host.RunAll()
	if text := board.Toast().Text; !text.IsZero() {
		t.Errorf("the toast %q stays", text)
	}
}
