Option Explicit
Option Private Module

' What every KANEPE_* wrapper calls. Nothing but a number, text that Python meant as the result, or an
' error value may leave here: a cell that shows a message would pass the test "capacity > demand".

Public Function KanepeResult(ByVal cellName As String, ByVal given As Variant) As Variant
    On Error GoTo failed
    KanepeResult = FromPython(cellName, given)
    Exit Function
failed:
    KanepeResult = CVErr(xlErrValue)
End Function

' KANEPE_CHECK explains failures, so it alone gives this one as text.
Public Function KanepeCheck(ByVal functionName As Variant, ByVal rest As Variant) As Variant
    Dim given() As Variant, i As Long, cause As String, corner As String
    On Error GoTo failed
    ReDim given(0 To UBound(rest) - LBound(rest) + 1)
    given(0) = ValueOf(functionName)
    For i = LBound(rest) To UBound(rest)
        given(i - LBound(rest) + 1) = ValueOf(rest(i))
    Next i
    If UBound(rest) >= LBound(rest) Then corner = KanepeCorner(rest(LBound(rest)))
    KanepeCheck = FromPython("KANEPE_CHECK" & corner, given)
    Exit Function
failed:
    cause = Err.Description
    KanepeCheck = KanepeSetting("failure") & " " & Left$(cause, 1000)
End Function

' Where a range starts, such as @5,2 for B5, so that a message about a schedule names the user's own cells.
Public Function KanepeCorner(Optional ByVal table As Variant) As String
    On Error Resume Next
    If IsObject(table) Then KanepeCorner = "@" & CStr(table.Row) & "," & CStr(table.Column)
End Function

Private Function FromPython(ByVal cellName As String, ByVal given As Variant) As Variant
    Dim sent() As Variant, i As Long
    ReDim sent(0 To UBound(given) - LBound(given) + 2)
    sent(0) = KanepeSetting("lang")
    sent(1) = cellName
    For i = LBound(given) To UBound(given)
        sent(i - LBound(given) + 2) = ValueOf(given(i))
    Next i
    FromPython = AsCells(KanepeAsk(sent))
End Function

' Python gets values, so it never calls back into Excel. Value2 neither makes dates nor rounds money.
Private Function ValueOf(Optional ByVal argument As Variant) As Variant
    If IsMissing(argument) Then
        ValueOf = Empty
    ElseIf Not IsObject(argument) Then
        ValueOf = argument
    ElseIf argument.Areas.Count > 1 Then
        ValueOf = CVErr(xlErrValue)
    Else
        ValueOf = argument.Value2
    End If
End Function

' xlwings hands back one cell as a value, one row as a list, and anything else as a table.
Private Function AsCells(ByVal answer As Variant) As Variant
    Dim i As Long, j As Long
    If Not IsArray(answer) Then
        answer = AsCell(answer)
    ElseIf IsTable(answer) Then
        For j = LBound(answer, 2) To UBound(answer, 2)
            For i = LBound(answer, 1) To UBound(answer, 1)
                answer(i, j) = AsCell(answer(i, j))
            Next i
        Next j
    Else
        For i = LBound(answer) To UBound(answer)
            answer(i) = AsCell(answer(i))
        Next i
    End If
    AsCells = answer
End Function

Private Function AsCell(ByVal answer As Variant) As Variant
    Select Case VarType(answer)
        Case vbDouble, vbString
            AsCell = answer
        Case vbLong
            AsCell = CVErr(answer)
        Case Else
            AsCell = CVErr(xlErrValue)
    End Select
End Function

Private Function IsTable(ByRef answer As Variant) As Boolean
    On Error GoTo oneRow
    IsTable = UBound(answer, 2) >= LBound(answer, 2)
    Exit Function
oneRow:
    IsTable = False
End Function
