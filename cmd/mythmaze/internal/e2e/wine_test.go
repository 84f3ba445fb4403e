//go:build linux

package e2e

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

func TestTheWindowsBuildClearsALevelSavesAndContinuesUnderWine(t *testing.T) {
	prefix := os.Getenv("MYTHMAZE_WINEPREFIX")
	if prefix == "" {
		t.Skip("it needs Wine, as .ci/wine sets it up")
	}
	home := t.TempDir()
	program := filepath.Join(home, "mythmaze.exe")
	command := exec.Command("go", "build", "-buildvcs=false", "-o", program, "mythmaze/cmd/mythmaze")
	command.Env = append(os.Environ(), "GOOS=windows")
	if out, err := command.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	data := "XDG_DATA_HOME=Z:" + home + "/.local/share" // a newer Wine passes it on only with WINE before it
	wine := setup{program: "wine", home: home, env: []string{"TERM=", "WINEPREFIX=" + prefix, "WINEDEBUG=-all", data, "WINE" + data}}

	p := wine.start(t, program, "--seed", "5", "--turn-based")
	p.press(route(t, p.code())...)
	p.sees("Level 1 cleared")
	p.press(enter)
	p.sees("Level 2")
	p.press(".", "\x03")
	if p.exitCode() != 0 || savedRun(t, home).State().Level().Code.Depth != 2 {
		t.Fatalf("exit code %d:\n%s", p.exitCode(), p.text())
	}

	p = wine.start(t, program)
	p.sees("Continue")
	p.press(enter)
	p.sees("Paused", "Level 2")
	if p.press("q"); p.exitCode() != 0 {
		t.Errorf("exit code %d", p.exitCode())
	}
}
