#nullable enable
using System;
using System.Collections.Generic;
using System.Runtime.InteropServices;
using System.Text;

namespace Gridloom {

/// <summary>What the C library has made. It keeps alive whatever that may call back.</summary>
sealed class Handle : SafeHandle {
  public static readonly Handle None = new Handle(IntPtr.Zero,
                                                  _ => {});
  readonly Action<IntPtr> free;
  public readonly object? Keep;

  public Handle(IntPtr pointer, Action<IntPtr> free, object? keep = null) : base(IntPtr.Zero, true) {
    SetHandle(pointer);
    this.free = free;
    Keep = keep;
  }

  public override bool IsInvalid => handle == IntPtr.Zero;

  protected override bool ReleaseHandle() {
    free(handle);
    return true;
  }
}

/// <summary>gridloom.h. Only blittable types, arrays and handles cross, which every runtime can pass.</summary>
static class Native {
  const string Library = "libgridloom";

  public delegate T Fallible<T>(ref IntPtr error);
  public delegate IntPtr Reader(IntPtr user, IntPtr path, out UIntPtr length);
  public delegate void Logger(IntPtr user, IntPtr diagnostic);
  public delegate int Progress(IntPtr user, long turns, long limit);
  public delegate void Listener(IntPtr user, int change, int node, IntPtr name, IntPtr state);

  /// <summary>Calls a function that ends with a place for an error, and throws that.</summary>
  public static T Checked<T>(Fallible<T> function) {
    IntPtr error = IntPtr.Zero;
    T result = function(ref error);
    if (error == IntPtr.Zero) return result;
    try {
      throw new GridloomException(
          Text(gridloom_error_message(error)), Text(gridloom_error_cause(error)),
          Items(index => gridloom_error_diagnostic(error, index), item => new Diagnostic(item)));
    } finally {
      gridloom_error_free(error);
    }
  }

  public static byte[] Utf8(string text) {
    if (text.Contains('\0')) throw new ArgumentException("a text has a null character");
    return Encoding.UTF8.GetBytes(text + '\0');
  }

  public static string Text(IntPtr text) => Marshal.PtrToStringUTF8(text) ?? "";

  /// <summary>One of the pointers with which a struct begins.</summary>
  public static string TextField(IntPtr fields, int index) => Text(Marshal.ReadIntPtr(fields, index* IntPtr.Size));

  /// <summary>One of the 32-bit numbers that follow so many pointers.</summary>
  public static int IntField(IntPtr fields, int pointers,
                             int index) => Marshal.ReadInt32(fields, pointers* IntPtr.Size + 4 * index);

  public static byte[] Bytes(IntPtr bytes, int length) {
    var copy = new byte[length];
    Marshal.Copy(bytes, copy, 0, length);
    return copy;
  }

  public static string TakeText(Fallible<IntPtr> function) {
    using var text = new Handle(Checked(function), gridloom_bytes_free);
    return Text(text.DangerousGetHandle());
  }

  /// <summary>The results of a function that takes an index, and gives null past the last.</summary>
  public static List<T> Items<T>(Func<UIntPtr, IntPtr> itemAt, Func<IntPtr, T> read) {
    var items = new List<T>();
    for (IntPtr item; (item = itemAt((UIntPtr)items.Count)) != IntPtr.Zero;) items.Add(read(item));
    return items;
  }

