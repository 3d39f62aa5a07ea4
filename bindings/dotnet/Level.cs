#nullable enable
using System;
using System.Collections.Generic;
using System.Linq;
using System.Text;
using static Gridloom.Native;

namespace Gridloom {

/// <summary>What one cell value stands for.</summary>
public sealed class Value {
  public readonly string Symbol, Name;
  /// <summary>0xRRGGBB</summary>
  public readonly int Color;
  public readonly bool Solid;

  internal Value(IntPtr fields) => (Symbol, Name, Color, Solid) = (TextField(fields, 0), TextField(fields, 1),
                                                                   IntField(fields, 2, 0), IntField(fields, 2, 1) != 0);
}

/// <summary>A thing that stands in a level. The width and height are 0 unless it covers an area.</summary>
public sealed class Entity {
  public readonly string Type;
  public readonly int X, Y, Z, Width, Height;
  /// <summary>Each is a bool, a double, a string, or a List or Dictionary of such objects.</summary>
  public readonly IReadOnlyDictionary<string, object> Properties;

  internal Entity(Dictionary<string, object> data) {
    int Number(string name) => Json.Int(data.GetValueOrDefault(name));
    (Type, X, Y, Z, Width, Height) =
        ((string)data["type"], Number("x"), Number("y"), Number("z"), Number("width"), Number("height"));
    Properties = (Dictionary<string, object>)data["properties"];
  }
}

/// <summary>A grid with its entities. Its fields stay valid once it has been disposed of.</summary>
public sealed class Level : IDisposable {
  public readonly int Seed, Width, Height, Depth;
  public readonly IReadOnlyList<Value> Legend;
  public readonly IReadOnlyList<Entity> Entities;
  public readonly IReadOnlyDictionary<string, object> Meta;
  /// <summary>Those of the run that made it, or of the file that it was read from.</summary>
  public readonly IReadOnlyList<Diagnostic> Warnings;
  internal readonly Handle Handle;
  readonly byte[] cells;

  internal Level(IntPtr level, IEnumerable<Diagnostic> warnings) {
    Handle = new Handle(level, gridloom_level_free);
    var data = Json.Parse(TakeText((ref IntPtr error) => gridloom_level_data(Handle, ref error)));
    int[] size = ((List<object>)data["size"]).Select(Json.Int).ToArray();
    (Seed, Width, Height, Depth) = (Json.Int(data["seed"]), size[0], size[1], size[2]);
    Legend = Items(index => gridloom_level_value(Handle, index), fields => new Value(fields));
    Entities = Json.ListOf(data["entities"], entity => new Entity(entity));
    Meta = (Dictionary<string, object>)data["meta"];
    Warnings = warnings.ToList();
    cells = Bytes(gridloom_level_cells(Handle), Width * Height * Depth);
    GC.KeepAlive(Handle);
  }

  /// <summary>Reads any format that --start does, from the disk or else through `files`. A model lends its legend, and
  /// a size settles an ambiguous file.</summary>
  public static Level Load(string path, Model? model = null, Func<string, byte[]?>? files = null, int width = 0,
                           int height = 0, int depth = 1, Look? look = null, IEnumerable<string>? gridLayers = null) {
    using var options = new Options(files).ForRun(width, height, depth, null).ForLook(look);
    foreach (string name in gridLayers ?? Array.Empty<string>())
      gridloom_options_add_grid_layer(options.Handle, Utf8(name));
    return new Level(
        options.Callbacks.Checked((ref IntPtr error) => gridloom_level_read(Utf8(path), model?.Handle ?? Handle.None,
                                                                            options.Handle, ref error)),
        options.Callbacks.Warnings);
  }

  /// <summary>Indices into the legend: x fastest, then y, then z.</summary>
  public ReadOnlySpan<byte> Cells => cells;

  public Value this[int x, int y, int z = 0] =>
      (uint)x < Width && (uint)y < Height && (uint)z < Depth
          ? Legend[cells[x + Width * (y + Height * z)]]
          : throw new ArgumentOutOfRangeException(null, $"{x}, {y}, {z} lies outside the level");

  /// <summary>A line of symbols per row, and an empty line between two layers.</summary>
  public string Text() => Encoding.UTF8.GetString(Encode(".txt"));

  /// <summary>Its measures, such as dead_ends and solution_length.</summary>
  public IReadOnlyDictionary<string, object> Analyze() =>
      Json.Parse(TakeText((ref IntPtr error) => gridloom_level_analyze(Handle, ref error)));

  /// <summary>Writes the format that the extension names, whole or not at all.</summary>
  public void Save(string path, Look? look = null) {
    using var options = Options.ForSaving(look);
    options.Callbacks.Checked((ref IntPtr error) => gridloom_level_save(Handle, Utf8(path), options.Handle, ref error));
  }

  /// <summary>What Save() would write: that file first, then any that it refers to, such as a map's image.</summary>
  public IReadOnlyList<KeyValuePair<string, byte[]>> Files(string path, Look? look = null) {
    using var options = Options.ForSaving(look);
    return options.Written((ref IntPtr error) => gridloom_level_save(Handle, Utf8(path), options.Handle, ref error));
  }

  /// <summary>The first of Files(), for an extension such as ".png".</summary>
  public byte[] Encode(string extension,
                       Look? look = null) => Files("level." + extension.TrimStart('.'), look)[0].Value;

  public void Dispose() => Handle.Dispose();
}

}
