//go:build linux && amd64 && !ci && !gles

package opengl

import (
	"bufio"
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"
)

const asProgram = "REPLENISH_TEST_REQUIRE_OPENGL"

// TestMain lets the tests run Require in a process of its own, which it may end.
func TestMain(m *testing.M) {
	if os.Getenv(asProgram) != "" {
		Require()
		return
	}
	m.Run()
}

func TestRequireIsSilentWithOpenGL(t *testing.T) {
	if output, status := require(t, startDisplay(t)); status != 0 || strings.Contains(output, "Replenish") {
		t.Errorf("status %d, want 0 and no message:\n%s", status, output)
	}
}

func TestRequireSaysWhatIsMissingAndTheWayOut(t *testing.T) {
	for cause, display := range map[string]string{
		"lacks OpenGL 2.1":    startDisplay(t, "-extension", "GLX"),
		"there is no display": "",
	} {
		output, status := require(t, display)
		if status != 1 || !strings.Contains(output, cause) || !strings.Contains(output, "replenish-cli solve") {
			t.Errorf("status %d, want 1 and a message with %q and the command line:\n%s", status, cause, output)
		}
	}
}

func require(t *testing.T, display string) (output string, status int) {
	program := exec.CommandContext(t.Context(), os.Args[0])
	program.Env = append(os.Environ(), asProgram+"=1", "DISPLAY="+display)
	text, err := program.CombinedOutput()
	if program.ProcessState == nil {
		t.Fatal(err)
	}
	return string(text), program.ProcessState.ExitCode()
}

// startDisplay starts an X server on a free display number, and returns its name.
func startDisplay(t *testing.T, options ...string) string {
	server := exec.CommandContext(t.Context(), "Xvfb", append(options, "-displayfd", "1", "-screen", "0", "320x240x24")...)
	server.Cancel = func() error { return server.Process.Signal(syscall.SIGTERM) }
	ready, err := server.StdoutPipe()
	if err != nil {
		t.Fatal(err)
	}
	if err := server.Start(); err != nil {
		t.Fatalf("%v (make test installs Xvfb)", err)
	}
	t.Cleanup(func() { _ = server.Wait() })
	number, err := bufio.NewReader(ready).ReadString('\n')
	if err != nil {
		t.Fatalf("Xvfb did not start: %v", err)
	}
	return ":" + strings.TrimSpace(number)
}
