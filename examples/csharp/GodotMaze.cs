// Fills a TileMapLayer from a model among the game's own files. The first row of its atlas has a tile for each value.
using Godot;

public partial class GodotMaze : TileMapLayer {
  [Export]
  public int Seed { get; set; } = 7;

  static byte[] Read(string path) => Godot.FileAccess.FileExists("res://" + path)
                                         ? Godot.FileAccess.GetFileAsBytes("res://" + path)
                                         : null;

  public override void _Ready() {
    using var model = Gridloom.Model.Load("levels/maze.xml", files: Read);
    using var level = model.Run(Seed, width: 31, height: 21);
    for (int y = 0; y < level.Height; ++y) {
      for (int x = 0; x < level.Width; ++x)
        SetCell(new Vector2I(x, y), 0, new Vector2I(level.Cells[x + level.Width * y], 0));
    }
  }
}
