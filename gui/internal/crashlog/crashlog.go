package crashlog

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"runtime/debug"
	"strings"
)

// Start sends the report of any later crash to crash.log in a folder. If the
// previous run left a report there, Start first copies it to last-crash.log and
// returns that file's path.
func Start(folder, version string) (earlier string, err error) {
	if err := os.MkdirAll(folder, 0o700); err != nil {
		return "", err
	}
	path := filepath.Join(folder, "crash.log")
	// The first line is the heading, so anything after it is a report.
	if old, err := os.ReadFile(path); err == nil && strings.Count(string(old), "\n") > 1 {
		earlier = filepath.Join(folder, "last-crash.log")
		if err := os.WriteFile(earlier, old, 0o600); err != nil {
			return "", err
		}
	}
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_TRUNC, 0o600)
	if err != nil {
		return earlier, err
	}
	_, err = fmt.Fprintf(file, "Replenish %s on %s/%s\n", version, runtime.GOOS, runtime.GOARCH)
	return earlier, errors.Join(err, debug.SetCrashOutput(file, debug.CrashOptions{}), file.Close())
}
