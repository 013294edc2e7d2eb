; Installs Fugenwerk for the current user, without administrator's rights. /S installs silently.
; installer/build.py defines VERSION, PROGRAM, ICON and OUTPUT.
Unicode true
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma
Name "Fugenwerk ${VERSION}"
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\Fugenwerk"

!include MUI2.nsh
!include LogicLib.nsh
!define WINDOW "$INSTDIR\fugenwerk-window.exe"
!define CLASSES "Software\Classes"
!define APP_PATH "Software\Microsoft\Windows\CurrentVersion\App Paths\fugenwerk.exe"
!define UNINSTALL "Software\Microsoft\Windows\CurrentVersion\Uninstall\Fugenwerk"
!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_FINISHPAGE_RUN "${WINDOW}"

!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE German

LangString FileType ${LANG_ENGLISH} "Fugenwerk project"
LangString FileType ${LANG_GERMAN} "Fugenwerk-Projekt"
LangString Running ${LANG_ENGLISH} "Fugenwerk is running. Close it first."
LangString Running ${LANG_GERMAN} "Fugenwerk läuft noch. Bitte beenden Sie es zuerst."

; A running program's file cannot be deleted, so nothing else is touched until both are gone.
!macro RemoveProgram
    ${Do}
        ClearErrors
        Delete "${WINDOW}"
        ${IfNot} ${Errors}
            Delete "$INSTDIR\fugenwerk.exe"
            ${IfNot} ${Errors}
                ${Break}
            ${EndIf}
        ${EndIf}
        ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(Running)" /SD IDCANCEL IDCANCEL`
            Abort
        ${EndIf}
    ${Loop}
    RMDir /r "$INSTDIR\_internal"
    RMDir /r "$INSTDIR\licences"
!macroend

!macro TellExplorer
    System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

Section
    !insertmacro RemoveProgram
    SetOutPath "$INSTDIR"
    File /r "${PROGRAM}\*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    SetOutPath "$DOCUMENTS"
    CreateShortcut "$SMPROGRAMS\Fugenwerk.lnk" "${WINDOW}"

    WriteRegStr HKCU "${CLASSES}\.fwk" "" "Fugenwerk.Project"
    WriteRegStr HKCU "${CLASSES}\Fugenwerk.Project" "" "$(FileType)"
    WriteRegStr HKCU "${CLASSES}\Fugenwerk.Project\DefaultIcon" "" "${WINDOW},0"
    WriteRegStr HKCU "${CLASSES}\Fugenwerk.Project\shell\open\command" "" '"${WINDOW}" "%1"'
    WriteRegStr HKCU "${APP_PATH}" "" "$INSTDIR\fugenwerk.exe"
    WriteRegStr HKCU "${UNINSTALL}" DisplayName "Fugenwerk"
    WriteRegStr HKCU "${UNINSTALL}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${UNINSTALL}" DisplayIcon "${WINDOW}"
    WriteRegStr HKCU "${UNINSTALL}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${UNINSTALL}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegStr HKCU "${UNINSTALL}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
    WriteRegDWORD HKCU "${UNINSTALL}" NoModify 1
    WriteRegDWORD HKCU "${UNINSTALL}" NoRepair 1
    !insertmacro TellExplorer
SectionEnd

; Projects, settings and drafts stay.
Section Uninstall
    !insertmacro RemoveProgram
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    RMDir /r "$LOCALAPPDATA\fugenwerk\matplotlib" ; the index of fonts
    RMDir "$LOCALAPPDATA\fugenwerk" ; only if it holds no drafts
    Delete "$SMPROGRAMS\Fugenwerk.lnk"
    ReadRegStr $0 HKCU "${CLASSES}\.fwk" ""
    ${If} $0 == "Fugenwerk.Project"
        DeleteRegKey HKCU "${CLASSES}\.fwk"
    ${EndIf}
    DeleteRegKey HKCU "${CLASSES}\Fugenwerk.Project"
    DeleteRegKey HKCU "${APP_PATH}"
    DeleteRegKey HKCU "${UNINSTALL}"
    !insertmacro TellExplorer
SectionEnd