  [DllImport(Library)]
  public static extern void gridloom_bytes_free(IntPtr bytes);
  [DllImport(Library)]
  public static extern IntPtr gridloom_error_message(IntPtr error);
  [DllImport(Library)]
  public static extern IntPtr gridloom_error_diagnostic(IntPtr error, UIntPtr index);
  [DllImport(Library)]
  public static extern IntPtr gridloom_error_cause(IntPtr error);
  [DllImport(Library)]
  public static extern void gridloom_error_free(IntPtr error);
  [DllImport(Library)]
  public static extern IntPtr gridloom_files_new(Reader? reader, IntPtr user);
  [DllImport(Library)]
  public static extern void gridloom_files_free(IntPtr files);
  [DllImport(Library)]
  public static extern void gridloom_files_set_folder(Handle files, byte[] folder);
  [DllImport(Library)]
  public static extern IntPtr gridloom_files_path(Handle files, UIntPtr index);
  [DllImport(Library)]
  public static extern IntPtr gridloom_files_read(Handle files, byte[] path, out UIntPtr length, ref IntPtr error);
  [DllImport(Library)]
  public static extern int gridloom_seed_from_text(byte[] text);
  [DllImport(Library)]
  public static extern int gridloom_seed_derived(int first, int index);
  [DllImport(Library)]
  public static extern int gridloom_seed_fresh();
  [DllImport(Library)]
  public static extern IntPtr gridloom_options_new();
  [DllImport(Library)]
  public static extern void gridloom_options_free(IntPtr options);
  [DllImport(Library)]
  public static extern void gridloom_options_set_size(Handle options, int width, int height, int depth);
  [DllImport(Library)]
  public static extern void gridloom_options_set_files(Handle options, Handle files);
  [DllImport(Library)]
  public static extern void gridloom_options_set_logger(Handle options, Logger logger, IntPtr user);
  [DllImport(Library)]
  public static extern void gridloom_options_set_param(Handle options, byte[] name, byte[] value);
  [DllImport(Library)]
  public static extern void gridloom_options_set_start(Handle options, Handle start);
  [DllImport(Library)]
  public static extern void gridloom_options_set_region(Handle options, int x, int y, int width, int height);
  [DllImport(Library)]
  public static extern void gridloom_options_set_steps(Handle options, long turns);
  [DllImport(Library)]
  public static extern void gridloom_options_set_timeout(Handle options, double seconds);
  [DllImport(Library)]
  public static extern void gridloom_options_set_retries(Handle options, int retries);
  [DllImport(Library)]
  public static extern void gridloom_options_set_progress(Handle options, Progress progress, IntPtr user);
  [DllImport(Library)]
  public static extern void gridloom_options_set_jobs(Handle options, int threads);
  [DllImport(Library)]
  public static extern void gridloom_options_set_recording(Handle options, int frames, long every, double fps,
                                                           int panel);
  [DllImport(Library)]
  public static extern void gridloom_options_set_scale(Handle options, int pixelsPerCell);
  [DllImport(Library)]
  public static extern void gridloom_options_set_tileset(Handle options, byte[] pathOrName);
  [DllImport(Library)]
  public static extern void gridloom_options_set_art(Handle options, byte[] value, byte[] name);
  [DllImport(Library)]
  public static extern void gridloom_options_add_grid_layer(Handle options, byte[] name);
  [DllImport(Library)]
  public static extern void gridloom_options_set_embed(Handle options, int embed);
  [DllImport(Library)]
  public static extern void gridloom_options_set_quest(Handle options, int nodes, int depth, int branching,
                                                       double optional);
  [DllImport(Library)]
  public static extern IntPtr gridloom_built_in_model(UIntPtr index);
  [DllImport(Library)]
  public static extern IntPtr gridloom_model_load(byte[] pathOrName, Handle options, ref IntPtr error);
  [DllImport(Library)]
  public static extern IntPtr gridloom_model_parse(byte[] xml, UIntPtr length, byte[] name, Handle options,
                                                   ref IntPtr error);
  [DllImport(Library)]
  public static extern void gridloom_model_free(IntPtr model);
  [DllImport(Library)]
  public static extern IntPtr gridloom_model_get_info(Handle model);
  [DllImport(Library)]
  public static extern IntPtr gridloom_model_param(Handle model, UIntPtr index);
  [DllImport(Library)]
  public static extern IntPtr gridloom_model_value(Handle model, UIntPtr value);
  [DllImport(Library)]
  public static extern IntPtr gridloom_run_new(Handle model, int seed, Handle options, ref IntPtr error);
  [DllImport(Library)]
  public static extern void gridloom_run_free(IntPtr run);
  [DllImport(Library)]
  public static extern int gridloom_run_step(Handle run, long turns, ref IntPtr error);
  [DllImport(Library)]
  public static extern int gridloom_run_finish(Handle run, ref IntPtr error);
  [DllImport(Library)]
  public static extern void gridloom_run_cancel(Handle run);
  [DllImport(Library)]
  public static extern long gridloom_run_turns(Handle run);
  [DllImport(Library)]
  public static extern IntPtr gridloom_run_level(Handle run, ref IntPtr error);
  [DllImport(Library)]
  public static extern UIntPtr gridloom_run_layer(Handle run, byte[] name, [Out] float[] numbers, UIntPtr capacity,
                                                  ref IntPtr error);
  [DllImport(Library)]
  public static extern int gridloom_run_save_layer(Handle run, byte[] name, byte[] path, Handle options,
                                                   ref IntPtr error);
  [DllImport(Library)]
  public static extern int gridloom_record(Handle model, int seed, byte[] path, Handle options, ref IntPtr error);
  [DllImport(Library)]
  public static extern int gridloom_best_of(Handle model, ref int seed, int candidates, byte[] measure, int least,
                                            Handle options, ref IntPtr error);
  [DllImport(Library)]
  public static extern IntPtr gridloom_level_new(Handle model, int width, int height, int depth, byte[] cells,
                                                 ref IntPtr error);
  [DllImport(Library)]
  public static extern IntPtr gridloom_level_read(byte[] path, Handle model, Handle options, ref IntPtr error);
  [DllImport(Library)]
  public static extern void gridloom_level_free(IntPtr level);
  [DllImport(Library)]
  public static extern IntPtr gridloom_level_cells(Handle level);
  [DllImport(Library)]
  public static extern IntPtr gridloom_level_value(Handle level, UIntPtr value);
  [DllImport(Library)]
  public static extern IntPtr gridloom_level_data(Handle level, ref IntPtr error);
  [DllImport(Library)]
  public static extern IntPtr gridloom_level_analyze(Handle level, ref IntPtr error);
  [DllImport(Library)]
  public static extern int gridloom_level_save(Handle level, byte[] path, Handle options, ref IntPtr error);
  [DllImport(Library)]
  public static extern IntPtr gridloom_quest_load(byte[] pathOrName, int seed, Handle options, ref IntPtr error);
  [DllImport(Library)]
  public static extern void gridloom_quest_free(IntPtr quest);
  [DllImport(Library)]
  public static extern IntPtr gridloom_quest_to_json(Handle quest, ref IntPtr error);
  [DllImport(Library)]
  public static extern int gridloom_quest_save(Handle quest, byte[] path, Handle options, ref IntPtr error);
  [DllImport(Library)]
  public static extern void gridloom_quest_listen(Handle quest, Listener listener, IntPtr user);
  [DllImport(Library)]
  public static extern int gridloom_quest_send(Handle quest, byte[] @object, byte[] @event, ref IntPtr error);
  [DllImport(Library)]
  public static extern IntPtr gridloom_quest_object_state(Handle quest, byte[] @object);
  [DllImport(Library)]
  public static extern int gridloom_quest_node_status(Handle quest, UIntPtr node);
  [DllImport(Library)]
  public static extern int gridloom_quest_is_complete(Handle quest);
  [DllImport(Library)]
  public static extern IntPtr gridloom_quest_save_state(Handle quest, ref IntPtr error);
  [DllImport(Library)]
  public static extern int gridloom_quest_restore_state(Handle quest, byte[] json, ref IntPtr error);
}

}
