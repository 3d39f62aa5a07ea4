// Makes levels through P/Invoke. In Unity, put this file among the scripts and libgridloom.so in Assets/Plugins.
using System;
using System.Collections.Generic;
using System.Runtime.InteropServices;

namespace Gridloom {

[StructLayout(LayoutKind.Sequential)]
public struct Value {
  [MarshalAs(UnmanagedType.LPUTF8Str)] public string Symbol;
  [MarshalAs(UnmanagedType.LPUTF8Str)] public string Name;
  public uint Color;
  public bool Solid;
}

[StructLayout(LayoutKind.Sequential)]
public struct Entity {
  [MarshalAs(UnmanagedType.LPUTF8Str)] public string Type;
  public int X, Y, Z, Width, Height;
}

public sealed class Level {
  public readonly int Width, Height, Depth;
  public readonly List<Entity> Entities;
  readonly List<Value> legend;
  readonly byte[] cells;

  public Value this[int x, int y, int z = 0] => legend[cells[x + Width * (y + Height * z)]];

  /// Throws InvalidOperationException with gridloom's message.
  public static Level Make(string modelName, int seed, int width, int height, IDictionary<string, string> parameters) {
    IntPtr error = IntPtr.Zero;
    IntPtr options = gridloom_options_new();
    gridloom_options_set_size(options, width, height, 1);
    foreach (KeyValuePair<string, string> parameter in parameters) {
      gridloom_options_set_param(options, parameter.Key, parameter.Value);
    }
    IntPtr model = gridloom_model_load(modelName, options, ref error);
    IntPtr run = gridloom_run_new(model, seed, options, ref error);
    gridloom_run_finish(run, ref error);
    IntPtr level = gridloom_run_level(run, ref error);
    try {
      if (error == IntPtr.Zero) return new Level(level);
      throw new InvalidOperationException(Marshal.PtrToStringUTF8(gridloom_error_message(error)));
    } finally {
      gridloom_level_free(level);
      gridloom_run_free(run);
      gridloom_model_free(model);
      gridloom_options_free(options);
      gridloom_error_free(error);
    }
  }

  Level(IntPtr level) {
    Width = gridloom_level_width(level);
    Height = gridloom_level_height(level);
    Depth = gridloom_level_depth(level);
    cells = new byte[Width * Height * Depth];
    Marshal.Copy(gridloom_level_cells(level), cells, 0, cells.Length);
    legend = ReadAll<Value>(index => gridloom_level_value(level, index));
    Entities = ReadAll<Entity>(index => gridloom_level_entity(level, index));
  }

  static List<T> ReadAll<T>(Func<UIntPtr, IntPtr> itemAt) {
    var items = new List<T>();
    for (IntPtr item; (item = itemAt((UIntPtr)items.Count)) != IntPtr.Zero;) items.Add(Marshal.PtrToStructure<T>(item));
    return items;
  }

  const string Library = "gridloom";
  const UnmanagedType Utf8 = UnmanagedType.LPUTF8Str;

  // Text comes back as IntPtr, since the marshaller would free a string that is not its own.
  [DllImport(Library)] static extern IntPtr gridloom_error_message(IntPtr error);
  [DllImport(Library)] static extern void gridloom_error_free(IntPtr error);
  [DllImport(Library)] static extern IntPtr gridloom_options_new();
  [DllImport(Library)] static extern void gridloom_options_set_size(IntPtr options, int width, int height, int depth);
  [DllImport(Library)] static extern void gridloom_options_set_param(
      IntPtr options, [MarshalAs(Utf8)] string name, [MarshalAs(Utf8)] string value);
  [DllImport(Library)] static extern void gridloom_options_free(IntPtr options);
  [DllImport(Library)] static extern IntPtr gridloom_model_load(
      [MarshalAs(Utf8)] string pathOrName, IntPtr options, ref IntPtr error);
  [DllImport(Library)] static extern void gridloom_model_free(IntPtr model);
  [DllImport(Library)] static extern IntPtr gridloom_run_new(IntPtr model, int seed, IntPtr options, ref IntPtr error);
  [DllImport(Library)] static extern int gridloom_run_finish(IntPtr run, ref IntPtr error);
  [DllImport(Library)] static extern IntPtr gridloom_run_level(IntPtr run, ref IntPtr error);
  [DllImport(Library)] static extern void gridloom_run_free(IntPtr run);
  [DllImport(Library)] static extern int gridloom_level_width(IntPtr level);
  [DllImport(Library)] static extern int gridloom_level_height(IntPtr level);
  [DllImport(Library)] static extern int gridloom_level_depth(IntPtr level);
  [DllImport(Library)] static extern IntPtr gridloom_level_cells(IntPtr level);
  [DllImport(Library)] static extern IntPtr gridloom_level_value(IntPtr level, UIntPtr value);
  [DllImport(Library)] static extern IntPtr gridloom_level_entity(IntPtr level, UIntPtr index);
  [DllImport(Library)] static extern void gridloom_level_free(IntPtr level);
}

}
