#nullable enable
using System;
using System.Collections.Generic;
using System.Threading;
using static Gridloom.Native;

namespace Gridloom {

public sealed class RunOptions {
  /// <summary>The cells and entities to start from, in the place of a size.</summary>
  public Level? Start { get; set; }
  /// <summary>The rectangle of Start to make anew. The rest stays as it is.</summary>
  public (int X, int Y, int Width, int Height)? Region { get; set; }
  /// <summary>The turn limit, 0 for none.</summary>
  public long? Steps { get; set; }
  /// <summary>How many other seeds to try if the run fails by chance.</summary>
  public int? Retries { get; set; }
  public TimeSpan? Timeout { get; set; }
  /// <summary>Makes the run throw OperationCanceledException, also inside a long turn.</summary>
  public CancellationToken Cancellation { get; set; }
  /// <summary>Takes the turns and their limit, about 50 times a second on the running thread.</summary>
  public Action<long, long>? OnProgress { get; set; }
  /// <summary>Takes the message of each log node.</summary>
  public Action<string>? OnLog { get; set; }
}

/// <summary>How pictures and maps are drawn.</summary>
public sealed class Look {
  /// <summary>Pixels per cell. By default it suits the grid.</summary>
  public int Scale { get; set; }
  /// <summary>A built-in name or a path.</summary>
  public string? Tileset { get; set; }
  /// <summary>The art for a value or a type of entity, as --art.</summary>
  public Dictionary<string, string> Art { get; } = new Dictionary<string, string>();
  /// <summary>Whether a map takes in its tilesets. By default only a new .tmj does.</summary>
  public bool? Embed { get; set; }
  /// <summary>Is told of what could not be drawn or kept.</summary>
  public Action<Diagnostic>? OnWarning { get; set; }
  /// <summary>Reads the tileset and its images, in the place of the disk.</summary>
  public Func<string, byte[]?>? Files { get; set; }
}

/// <summary>A set of the C library's options.</summary>
sealed class Options : IDisposable {
  public readonly Callbacks Callbacks = new Callbacks();
  public readonly Handle Handle;

  public Options(Func<string, byte[]?>? files = null) {
    Handle = new Handle(gridloom_options_new(), gridloom_options_free, Callbacks);
    gridloom_options_set_logger(Handle, Callbacks.Logger, Callbacks.User);
    if (files == null) return;
    Callbacks.ReadFile = files;
    using var native = new Handle(gridloom_files_new(Callbacks.Reader, Callbacks.User), gridloom_files_free);
    gridloom_options_set_files(Handle, native);
  }

  public void Dispose() => Handle.Dispose();

  public Options ForRun(int width, int height, int depth, RunOptions? run) {
    if (width != 0 || height != 0) gridloom_options_set_size(Handle, width, height, depth);
    if (run == null) return this;
    if (run.Start != null) gridloom_options_set_start(Handle, run.Start.Handle);
    if (run.Region is var (x, y, across, down)) gridloom_options_set_region(Handle, x, y, across, down);
    if (run.Steps is long steps) gridloom_options_set_steps(Handle, steps);
    if (run.Retries is int retries) gridloom_options_set_retries(Handle, retries);
    if (run.Timeout is TimeSpan timeout) gridloom_options_set_timeout(Handle, timeout.TotalSeconds);
    Callbacks.OnLog = run.OnLog;
    Callbacks.OnProgress = (turns, limit) => {
      run.Cancellation.ThrowIfCancellationRequested();
      run.OnProgress?.Invoke(turns, limit);
      return true;
    };
    gridloom_options_set_progress(Handle, Callbacks.Progress, Callbacks.User);
    run.Cancellation.ThrowIfCancellationRequested();
    return this;
  }

  public Options ForLook(Look? look) {
    if (look == null) return this;
    Callbacks.OnWarning = look.OnWarning;
    gridloom_options_set_scale(Handle, look.Scale);
    if (look.Tileset != null) gridloom_options_set_tileset(Handle, Utf8(look.Tileset));
    foreach (var (value, name) in look.Art) gridloom_options_set_art(Handle, Utf8(value), Utf8(name));
    if (look.Embed is bool embed) gridloom_options_set_embed(Handle, embed ? 1 : 0);
    return this;
  }

  /// <summary>Only the tileset comes from the look's files, and what is saved goes to the disk.</summary>
  public static Options ForSaving(Look? look) {
    var options = new Options(look?.Files).ForLook(look);
    gridloom_options_set_files(options.Handle, Handle.None);
    return options;
  }

  /// <summary>What a function saves through these options, in the order of writing.</summary>
  public List<KeyValuePair<string, byte[]>> Written(Fallible<int> write) {
    using var files = new Handle(gridloom_files_new(null, IntPtr.Zero), gridloom_files_free);
    gridloom_options_set_files(Handle, files);
    gridloom_files_set_folder(files, Utf8(System.IO.Directory.GetCurrentDirectory()));
    Callbacks.Checked(write);
    return Items(index => gridloom_files_path(files, index), path => {
      UIntPtr length = UIntPtr.Zero;
      using var bytes =
          new Handle(Checked((ref IntPtr error) => gridloom_files_read(files, Utf8(Text(path)), out length, ref error)),
                     gridloom_bytes_free);
      return new KeyValuePair<string, byte[]>(Text(path), Bytes(bytes.DangerousGetHandle(), (int)length));
    });
  }
}

}
