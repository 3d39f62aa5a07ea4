#nullable enable
using System;
using System.Collections.Generic;
using System.Linq;
using static Gridloom.Native;

namespace Gridloom {

public enum NodeStatus { Inactive, Active, Complete }
public enum QuestChangeKind { ObjectChange, NodeActive, NodeComplete, NodeIncomplete, QuestComplete }

/// <summary>The task of bringing an object into a state, once the nodes in After are complete.</summary>
public sealed class QuestNode {
  public readonly string Object, State;
  public readonly bool Relevant;
  public readonly IReadOnlyList<int> After;

  internal QuestNode(Dictionary<string, object> data) {
    (Object, State, Relevant) = ((string)data["object"], (string)data["state"], (bool)data["relevant"]);
    After = ((List<object>)data["after"]).Select(Json.Int).ToList();
  }
}

/// <summary>An event of the solution. One that is triggered needs nobody to send it.</summary>
public sealed class QuestStep {
  public readonly string Object, Event, State;
  public readonly int Node;
  public readonly bool Triggered;

  internal QuestStep(Dictionary<string, object> data) {
    (Object, Event, State) = ((string)data["object"], (string)data["event"], (string)data["state"]);
    (Node, Triggered) = (Json.Int(data["node"]), (bool)data["triggered"]);
  }
}

/// <summary>For the quest's completion the node is -1, and the texts are empty.</summary>
public sealed class QuestChange {
  public readonly QuestChangeKind Kind;
  public readonly int Node;
  public readonly string Object, State;

  internal QuestChange(QuestChangeKind kind, int node, string name,
                       string state) => (Kind, Node, Object, State) = (kind, node, name, state);
}

/// <summary>A quest, and one player's way through it.</summary>
public sealed class Quest : IDisposable {
  public readonly int Seed;
  public readonly IReadOnlyList<QuestNode> Nodes;
  public readonly IReadOnlyList<QuestStep> Solution;
  readonly Handle handle;
  readonly Callbacks callbacks;

  /// <summary>Generates one from a universe: a file, a built-in name, or a path among `files`.</summary>
  public Quest(string universe, Seed? seed = null, int nodes = 0, int depth = 0, int branching = 3,
               double optional = 0.2, Func<string, byte[]?>? files = null) {
    using var options = new Options(files);
    gridloom_options_set_quest(options.Handle, nodes, depth, branching, optional);
    (Seed, callbacks) = ((seed ?? Gridloom.Seed.Fresh()).Value, options.Callbacks);
    handle = new Handle(
        callbacks.Checked((ref IntPtr error) => gridloom_quest_load(Utf8(universe), Seed, options.Handle, ref error)),
        gridloom_quest_free, callbacks);
    var data = Json.Parse(ToJson());
    Nodes = Json.ListOf(data["nodes"], node => new QuestNode(node));
    Solution = Json.ListOf(data["solution"], step => new QuestStep(step));
    gridloom_quest_listen(handle, Callbacks.Listener, callbacks.User);
  }

  /// <summary>Raised once an event and all that it triggers have been handled. A handler may send more.</summary>
  public event Action<QuestChange> Changed {
    add => callbacks.OnChange += value;
    remove => callbacks.OnChange -= value;
  }

  public IReadOnlyList<Diagnostic> Warnings => callbacks.Warnings;
  public bool Complete => gridloom_quest_is_complete(handle) != 0;

  /// <summary>Whether the event has changed the object of that name.</summary>
  public bool Send(string name, string @event) =>
      callbacks.Checked((ref IntPtr error) => gridloom_quest_send(handle, Utf8(name), Utf8(@event), ref error)) != 0;

  public string State(string name) {
    IntPtr state = gridloom_quest_object_state(handle, Utf8(name));
    string text =
        state != IntPtr.Zero ? Text(state) : throw new ArgumentException($"the universe has no object '{name}'");
    GC.KeepAlive(handle);
    return text;
  }

  public NodeStatus Status(int node) => (uint)node < Nodes.Count
                                            ? (NodeStatus)gridloom_quest_node_status(handle, (UIntPtr)node)
                                            : throw new ArgumentOutOfRangeException(nameof(node));

  public string ToJson() => TakeText((ref IntPtr error) => gridloom_quest_to_json(handle, ref error));

  /// <summary>Writes the quest as .json, .dot or .svg.</summary>
  public void Save(string path) => Checked((ref IntPtr error) => gridloom_quest_save(handle, Utf8(path), Handle.None,
                                                                                     ref error));

  /// <summary>The progress as JSON, which the same quest can take up again.</summary>
  public string SaveState() => TakeText((ref IntPtr error) => gridloom_quest_save_state(handle, ref error));

  public void RestoreState(string state) => Checked((ref IntPtr error) => gridloom_quest_restore_state(handle,
                                                                                                       Utf8(state),
                                                                                                       ref error));

  public void Dispose() => handle.Dispose();
}

}
