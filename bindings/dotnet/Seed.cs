#nullable enable
using System.Globalization;
using static Gridloom.Native;

namespace Gridloom {

/// <summary>As for --seed: a signed 32-bit number stays as it is, and a larger one or a word is hashed.</summary>
public readonly struct Seed {
  public readonly int Value;

  Seed(int value) => Value = value;

  public static implicit operator Seed(int number) => new Seed(number);
  public static implicit operator Seed(uint number) => number.ToString(CultureInfo.InvariantCulture);
  public static implicit operator Seed(long number) => number.ToString(CultureInfo.InvariantCulture);
  public static implicit operator Seed(ulong number) => number.ToString(CultureInfo.InvariantCulture);
  public static implicit operator Seed(string text) => gridloom_seed_from_text(Utf8(text));

  /// <summary>One that nobody has chosen.</summary>
  public static Seed Fresh() => gridloom_seed_fresh();

  /// <summary>The seeds of --count, from this one at index 0. Neighbouring numbers would give levels that look
  /// alike.</summary>
  public Seed Derived(int index) => gridloom_seed_derived(Value, index);

  public override string ToString() => Value.ToString(CultureInfo.InvariantCulture);
}

}
