package main

import (
	"bufio"
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// patience is how long any one step may take on a slow, busy machine.
const patience = 4 * time.Minute

// screen is a display of the test's own, with the app on it.
type screen struct {
	t      *testing.T
	env    []string
	window string
	ended  chan struct{}
	exit   error // how the app ended
}

func newScreen(t *testing.T, home string) *screen {
	server := exec.CommandContext(t.Context(), "Xvfb", "-displayfd", "1", "-screen", "0", "1280x720x24", "-nolisten", "tcp", "-noreset")
	server.Cancel = func() error { return server.Process.Signal(os.Interrupt) } // so that it removes its socket
	output, err := server.StdoutPipe()
	if err == nil {
		err = server.Start()
	}
	if err != nil {
		t.Fatalf("this test needs Xvfb and xdotool, which make test installs: %v", err)
	}
	t.Cleanup(func() { _ = server.Wait() })
	number, err := bufio.NewReader(output).ReadString('\n')
	if err != nil {
		t.Fatalf("Xvfb did not start: %v", err)
	}
	return &screen{t: t, env: append(os.Environ(),
		"DISPLAY=:"+strings.TrimSpace(number), "WAYLAND_DISPLAY=", "LC_ALL=C.UTF-8", "HOME="+home, "XDG_CONFIG_HOME="+home, "XDG_CACHE_HOME="+home)}
}

func (s *screen) start(program string, arguments ...string) {
	app := exec.CommandContext(s.t.Context(), program, arguments...)
	app.Env, app.Stderr = s.env, s.t.Output()
	if err := app.Start(); err != nil {
		s.t.Fatal(err)
	}
	s.ended = make(chan struct{})
	go func() {
		s.exit = app.Wait()
		close(s.ended)
	}()
	s.t.Cleanup(func() { <-s.ended })
	s.window = s.xdotool("search", "--sync", "--onlyvisible", "--limit", "1", "--name", "Replenish$")
	s.xdotool("windowfocus", "--sync", s.window)
}

func (s *screen) xdotool(arguments ...string) string {
	s.t.Helper()
	ctx, cancel := context.WithTimeout(s.t.Context(), patience)
	defer cancel()
	command := exec.CommandContext(ctx, "xdotool", arguments...)
	command.Env = s.env
	output, err := command.Output()
	if err != nil {
		s.t.Fatalf("xdotool %q: %v", arguments, err)
	}
	return strings.TrimSpace(string(output))
}

// await waits for the window's title, which follows the state of the app.
func (s *screen) await(want string) {
	s.t.Helper()
	for deadline := time.Now().Add(patience); ; time.Sleep(100 * time.Millisecond) {
		if title := s.xdotool("getwindowname", s.window); title == want {
			return
		} else if time.Now().After(deadline) {
			s.t.Fatalf("the title is %q, not %q", title, want)
		}
	}
}

func TestTheRealWindowExportsAPlanThatCheckAccepts(t *testing.T) {
	folder := t.TempDir()
	if output, err := exec.Command("go", "build", "-o", folder, ".", "./cmd/replenish-cli").CombinedOutput(); err != nil {
		t.Fatalf("go build: %v\n%s", err, output)
	}
	s := newScreen(t, folder)
	s.start(filepath.Join(folder, "replenish"))
	s.xdotool("key", "Right", "Return") // Try the sample
	s.await("sample.xlsx - Replenish")
	s.xdotool("key", "ctrl+3", "Up", "Return") // Solve, Quick
	s.await("sample.xlsx - Plan not exported - Replenish")
	s.xdotool("key", "ctrl+5", "Right", "Down", "ctrl+6", "ctrl+7", "ctrl+8", "ctrl+4", "ctrl+e")
	s.xdotool("type", "week 9")
	s.xdotool("key", "Return")
	s.await("sample.xlsx - Replenish")

	check := exec.Command(filepath.Join(folder, "replenish-cli"), "check", "sample.xlsx", filepath.Join(folder, "week 9.xlsx"))
	if output, err := check.CombinedOutput(); err != nil {
		t.Errorf("check: %v\n%s", err, output)
	}
	s.xdotool("key", "ctrl+q")
	select {
	case <-s.ended:
		if s.exit != nil {
			t.Errorf("the app ended with %v", s.exit)
		}
	case <-time.After(patience):
		t.Error("the app did not close")
	}
}
