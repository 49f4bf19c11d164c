package whole

import (
	"io/fs"
	"os"
)

// canStandIn is true on Windows, where a file nearly always has the access rights of its folder.
func canStandIn(*os.File, fs.FileInfo) bool { return true }
