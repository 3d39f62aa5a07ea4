#nullable enable
using System;
using System.Collections.Generic;
using System.Runtime.ExceptionServices;
using System.Runtime.InteropServices;
using System.Threading;

namespace Gridloom {

/// <summary>IL2CPP looks for an attribute of this name on each method that native code calls.</summary>
[AttributeUsage(AttributeTargets.Method)]
sealed class MonoPInvokeCallbackAttribute : Attribute {
  public MonoPInvokeCallbackAttribute(Type type) {}
}

/// <summary>Leads from the static methods, which alone IL2CPP lets native code call, to a caller's
/// delegates.</summary>
sealed class Callbacks {
  public static readonly Native.Reader Reader = Read;
  public static readonly Native.Logger Logger = Log;
  public static readonly Native.Progress Progress = Report;
  public static readonly Native.Listener Listener = Listen;
  /// <summary>The library copies a file at once, so only the last need stay in place.</summary>
  [ThreadStatic]
  static GCHandle lent;

  public readonly List<Diagnostic> Warnings = new List<Diagnostic>();
  public Func<string, byte[]?>? ReadFile;
  public Action<string>? OnLog;
  public Action<Diagnostic>? OnWarning;
  public Func<long, long, bool>? OnProgress;
  public Action<QuestChange>? OnChange;
  GCHandle self;
  Exception? thrown;

  public Callbacks() => self = GCHandle.Alloc(this, GCHandleType.Weak);
  ~Callbacks() => self.Free();

  public IntPtr User => GCHandle.ToIntPtr(self);

  /// <summary>No exception can pass through the library, so that of a callback is thrown once it has
  /// returned.</summary>
  public T Checked<T>(Native.Fallible<T> function) {
    T result = default !;
    try {
      result = Native.Checked(function);
    } catch (GridloomException) when (thrown != null) {
      // It is only the consequence.
    } finally {
      if (lent.IsAllocated) lent.Free();
    }
    if (Interlocked.Exchange(ref thrown, null) is Exception first) ExceptionDispatchInfo.Throw(first);
    return result;
  }

  static bool Guarded(IntPtr user, Func<Callbacks, bool> work) {
    var callbacks = (Callbacks)GCHandle.FromIntPtr(user).Target;
    try {
      return callbacks.thrown == null && work(callbacks);
    } catch (Exception exception) {
      Interlocked.CompareExchange(ref callbacks.thrown, exception, null);
      return false;
    }
  }

  [MonoPInvokeCallback(typeof(Native.Reader))]
  static IntPtr Read(IntPtr user, IntPtr path, out UIntPtr length) {
    byte[]? bytes = null;
    Guarded(user, callbacks => (bytes = callbacks.ReadFile!(Native.Text(path))) != null);
    length = (UIntPtr)(bytes?.Length ?? 0);
    if (bytes == null) return IntPtr.Zero;
    if (lent.IsAllocated) lent.Free();
    lent = GCHandle.Alloc(bytes, GCHandleType.Pinned);
    return lent.AddrOfPinnedObject();
  }

  [MonoPInvokeCallback(typeof(Native.Logger))]
  static void Log(IntPtr user, IntPtr fields) => Guarded(user, callbacks => {
    var diagnostic = new Diagnostic(fields);
    if (diagnostic.Severity == Severity.Note) {
      callbacks.OnLog?.Invoke(diagnostic.Message);
    } else {
      lock (callbacks.Warnings) callbacks.Warnings.Add(diagnostic);
      callbacks.OnWarning?.Invoke(diagnostic);
    }
    return true;
  });

  [MonoPInvokeCallback(typeof(Native.Progress))]
  static int Report(IntPtr user, long turns,
                    long limit) => Guarded(user, callbacks => callbacks.OnProgress!(turns, limit)) ? 1 : 0;

  [MonoPInvokeCallback(typeof(Native.Listener))]
  static void Listen(IntPtr user, int change, int node, IntPtr name, IntPtr state) => Guarded(user, callbacks => {
    callbacks.OnChange?.Invoke(new QuestChange((QuestChangeKind)change, node, Native.Text(name), Native.Text(state)));
    return true;
  });
}

}
