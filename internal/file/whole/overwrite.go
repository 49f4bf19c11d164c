package whole

import "os"

// overwrite changes a file in place, and undoes that if it fails. Unlike a rename, it does not survive a crash.
func overwrite(path string, data []byte, oldSize int64) error {
	old, _ := os.ReadFile(path) // a file that may only be written still has the protection of the order below
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	defer file.Close()
	if err := growThenWrite(file, data, oldSize); err != nil {
		// The first failure is the one to report, and there is nothing more to try if these fail too.
		_ = file.Truncate(oldSize)
		_, _ = file.WriteAt(old, 0)
		return err
	}
	if err := file.Truncate(int64(len(data))); err != nil {
		return err
	}
	return file.Close()
}

// growThenWrite starts with the part that needs new space, so that a full disk shows before any old byte is lost.
func growThenWrite(file *os.File, data []byte, oldSize int64) error {
	overlap := min(oldSize, int64(len(data)))
	if _, err := file.WriteAt(data[overlap:], overlap); err != nil {
		return err
	}
	if _, err := file.WriteAt(data[:overlap], 0); err != nil {
		return err
	}
	return flush(file)
}
