using MetaSync.Core.Opds;

namespace MetaSync.Sources.Opds;

/// <summary>What an acquisition link offers.</summary>
internal static class Acquisitions
{
    public const string Relation = "http://opds-spec.org/acquisition";

    /// <param name="types">The link's own media type, and then those that it leads to indirectly.</param>
    public static OpdsFile Of(Uri address, string relation, IReadOnlyList<string> types)
    {
        var format = FormatOf(address, types[0].Split(';')[0].Trim());
        return new(
            address,
            format,
            relation[Relation.Length..] switch
            {
                _ when types.Any(IsDrm) || address.AbsolutePath.Split('.')[^1] is "acsm" or "lcpl" => Obstacle.Drm,
                "/buy" or "/subscribe" => Obstacle.Sale,
                "/borrow" => Obstacle.Loan,
                "/sample" or "/preview" => Obstacle.Sample,
                _ when types.Count > 1 || types[0].Contains("html") => Obstacle.Indirect,
                _ => format is null ? Obstacle.UnknownFormat : null,
            }
        );
    }

    private static bool IsDrm(string type) => type.Contains("adept") || type.Contains("lcp") || type.Contains("drm");

    /// <summary>Where the type says too little, the address has the format as an extension or as a folder.</summary>
    private static string? FormatOf(Uri address, string type)
    {
        var named = address.AbsolutePath.ToLowerInvariant().Split('/', '.').LastOrDefault(OpdsFile.Formats.Contains);
        return type.Split('/')[^1].Replace("x-", "") switch
        {
            "epub+zip" => named is "kepub" ? named : "epub",
            "kepub+zip" => "kepub",
            "vnd.comicbook+zip" or "cbz" => "cbz",
            "vnd.comicbook-rar" or "vnd.comicbook+rar" or "cbr" or "vnd.rar" or "rar" or "rar-compressed" => "cbr",
            "cb7" or "7z-compressed" => "cb7",
            "cbt" => "cbt",
            "pdf" => "pdf",
            "mobi8-ebook" or "vnd.amazon.mobi8-ebook" => "azw3",
            "mobipocket-ebook" => named is "azw3" ? named : "mobi",
            "fb2" or "fb2+xml" or "fictionbook+xml" => "fb2",
            "fb2+zip" => "fb2.zip",
            "vnd.djvu" or "djvu" => "djvu",
            "rtf" => "rtf",
            "plain" => "txt",
            "zip" or "zip-compressed" => named switch
            {
                "fb2" => "fb2.zip",
                "epub" => named,
                _ => "cbz",
            },
            "octet-stream" or "" => named,
            _ => null,
        };
    }
}
