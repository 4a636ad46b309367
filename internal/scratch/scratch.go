// Package scratch makes temporary files that go when they are closed.
package scratch

import (
	"errors"
	"os"
)

// File has no name where the host allows that, so that not even a kill leaves it behind.
type File struct {
	*os.File
	named bool
}

// Create makes a file in a folder, or if that is empty in the host's temporary one.
func Create(dir, prefix string) (*File, error) {
	file, err := os.CreateTemp(dir, prefix)
	if err != nil {
		return nil, err
	}
	return &File{file, os.Remove(file.Name()) != nil}, nil
}

// Close closes and removes the file.
func (f *File) Close() error {
	err := f.File.Close()
	if f.named {
		err = errors.Join(err, os.Remove(f.Name()))
	}
	return err
}
