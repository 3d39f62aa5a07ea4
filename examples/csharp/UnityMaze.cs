// Fills a Tilemap with a maze, and moves the player to its start.
using System.Linq;
using UnityEngine;
using UnityEngine.Tilemaps;

public class UnityMaze : MonoBehaviour {
  public Tilemap map;
  public TileBase wall, floor;
  public Transform player;
  public int seed = 7;

  void Start() {
    using var model = Gridloom.Model.Load("maze");
    using var level = model.Run(seed, width: 31, height: 21);
    // Unity's y points up, and a level's down.
    for (int y = 0; y < level.Height; ++y) {
      for (int x = 0; x < level.Width; ++x) map.SetTile(new Vector3Int(x, -y, 0), level[x, y].Solid ? wall : floor);
    }
    var start = level.Entities.First(entity => entity.Type == "start");
    player.position = map.GetCellCenterWorld(new Vector3Int(start.X, -start.Y, 0));
  }
}
