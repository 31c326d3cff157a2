using System.Text.RegularExpressions;

namespace MetaSync.Sources.Opds;

/// <summary>OpenSearch's templates, whose braces are escaped once they are an address.</summary>
internal static partial class SearchTemplate
{
    public static bool Is(Uri address) => address.AbsoluteUri.Contains("searchTerms", StringComparison.Ordinal);

    public static Uri Fill(Uri template, string words) =>
        new(
            Parameter()
                .Replace(template.AbsoluteUri, parameter => parameter.Groups[1].Value switch
                    {
                        "searchTerms" or "searchTerms?" => Uri.EscapeDataString(words),
                        "startPage" or "startIndex" => "1",
                        "count" => "50",
                        "language" => "*",
                        "inputEncoding" or "outputEncoding" => "UTF-8",
                        _ => "",
                    })
        );

    [GeneratedRegex(@"%7B([\w:?]+)%7D", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Parameter();
}
