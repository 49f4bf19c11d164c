package job

import (
	"errors"
	"testing"

	"offcut/internal/message"
	"offcut/internal/message/messagetest"
)

func TestFaultsCanBeSaidInAnotherLanguage(t *testing.T) {
	printer := messagetest.Printer(t)
	for _, file := range []string{
		`{"offcut": 1,`,
		`{"offcut": 1, "unit": "ярд", "materials": [{"name": 1, "kerf": "1/3 in", "ключ": 1, "stock": [{"length": -1}]}]}`,
		`{"offcut": 1, "unit": "mm", "materials": [{"pieces": [{"length": 0, "quantity": 1, "lap": 5}], "stock": []}]}`,
	} {
		_, err := Decode([]byte(file))
		faults, _ := errors.AsType[Errors](err)
		causes := message.Causes(err)
		if len(faults) == 0 || len(causes) != len(faults) {
			t.Fatalf("%d faults have %d causes", len(faults), len(causes))
		}
		for i, fault := range faults {
			if causes[i].String() != fault.Message {
				t.Errorf("the cause of %q is %q", fault, causes[i])
			}
		}
		if err.Error() != faults.Error() {
			t.Errorf("the error says %q, and its faults %q", err, faults)
		}
		messagetest.CheckTranslated(t, printer.Text(message.Of(err)), file, "pieces rate")
	}
}

func TestFaultsAreErrorsThemselves(t *testing.T) {
	err := Job{}.Validate()
	if faults, ok := err.(Errors); !ok || len(faults) != len(message.Causes(err)) { //nolint:errorlint // as released programs may
		t.Errorf("%T, with the causes %q", err, message.Causes(err))
	}
}
