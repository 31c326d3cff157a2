using MetaSync.Core.Text;
using MetaSync.Sites.Fetching;

namespace MetaSync.Sites.Definitions;

/// <summary>What every format has.</summary>
internal static class ProviderIds
{
    /// <summary>An id names files and records, so it keeps only Latin letters and digits.</summary>
    public static string Of(string text, Entry place) =>
        From(text) ?? throw place.Wrong($"\"{text}\" has no Latin letter or digit to make an id of");

    public static string? From(string text) =>
        string.Join('-', Folding.Words(text).Where(word => word.All(char.IsAsciiLetterOrDigit) && word is not "www"))
            is [_, ..] id
            ? id
            : null;

    public static Uri Address(this Entry entry) =>
        Reach.Address(entry.Text) ?? throw entry.Wrong("it must be an address that begins with https:// or http://");
}
