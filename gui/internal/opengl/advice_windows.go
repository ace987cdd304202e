package opengl

import "golang.org/x/sys/windows"

func advice() string {
	return `Replenish cannot open its window, because it needs OpenGL 2.1 and this computer does not offer it. That is common over remote desktop and in virtual machines.

Any one of these will help:

1. Start Replenish at the computer itself, or update the graphics driver.

2. Put the software OpenGL of Mesa3D for Windows (the 64-bit opengl32.dll and the DLLs that come with it) in the folder of replenish.exe. That needs no administrator rights.

3. Plan without the window. In a Command Prompt in that folder, type:
    replenish-cli solve "your workbook.xlsx"`
}

// alert shows a message box, because a windowed program has no console.
func alert(message string) {
	text, err := windows.UTF16PtrFromString(message)
	if err != nil {
		return
	}
	// If even this fails, there is no other way to reach the user.
	_, _ = windows.MessageBox(0, text, windows.StringToUTF16Ptr("Replenish needs OpenGL"),
		windows.MB_OK|windows.MB_ICONERROR|windows.MB_SETFOREGROUND)
}
