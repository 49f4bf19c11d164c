// Package words has a typed name for every sentence of the catalogue. Its other files are generated: to add a
// sentence, write a line in a file of ../english and run `make words`.
package words
