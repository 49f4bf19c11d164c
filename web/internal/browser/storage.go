package browser

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"offcut/web/internal/storage"
)

// Storage returns the browser's localStorage. Unlike IndexedDB it writes at once, so a closing tab can still save.
func (*Browser) Storage() storage.Backend { return localStorage{} }

type localStorage struct{}

func (localStorage) Get(key string) (string, bool, error) {
	value, err := storageAnswer(host().Call("storage", "getItem", key))
	if err != nil || value.IsNull() {
		return "", false, err
	}
	return value.String(), true, nil
}

func (localStorage) Set(key, value string) error {
	_, err := storageAnswer(host().Call("storage", "setItem", key, value))
	return err
}

func (localStorage) Remove(key string) error {
	_, err := storageAnswer(host().Call("storage", "removeItem", key))
	return err
}

func (localStorage) Keys() ([]string, error) {
	list, err := storageAnswer(host().Call("storage", "keys"))
	if err != nil {
		return nil, err
	}
	keys := make([]string, list.Length())
	for i := range keys {
		keys[i] = list.Index(i).String()
	}
	return keys, nil
}

func storageAnswer(answer app.Value) (app.Value, error) {
	failure := answer.Get("error")
	switch {
	case failure.IsUndefined():
		return answer.Get("value"), nil
	case failure.String() == "QuotaExceededError":
		return nil, storage.ErrFull
	default:
		return nil, storage.ErrBlocked
	}
}
