#nullable enable
using System;
using System.Collections.Generic;
using System.Linq;
using static Gridloom.Native;

namespace Gridloom {

public enum Severity { Error, Warning, Note }

/// <summary>One finding. The file is empty, and the line and column are 0, where there are none.</summary>
public sealed class Diagnostic {
  public readonly string Message, File;
  public readonly int Line, Column;
  public readonly Severity Severity;
  readonly string text;

  internal Diagnostic(IntPtr fields) {
    (text, Message, File) = (TextField(fields, 0), TextField(fields, 1), TextField(fields, 2));
    (Line, Column, Severity) = (IntField(fields, 3, 0), IntField(fields, 3, 1), (Severity)IntField(fields, 3, 2));
  }

  /// <summary>As a compiler would print it.</summary>
  public override string ToString() => text;
}

/// <summary>A bad model, file or option, or a run that has failed. The place is that of the first error.</summary>
public sealed class GridloomException : Exception {
  /// <summary>Why a run has failed, as --json names it. Anything else is "error".</summary>
  public readonly string Cause;
  public readonly IReadOnlyList<Diagnostic> Diagnostics;

  internal GridloomException(string message, string cause, IReadOnlyList<Diagnostic> diagnostics)
      : base(message) => (Cause, Diagnostics) = (cause, diagnostics);

  public string File => First?.File ?? "";
  public int Line => First?.Line ?? 0;
  public int Column => First?.Column ?? 0;

  Diagnostic? First => Diagnostics.FirstOrDefault(each => each.Severity == Severity.Error);
}

}
