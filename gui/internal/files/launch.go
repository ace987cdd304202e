package files

import "fmt"

// Launch opens a file, given by its absolute path, in the program that the system
// has for it. It may not return until that program ends.
func Launch(path string) error {
	if err := launch(path); err != nil {
		return fmt.Errorf("no program here would open %s (%w)", path, err)
	}
	return nil
}
