// Uses the installed package. It throws at the first fault.
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using Gridloom;

static class Checks {
  const string Endless = "<one values='BW'><rule in='B' out='W'/><rule in='W' out='B'/></one>";

  public static void All(string root) {
    foreach (var (line, number) in File.ReadLines($"{root}/tests/platforms/digests.tsv")
                 .Skip(1)
                 .Select((line, number) => (line, number))) {
      string[] row = line.Split('\t');
      string path = $"{number}/level{row[6]}";
      Write(root, row, path);
      var files =
          Directory.GetFiles($"{number}").OrderBy(file => file != path).ThenBy(file => file, StringComparer.Ordinal);
      Equal(Convert.ToHexString(SHA256.HashData(files.SelectMany(File.ReadAllBytes).ToArray())) [..16].ToLower(),
            row[7], line);
    }
    FilesLogsAndStarts();
    Maps(root);
    Failures();
    Quests();
  }

  static void Write(string root, string[] row, string path) {
    string Located(string name) => name != null && name.Contains('/') ? $"{root}/{name}" : name;
    string name = Located(row[1]);
    if (row[0] == "quest") {
      new Quest(name, row[2]).Save(path);
      return;
    }
    var parameters = Regex.Matches(row[4], @"(\S+)=(\S+)")
                         .ToDictionary(found => found.Groups[1].Value, found => (object)found.Groups[2].Value);
    using var model = Model.Load(name, parameters);
    int[] size = [..(row[3] == "" ? "0x0" : row[3]).Split('x').Select(int.Parse), 1];
    string Option(string key) =>
        Regex.Match(row[5], $@"--{key} (\S+)") is { Success : true } found ? found.Groups[1].Value : null;
    var look = new Look { Tileset = Located(Option("tileset")), Scale = int.Parse(Option("scale") ?? "0") };
    foreach (Match art in Regex.Matches(row[5], @"--art (\S+)=(\S+)"))
      look.Art[art.Groups[1].Value] = art.Groups[2].Value;
    if (row[6] == ".gif" || Option("frames") != null) {
      model.Record(path, row[2], size[0], size[1], size[2], look: look, frames: int.Parse(Option("frames") ?? "0"),
                   panel: row[5].Contains("--panel"));
      return;
    }
    if (Option("by") is string by) {
      model.BestOf(int.Parse(Option("best-of")), by, row[2], size[0], size[1], size[2]).Save(path);
      return;
    }
    using var run = model.Start(row[2], size[0], size[1], size[2]);
    using var level = run.Finish();
    if (Option("layer") is string layer)
      run.SaveLayer(layer, path);
    else
      level.Save(path, look);
  }

  static void FilesLogsAndStarts() {
    var files = new Dictionary<string, string> {
      ["m.xml"] =
          "<sequence values='BW'><param name='rate' default='1' max='2'/><include file='g.xml'/><call name='g'/><log message='é {rate}'/></sequence>",
      ["g.xml"] =
          "<grammar><define name='g'><one in='WB' out='WW' symmetry='()'/><layer name='h' expr='x'/></define></grammar>",
    };
    Thread.CurrentThread.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = "'" } };
    using var model =
        Model.Load("m.xml", new Dictionary<string, object> { ["rate"] = 0.5 },
                   path => files.TryGetValue(path, out string text) ? Encoding.UTF8.GetBytes(text) : null);
    Equal((model.Parameters[0].Max, model.Legend[1].Symbol), (2, "W"));
    string logged = null;
    using var run = model.Start(
        options: new RunOptions { Start = model.NewLevel([0, 1, 0], 3, 1), OnLog = message => logged = message });
    GC.Collect();
    GC.WaitForPendingFinalizers();
    Equal((run.Finish().Text(), logged, run.Layer("h")[2]), ("BWW\n", "é 0.5", 2));
    using var fill = Model.Parse("<all values='BW' in='B' out='W'/>");
    Equal(fill.Run(options: new RunOptions { Start = fill.NewLevel([0, 0, 0, 0], 4, 1), Region = (1, 0, 2, 1) }).Text(),
          "BWWB\n");
    using var maze = Model.Load("maze").Run(uint.MaxValue, 9, 7);
    Equal((maze.Seed, maze.Entities[0].Type, maze.Analyze()["regions"]), (1046476416, "start", 1.0));
  }

  static void Maps(string root) {
    using var model = Model.Parse(
        "<model size='8x6'><color symbol='a' name='sea'/><color symbol='b' name='sand'/><paint values='ab' value='b' where='x > 3'/></model>");
    model.Run().Save("a.tmx", new Look { Tileset = $"{root}/samples/art/meadow.tsx", Art = { ["sea"] = "Water" } });
    File.WriteAllText("a.tmx", File.ReadAllText("a.tmx").Replace("</map>", "<imagelayer id='77' name='sky'/></map>"));
    using var start = Level.Load("a.tmx", model, look: new Look { Art = { ["sea"] = "Water" } }, gridLayers: ["tiles"]);
    string written = Encoding.UTF8.GetString(
        model.Run(options: new RunOptions { Start = start }).Encode(".tmj", new Look { Embed = true }));
    Equal((written.Contains("sky"), written.Contains("wangsets")), (true, true));
  }

  static void Failures() {
    var bad = Thrown<GridloomException>(() => Model.Parse("<one values='BW'\n in='X' out='W'/>", name: "é.xml"));
    Equal((bad.File, bad.Line, bad.Column), ("é.xml", 2, 6));
    Equal(Thrown<GridloomException>(() => Model.Parse("<sequence values='B'><require test='false'/></sequence>").Run())
              .Cause,
          "requirement");
    Equal(Model.Parse("<all values='BW' in='B' out='W' p='1'/>").Warnings[0].Severity, Severity.Warning);
    var model = Model.Parse(Endless);
    Thrown<OperationCanceledException>(
        () => model.Run(options: new RunOptions { Steps = 0, Cancellation = new CancellationTokenSource(50).Token }));
    Thrown<IOException>(() => Model.Load("m.xml", files: _ => throw new IOException()));
    model.Dispose();
    Thrown<ObjectDisposedException>(() => model.Run());
  }

  static void Quests() {
    using Quest quest = new("castle", 5), later = new("castle", 5);
    int ends = 0;
    quest.Changed += change => ends += change.Kind == QuestChangeKind.QuestComplete ? 1 : 0;
    foreach (var step in quest.Solution) Equal(step.Triggered || quest.Send(step.Object, step.Event), true);
    later.RestoreState(quest.SaveState());
    Equal((ends, later.Complete, later.Status(0)), (1, true, NodeStatus.Complete));
  }

  static void Equal<T>(T found, T wanted, string about = "") {
    if (!Equals(found, wanted)) throw new Exception($"{found} is not {wanted} {about}");
  }

  static T Thrown<T>(Action work)
      where T : Exception {
    try {
      work();
    } catch (T exception) {
      return exception;
    }
    throw new Exception($"no {typeof(T)} was thrown");
  }
}
