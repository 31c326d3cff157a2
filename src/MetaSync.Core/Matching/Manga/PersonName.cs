using System.Text;
using MetaSync.Core.Text;

namespace MetaSync.Core.Matching.Manga;

/// <summary>
/// A creator's name, in either order and any romanisation: <c>Eiichiro Oda</c>, <c>ODA Eiichirou</c>.
/// </summary>
internal sealed class PersonName(string text)
{
    private readonly HashSet<string> _words = [.. Folding.Words(text).Select(Romaji.Shortest)];

    /// <summary>Names in different scripts cannot be compared, so only Latin ones can disagree.</summary>
    public bool IsLatin => _words.Count > 0 && _words.All(word => Ascii.IsValid(word));

    public bool Is(PersonName other) => _words.Count > 0 && _words.SetEquals(other._words);

    public bool SharesWordWith(PersonName other) => _words.Overlaps(other._words);

    public override string ToString() => text;
}
