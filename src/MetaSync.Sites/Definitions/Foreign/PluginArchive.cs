using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.RegularExpressions;
using MetaSync.Core;
using MetaSync.Core.Sites;
using MetaSync.Core.Text;
using MetaSync.Core.Values;
using MetaSync.Sites.Fetching;
using MetaSync.Sites.Scripting;

namespace MetaSync.Sites.Definitions.Foreign;

/// <summary>A zip with a script in it: a plugin of Rulia's, or an extension of Novon's.</summary>
internal sealed partial class PluginArchive(string file, ZipArchive zip, List<ProviderProblem> problems)
{
    public static Provider Read(string file, byte[] content, List<ProviderProblem> problems)
    {
        try
        {
            using var zip = new ZipArchive(new MemoryStream(content));
            var archive = new PluginArchive(file, zip, problems);
            return archive.Find("manifest.json") is not null && archive.Find("source.js") is not null
                ? archive.Novon()
                : archive.Rulia();
        }
        catch (InvalidDataException)
        {
            throw new DefinitionException(new(file, 0, "", "it is a damaged zip"));
        }
    }

    private Provider Novon()
    {
        var (manifest, source) = (Manifest("manifest.json"), Bytes("source.js"));
        if (manifest["apiVersion"] is { Text: not "1" } version)
        {
            throw version.Wrong($"apiVersion {version.Text} is not supported");
        }

        if (
            manifest["sha256"] is { Text.Length: 64 } hash
            && !hash.Text.Equals(Convert.ToHexString(SHA256.HashData(source)), StringComparison.OrdinalIgnoreCase)
        )
        {
            throw hash.Wrong("it is not that of source.js, which has been changed or damaged");
        }

        var (id, address) = (manifest.Need("id").Text, manifest.Need("baseUrl").Address());
        var info = new ProviderInfo(ProviderIds.Of(id, manifest), manifest["name"]?.Text ?? id, ContentKind.Story, file)
        {
            Address = address,
            Format = "novon",
            Language = Languages.Code(manifest["lang"]?.Text),
        };
        return new(info)
        {
            Hosts = [address.Authority, .. manifest["domains"]?.Texts ?? []],
            Script = Script("source.js", "novon.js"),
        };
    }

    /// <summary>Its manifest lists no hosts, so those that its script names count as declared.</summary>
    private Provider Rulia()
    {
        var (manifest, script) = (Manifest("package.json"), Script("index.js", "rulia.js"));
        if (Jquery().IsMatch(script.Source))
        {
            throw new DefinitionException(
                new(file, 0, "index.js", "it holds jQuery, which needs a browser's document and is not supported")
            );
        }

        if (script.Source.Contains("getChapterArchive", StringComparison.Ordinal))
        {
            problems.Add(
                new(file, 0, "index.js", "getChapterArchive is not supported, so pages are fetched one by one")
            );
        }

        var named = Literal()
            .Matches(script.Source)
            .Select(found => Reach.Address(found.Groups["origin"].Value))
            .OfType<Uri>()
            .ToList();
        var name = manifest.Need("name").Text;
        var info = new ProviderInfo(
            ProviderIds.Of(name.Split('/')[^1], manifest),
            manifest["title"]?.Text ?? name,
            ContentKind.Comic,
            file
        )
        {
            Address = named.FirstOrDefault(),
            Format = "rulia",
            Settings = manifest["userConfig"]
                ?.Members.ToDictionary(
                    member => member.Name,
                    member => (member.Value["description"] ?? member.Value["displayName"])?.Text ?? ""
                ) ?? [],
        };
        return new(info)
        {
            Hosts = [.. named.Select(each => each.Authority).Distinct()],
            Script = script with { HasPicturesAnywhere = true },
        };
    }

    private Script Script(string name, string adapter) =>
        Sandbox.Checked(new(name, TextDecoder.Decode(Bytes(name)), adapter), $"{file}/{name}");

    private Entry Manifest(string name) => Entry.Parse($"{file}/{name}", Bytes(name));

    /// <summary>The shallowest, since people zip the folder as often as its files.</summary>
    private ZipArchiveEntry? Find(string name) =>
        zip
            .Entries.Where(entry => entry.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            .MinBy(entry => entry.FullName.Length);

    private byte[] Bytes(string name)
    {
        var entry = Find(name)
            ?? throw new DefinitionException(
                new(file, 0, "", $"it is no plugin of Rulia's or Novon's: it has no {name}")
            );
        var content =
            entry.Length <= Limits.TagFileBytes
                ? new byte[entry.Length]
                : throw ProviderFiles.TooLarge($"{file}/{name}");
        using var stream = entry.Open();
        return content[..stream.ReadAtLeast(content, content.Length, throwOnEndOfStream: false)];
    }

    [GeneratedRegex(@"jQuery (?:JavaScript Library )?v[0-9]|jQuery requires a window")]
    private static partial Regex Jquery();

    [GeneratedRegex("""['"`](?<origin>https?://[\w-]+(?:\.[\w-]+)*(?::[0-9]+)?)""")]
    private static partial Regex Literal();
}
