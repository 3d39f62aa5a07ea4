#nullable enable
using System;
using System.Collections.Generic;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using static Gridloom.Native;

namespace Gridloom {

/// <summary>What a model's param element declares.</summary>
public sealed class Parameter {
  /// <summary>The type is "number", "integer", "flag" or "text", and the default is as for --set.</summary>
  public readonly string Name, Type, Default, Help;
  /// <summary>Infinite where there is no bound.</summary>
  public readonly double Min, Max;
  public readonly IReadOnlyList<string> Choices;

  internal Parameter(IntPtr fields) {
    double Bound(int index) => BitConverter.Int64BitsToDouble(Marshal.ReadInt64(fields, 6 * IntPtr.Size + 8 * index));
    (Name, Default, Help, Type) =
        (TextField(fields, 0), TextField(fields, 1), TextField(fields, 3), TextField(fields, 4));
    IntPtr choices = Marshal.ReadIntPtr(fields, 5 * IntPtr.Size);
    Choices = Items(index => Marshal.ReadIntPtr(choices, (int)index * IntPtr.Size), Text);
    (Min, Max) = (Bound(0), Bound(1));
  }
}

/// <summary>A loaded program with its parameters set. Threads can share it.</summary>
public sealed class Model : IDisposable {
  public readonly string Name, Description;
  /// <summary>The size of a run that asks for none.</summary>
  public readonly int Width, Height, Depth;
  public readonly IReadOnlyList<Parameter> Parameters;
  /// <summary>The values of the starting grid.</summary>
  public readonly IReadOnlyList<Value> Legend;
  public readonly IReadOnlyList<Diagnostic> Warnings;
  internal readonly Handle Handle;

  Model(Options options, IReadOnlyDictionary<string, object>? parameters, Fallible<IntPtr> load) {
    foreach (var (name, value) in parameters ?? new Dictionary<string, object>()) {
      string text =
          value is bool flag ? (flag ? "true" : "false") : Convert.ToString(value, CultureInfo.InvariantCulture);
      gridloom_options_set_param(options.Handle, Utf8(name), Utf8(text));
    }
    Handle = new Handle(options.Callbacks.Checked(load), gridloom_model_free, options.Callbacks);
    IntPtr info = gridloom_model_get_info(Handle);
    (Name, Description) = (TextField(info, 0), TextField(info, 1));
    (Width, Height, Depth) = (IntField(info, 2, 0), IntField(info, 2, 1), IntField(info, 2, 2));
    Parameters = Items(index => gridloom_model_param(Handle, index), fields => new Parameter(fields));
    Legend = Items(index => gridloom_model_value(Handle, index), fields => new Value(fields));
    Warnings = options.Callbacks.Warnings;
  }

  public static IReadOnlyList<string> BuiltIn => Items(gridloom_built_in_model, Text);

  /// <summary>
  /// Loads a file or a built-in model. `files` takes the place of the disk: it gives the bytes at a path, or null. A
  /// model that is 3D without saying so needs its size here.
  /// </summary>
  public static Model Load(string pathOrName, IReadOnlyDictionary<string, object>? parameters = null,
                           Func<string, byte[]?>? files = null, int width = 0, int height = 0, int depth = 1,
                           TimeSpan? timeout = null) {
    using var options = new Options(files).ForRun(width, height, depth, new RunOptions { Timeout = timeout });
    return new Model(options, parameters,
                     (ref IntPtr error) => gridloom_model_load(Utf8(pathOrName), options.Handle, ref error));
  }

  /// <summary>Loads XML. `name` stands for its file in messages, and among `files`.</summary>
  public static Model Parse(string xml, IReadOnlyDictionary<string, object>? parameters = null,
                            Func<string, byte[]?>? files = null, int width = 0, int height = 0, int depth = 1,
                            string name = "model", TimeSpan? timeout = null) {
    using var options = new Options(files).ForRun(width, height, depth, new RunOptions { Timeout = timeout });
    byte[] bytes = Encoding.UTF8.GetBytes(xml);
    return new Model(options, parameters,
                     (ref IntPtr error) =>
                         gridloom_model_parse(bytes, (UIntPtr)bytes.Length, Utf8(name), options.Handle, ref error));
  }

  /// <summary>Makes a level, or throws GridloomException. By default the seed is fresh, and the size the
  /// model's.</summary>
  public Level Run(Seed? seed = null, int width = 0, int height = 0, int depth = 1, RunOptions? options = null) {
    using Run run = Start(seed, width, height, depth, options);
    return run.Finish();
  }

  /// <summary>As Run(), but plays no turn yet.</summary>
  public Run Start(Seed? seed = null, int width = 0, int height = 0, int depth = 1, RunOptions? options = null) {
    using var native = new Options().ForRun(width, height, depth, options);
    return new Run(Handle, (seed ?? Seed.Fresh()).Value, native);
  }

  /// <summary>Saves a run as "maze.gif", or as "frames/{frame}.png". The rest is as --frames, --every, --fps and
  /// --panel.</summary>
  public void Record(string path, Seed? seed = null, int width = 0, int height = 0, int depth = 1,
                     RunOptions? options = null, Look? look = null, int frames = 0, long every = 0, double fps = 0,
                     bool panel = false) {
    using var native = Options.ForSaving(look).ForRun(width, height, depth, options);
    gridloom_options_set_recording(native.Handle, frames, every, fps, panel ? 1 : 0);
    native.Callbacks.Checked((ref IntPtr error) => gridloom_record(Handle, (seed ?? Seed.Fresh()).Value, Utf8(path),
                                                                   native.Handle, ref error));
  }

  /// <summary>The level with the greatest measure, or the least, among that many seeds. It uses all cores.</summary>
  public Level BestOf(int candidates, string by, Seed? seed = null, int width = 0, int height = 0, int depth = 1,
                      RunOptions? options = null, bool least = false) {
    using var native = new Options().ForRun(width, height, depth, options);
    gridloom_options_set_jobs(native.Handle, 0);
    int best = (seed ?? Seed.Fresh()).Value;
    native.Callbacks.Checked((ref IntPtr error) => gridloom_best_of(Handle, ref best, candidates, Utf8(by),
                                                                    least ? 1 : 0, native.Handle, ref error));
    return Run(best, width, height, depth, options);
  }

  /// <summary>A level to start from. The cells are indices into the legend.</summary>
  public Level NewLevel(byte[] cells, int width, int height, int depth = 1) {
    if (cells.Length != (double)width * height * depth) throw new ArgumentException("the cells do not fit the size");
    return new Level(Checked((ref IntPtr error) => gridloom_level_new(Handle, width, height, depth, cells, ref error)),
                     Array.Empty<Diagnostic>());
  }

  public void Dispose() => Handle.Dispose();
}

}
