using System.Security.Cryptography;
using MetaSync.Core.Metadata;
using MetaSync.Core.Sites;
using MetaSync.Core.Text;
using MetaSync.Core.Values;
using MetaSync.Sites.Definitions;
using MetaSync.Sites.Extracting;
using MetaSync.Sites.Fetching;

namespace MetaSync.Sites;

/// <param name="providers">Those that describe a sidecar.</param>
internal sealed class SidecarFormats(IReadOnlyList<Provider> providers) : ISidecarFormats
{
    private static readonly Page Nowhere = new(new("https://sidecar.invalid/"), 200, []);

    public IReadOnlyList<string> Names { get; } =
    [.. providers.Select(provider => provider.Sidecar!.Value.Name).Distinct()];

    public string Stamp { get; } =
        Convert.ToHexStringLower(
            SHA256.HashData([.. providers.SelectMany(provider => ProviderFiles.ReadBytes(provider.Info.File))]),
            0,
            4
        );

    public BookMetadata Read(string? name, byte[] content, Action<string> warn)
    {
        var json = new Node(
            Nowhere,
            Json: Node.ParseJson(TextDecoder.Decode(content)) ?? throw new FormatException("it is not valid JSON")
        );
        return BookMetadata.Combine(
            from provider in providers
            let sidecar = provider.Sidecar!.Value
            where (name ?? sidecar.Name) == sidecar.Name
            select new Describer(IdKind.Issue, warn).Read(sidecar.Description, json).Build()
        );
    }
}
