package browser

import "github.com/maxence-charriere/go-app/v9/pkg/app"

// File is a file that the user chose or dropped.
type File struct {
	Name string
	Size int
	// Read fetches the content. It reports false if the browser could not read it.
	Read func(done func(data []byte, ok bool))
}

func (b *Browser) file(handle app.Value) File {
	return File{
		Name: handle.Get("name").String(),
		Size: handle.Get("size").Int(),
		Read: func(done func([]byte, bool)) {
			host().Call("read", handle, b.once(func(array app.Value) {
				if array.IsNull() {
					done(nil, false)
					return
				}
				done(goBytes(array), true)
			}))
		},
	}
}

// Dropped returns the files of a drop event.
func (b *Browser) Dropped(drop app.Event) []File {
	handles := drop.Get("dataTransfer").Get("files")
	files := make([]File, handles.Length())
	for i := range files {
		files[i] = b.file(handles.Index(i))
	}
	return files
}

// Pick lets the user choose a file. The kinds to accept are written as in HTML; with none, any file will do.
func (b *Browser) Pick(accept string, chosen func(File)) {
	host().Call("pick", accept, b.once(func(handle app.Value) {
		if !handle.IsNull() {
			chosen(b.file(handle))
		}
	}))
}

// Download hands the user a file.
func (*Browser) Download(name, mediaType string, data []byte) {
	host().Call("download", name, mediaType, jsBytes(data))
}
