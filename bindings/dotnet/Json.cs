#nullable enable
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using System.Text.RegularExpressions;

namespace Gridloom {

/// <summary>Reads the library's own JSON, which is known to be sound. Unity has no reader that would.</summary>
sealed class Json {
  readonly string text;
  int at;

  Json(string text) => this.text = text;

  /// <summary>Values are bool, double, string, List of object and Dictionary of string to object.</summary>
  public static Dictionary<string, object> Parse(string text) => (Dictionary<string, object>)new Json(text).Value();

  public static List<T> ListOf<T>(object list, System.Func<Dictionary<string, object>, T> read) =>
      ((List<object>)list).Cast<Dictionary<string, object>>().Select(read).ToList();

  public static int Int(object? number) => (int)(double)(number ?? 0.0);

  char Next() {
    while (" \n,:".Contains(text[at])) ++at;
    return text[at];
  }

  object Value() {
    char first = Next();
    int start = at++;
    if (first == '{') {
      var members = new Dictionary<string, object>();
      while (Next() != '}') members[(string)Value()] = Value();
      ++at;
      return members;
    }
    if (first == '[') {
      var items = new List<object>();
      while (Next() != ']') items.Add(Value());
      ++at;
      return items;
    }
    if (first == '"') {
      while (text[at] != '"') at += text[at] == '\\' ? 2 : 1;
      return Regex.Unescape(text[(start + 1)..at++]);
    }
    while (!" \n,]}".Contains(text[at])) ++at;
    if (first == 't' || first == 'f') return first == 't';
    return first == 'n' ? double.NaN : double.Parse(text[start..at], CultureInfo.InvariantCulture);
  }
}

}
