using System.Net;
using System.Text;
using Microsoft.AspNetCore.StaticFiles;

namespace MetaSync.Server.Web;

/// <summary>The web reader's files, which are served and published as they are written.</summary>
internal static class WebAssets
{
    private const string ProblemTemplate = "problem.html";

    private static readonly FileExtensionContentTypeProvider Types = new();

    public static IReadOnlyDictionary<string, byte[]> All { get; } =
        typeof(WebAssets)
            .Assembly.GetManifestResourceNames()
            .Where(name => name is not ProblemTemplate)
            .ToDictionary(name => name, Read);

    public static void Map(RouteGroupBuilder routes)
    {
        foreach (var (name, content) in All)
        {
            var type = Types.TryGetContentType(name, out var known) ? known : "application/octet-stream";
            foreach (var path in name is "index.html" ? ["/", $"/{name}"] : new[] { $"/{name}" })
            {
                routes.MapRead(path, (HttpContext http) =>
                    Replies.Tagged(
                        http,
                        content,
                        type.StartsWith("text/", StringComparison.Ordinal) ? $"{type}; charset=utf-8" : type
                    )
                );
            }
        }
    }

    public static string ProblemPage(string home, string title, string detail) =>
        Encoding
            .UTF8.GetString(Read(ProblemTemplate))
            .Replace("{home}", WebUtility.HtmlEncode(home))
            .Replace("{title}", title)
            .Replace("{detail}", WebUtility.HtmlEncode(detail));

    private static byte[] Read(string name)
    {
        using var resource = typeof(WebAssets).Assembly.GetManifestResourceStream(name)!;
        var content = new byte[resource.Length];
        resource.ReadExactly(content);
        return content;
    }
}
