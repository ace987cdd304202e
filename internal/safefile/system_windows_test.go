package safefile

import (
	"testing"

	"golang.org/x/sys/windows"
)

func TestAWorkbookOpenInExcelIsLeftAlone(t *testing.T) {
	path := oldFile(t)
	// Excel lets others read an open workbook, and nothing else.
	held, err := windows.CreateFile(windows.StringToUTF16Ptr(path), windows.GENERIC_READ|windows.GENERIC_WRITE,
		windows.FILE_SHARE_READ, nil, windows.OPEN_EXISTING, 0, 0)
	must(t, err)
	wantError(t, Write(path, text("new")), "it is open in Excel")
	must(t, windows.CloseHandle(held))
	wantContent(t, path, "old")
}
