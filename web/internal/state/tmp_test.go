package state

import "testing"

func TestTmp(t *testing.T) {
	s, _ := storedExample(t)
	tab := open(s, "")
	p := tab.Draft().Read(tab.Material()).Problem
	t.Errorf("FP %s %+v", fingerprint(p), p)
}
