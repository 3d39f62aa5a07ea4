// Prints a maze and the places of its entities.
using System;
using System.Collections.Generic;
using Gridloom;

static class Program {
  static void Main() {
    Level level = Level.Make("maze", 7, 31, 15, new Dictionary<string, string> { ["loops"] = "3" });
    for (int y = 0; y < level.Height; ++y) {
      for (int x = 0; x < level.Width; ++x) Console.Write(level[x, y].Symbol);
      Console.WriteLine();
    }
    foreach (Entity entity in level.Entities) Console.WriteLine($"{entity.Type} {entity.X} {entity.Y}");
  }
}
