; Installs for one user, with no administrator. build.sh defines VERSION, FILES (the folder to install), ICON, OUTPUT
; and REMOVALS (a Delete or RMDir for each installed file and folder, so that nothing else is ever removed).

Target amd64-unicode
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma
!include MUI2.nsh
!include WinVer.nsh

!define NAME "P2E-VQ Explorer"
!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\p2evq"
!define CLASSES "Software\Classes"
!define PROGRAM "$INSTDIR\p2evq-explorer.exe"
Name "${NAME}"
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\${NAME}"
InstallDirRegKey HKCU "${UNINSTALL_KEY}" InstallLocation

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_FINISHPAGE_RUN "${PROGRAM}"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE German
!insertmacro MUI_LANGUAGE SimpChinese

LangString TooOld ${LANG_ENGLISH} "${NAME} needs 64-bit Windows 10, version 1903 or later."
LangString TooOld ${LANG_GERMAN} "${NAME} braucht Windows 10 mit 64 Bit, Version 1903 oder neuer."
LangString TooOld ${LANG_SIMPCHINESE} "${NAME} 需要 64 位 Windows 10 版本 1903 或更高版本。"
LangString InUse ${LANG_ENGLISH} "${NAME} is running. Close it and try again."
LangString InUse ${LANG_GERMAN} "${NAME} läuft noch. Schließen Sie das Programm und versuchen Sie es erneut."
LangString InUse ${LANG_SIMPCHINESE} "${NAME} 正在运行。请将其关闭后重试。"

; A library that is loaded cannot be opened for writing, and both programs load this one.
!macro RequireClosed
    ${If} ${FileExists} "$INSTDIR\Qt6Core.dll"
        ClearErrors
        FileOpen $0 "$INSTDIR\Qt6Core.dll" a
        ${If} ${Errors}
            MessageBox MB_ICONSTOP "$(InUse)" /SD IDOK
            Abort
        ${EndIf}
        FileClose $0
    ${EndIf}
!macroend

!macro RefreshFileTypes
    System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

Section
    ; Older versions ignore the manifest's UTF-8.
    ${IfNot} ${AtLeastBuild} 18362
        MessageBox MB_ICONSTOP "$(TooOld)" /SD IDOK
        Abort
    ${EndIf}
    !insertmacro RequireClosed
    SetOutPath "$INSTDIR"
    File /r "${FILES}/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    SetOutPath "$DOCUMENTS"  ; Where the menu entry starts, and so where file dialogs first open.
    CreateShortcut "$SMPROGRAMS\${NAME}.lnk" "${PROGRAM}"

    WriteRegStr HKCU "${CLASSES}\.p2case" "" p2evq.case
    WriteRegStr HKCU "${CLASSES}\p2evq.case" "" "P2E-VQ case"
    WriteRegStr HKCU "${CLASSES}\p2evq.case\DefaultIcon" "" "${PROGRAM},0"
    WriteRegStr HKCU "${CLASSES}\p2evq.case\shell\open\command" "" '"${PROGRAM}" "%1"'
    !insertmacro RefreshFileTypes

    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayName "${NAME}"
    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayIcon "${PROGRAM}"
    WriteRegStr HKCU "${UNINSTALL_KEY}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegStr HKCU "${UNINSTALL_KEY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoModify 1
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoRepair 1
SectionEnd

Section Uninstall
    !insertmacro RequireClosed
    Delete "$INSTDIR\uninstall.exe"
    !include "${REMOVALS}"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\${NAME}.lnk"

    ReadRegStr $0 HKCU "${CLASSES}\.p2case" ""
    ${If} $0 == p2evq.case
        DeleteRegKey HKCU "${CLASSES}\.p2case"
    ${EndIf}
    DeleteRegKey HKCU "${CLASSES}\p2evq.case"
    DeleteRegKey HKCU "${UNINSTALL_KEY}"
    !insertmacro RefreshFileTypes
SectionEnd
