#nullable enable
using System;
using static Gridloom.Native;

namespace Gridloom {

public enum Status { Running, Done, Limit }

/// <summary>One execution of a model. It belongs to one thread at a time, but for Cancel().</summary>
public sealed class Run : IDisposable {
  readonly Handle handle;
  readonly Callbacks callbacks;

  internal Run(Handle model, int seed, Options options) {
    callbacks = options.Callbacks;
    handle =
        new Handle(callbacks.Checked((ref IntPtr error) => gridloom_run_new(model, seed, options.Handle, ref error)),
                   gridloom_run_free, (callbacks, model.Keep));
  }

  public long Turns => gridloom_run_turns(handle);

  /// <summary>Plays up to that many turns. Throws GridloomException if the run fails.</summary>
  public Status Step(long turns = 1) => (Status)callbacks.Checked((ref IntPtr error) => gridloom_run_step(handle, turns,
                                                                                                          ref error));

  public Level Finish() {
    callbacks.Checked((ref IntPtr error) => gridloom_run_finish(handle, ref error));
    return Level();
  }

  /// <summary>Makes the run fail as soon as it can.</summary>
  public void Cancel() => gridloom_run_cancel(handle);

  /// <summary>A copy of the grid as it is now.</summary>
  public Level Level() => new Level(Checked((ref IntPtr error) => gridloom_run_level(handle, ref error)),
                                    callbacks.Warnings);

  /// <summary>The numbers of a layer, in the order of the cells.</summary>
  public float[] Layer(string name) {
    int CopyTo(float[] array) => (int)Checked(
        (ref IntPtr error) => gridloom_run_layer(handle, Utf8(name), array, (UIntPtr)array.Length, ref error));
    var numbers = new float[CopyTo(Array.Empty<float>())];
    CopyTo(numbers);
    return numbers;
  }

  /// <summary>Writes a layer as a 16-bit .png, as .csv, or as the heights of a .glb.</summary>
  public void SaveLayer(string name, string path) =>
      Checked((ref IntPtr error) => gridloom_run_save_layer(handle, Utf8(name), Utf8(path), Handle.None, ref error));

  public void Dispose() => handle.Dispose();
}

}
