Option Explicit
Option Private Module

' Starts Python through xlwings' DLL, with the command on this add-in's sheet and no other setting.
' xlwings' own XLPy needs an active workbook, lets that workbook name the program to run, and starts a
' Python for each workbook.

Private Declare PtrSafe Function LoadLibraryW Lib "kernel32" (ByVal fileName As LongPtr) As LongPtr

Private Const SECONDS_BEFORE_RETRY As Long = 20
Private Const START_SERVER As Long = 1
Private Const END_SERVER As Long = -1
Private libraryLoaded As Boolean
Private started As Boolean
Private abandoned As Long
Private retryAt As Date
Private lastFailure As String
Private settingsTable As Variant

' A Python that has died is replaced, once for each call.
Public Function KanepeAsk(ByRef sent As Variant) As Variant
    Dim server As Variant, answer As Variant, attempt As Long, hadStarted As Boolean
    ' Otherwise every cell of a workbook would wait for its own failed start.
    If Now < retryAt Then Err.Raise 1000, "kanepe-xl", lastFailure
    For attempt = 1 To 2
        If Reached(server) Then
            If Answered(server, sent, answer) Then
                KanepeAsk = answer
                Exit Function
            End If
            ' COM has many codes for a dead server. One that answers an empty call is alive.
            If Answered(server, Array("en", ""), answer) Then Err.Raise 1000, "kanepe-xl", lastFailure
        End If
        hadStarted = started
        Abandon
        If Not hadStarted Then Exit For
    Next attempt
    retryAt = DateAdd("s", SECONDS_BEFORE_RETRY, Now)
    Err.Raise 1000, "kanepe-xl", lastFailure
End Function

Private Function Reached(ByRef server As Variant) As Boolean
    Dim found As Variant
    On Error GoTo failed
    If Not libraryLoaded Then LoadXlwingsLibrary
    If XLPyDLLActivateAuto(found, StartCommand(), START_SERVER) <> 0 Then
        lastFailure = CStr(found)
        Exit Function
    End If
    Set server = found
    started = True
    Reached = True
    Exit Function
failed:
    lastFailure = Err.Description
End Function

Private Function Answered(ByRef server As Variant, ByVal sent As Variant, ByRef answer As Variant) As Boolean
    On Error GoTo failed
    answer = server.CallUDF("kanepe_udfs.bridge", "calculate", sent)
    Answered = True
    Exit Function
failed:
    lastFailure = Err.Description
End Function

Private Sub Abandon()
    Dim unused As Variant
    On Error Resume Next
    XLPyDLLActivateAuto unused, StartCommand(), END_SERVER
    started = False
    abandoned = abandoned + 1
End Sub

' The DLL keeps one class id for each command, and COM may still tie that id to the dead Python.
' So each new Python gets a command of its own, with a number that it ignores.
Private Function StartCommand() As String
    StartCommand = KanepeSetting("command")
    If abandoned > 0 Then StartCommand = KanepeSetting("command") & " " & CStr(abandoned)
End Function

' Once the DLL is loaded, xlwings' Declare finds it by its bare name. Failing that, Windows searches the PATH.
Private Sub LoadXlwingsLibrary()
    Dim folder As Variant, fileName As String, fullName As String
    #If Win64 Then
        fileName = "xlwings64-" & XLWINGS_VERSION & ".dll"
    #Else
        fileName = "xlwings32-" & XLWINGS_VERSION & ".dll"
    #End If
    For Each folder In Split(KanepeSetting("dll_folders"), "|")
        fullName = folder & "\" & fileName
        If LoadLibraryW(StrPtr(fullName)) <> 0 Then
            libraryLoaded = True
            Exit Sub
        End If
    Next folder
End Sub

' The settings are on a sheet because a module cannot hold Greek. CurrentRegion would not find them:
' it does not work in a call from a cell.
Public Function KanepeSetting(ByVal key As String) As String
    Dim i As Long
    If IsEmpty(settingsTable) Then settingsTable = ThisWorkbook.Worksheets(1).Range("A1:B20").Value2
    For i = 1 To UBound(settingsTable, 1)
        If settingsTable(i, 1) = key Then KanepeSetting = CStr(settingsTable(i, 2))
    Next i
End Function
