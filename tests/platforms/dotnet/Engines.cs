// Just enough of the engines' classes for the examples to compile.
namespace UnityEngine {
public class MonoBehaviour {}
public class Transform {
  public object position;
}
public record Vector3Int(int X, int Y, int Z);
}

namespace UnityEngine.Tilemaps {
public class TileBase {}
public abstract class Tilemap {
  public abstract void SetTile(Vector3Int at, TileBase tile);
  public abstract object GetCellCenterWorld(Vector3Int at);
}
}

namespace Godot {
public class ExportAttribute : Attribute {}
public record Vector2I(int X, int Y);
public class TileMapLayer {
  public virtual void _Ready() {}
  public void SetCell(Vector2I at, int source, Vector2I tile) {}
}
public static class FileAccess {
  public static bool FileExists(string path) => false;
  public static byte[] GetFileAsBytes(string path) => [];
}
}
