using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using MetaSync.Core;
using MetaSync.Core.Opds;
using MetaSync.Core.Organizing;
using MetaSync.Core.Sources;
using MetaSync.Shared;
using MetaSync.Sources.Opds;

namespace MetaSync.Cli.Hosting.Sources;

/// <summary>
/// The user's OPDS catalogs: a file for each in the state, with its key and password apart in the credential store.
/// </summary>
internal sealed partial class OpdsCatalogs(Invocation run) : IOpdsCatalogs
{
    private const int LongestName = 60;

    private string Folder => Path.Combine(run.Home.State, "catalogs");

    public IReadOnlyList<KnownCatalog> List() =>
        Directory.Exists(Folder)
            ?
            [
                .. Directory
                    .GetFiles(Folder, "*.json")
                    .Select(Read)
                    .OrderBy(each => each.Name, StringComparer.OrdinalIgnoreCase),
            ]
            : [];

    public async Task<KnownCatalog> AddAsync(string name, string address, Credentials? login, CancellationToken token)
    {
        name = name.Trim();
        if (name.Length is 0 or > LongestName || name.Any(letter => letter is '/' || char.IsControl(letter)))
        {
            throw new UsageException($"A catalog's name has 1 to {LongestName} characters, and no slash.");
        }

        var start = new CatalogAddress(address, login);
        if (!run.IsOffline)
        {
            using var gateway = Connect(name, start);
            await gateway.CheckAsync(token);
        }

        // One entry holds both, so that a password is never paired with another address than its own.
        var known = new KnownCatalog(name, start.Shown.AbsoluteUri, start.Login?.User);
        run.Credentials.Save(IdOf(name), new(start.Whole, start.Login?.Secret ?? ""));
        WholeFile.Write(PathOf(name), JsonSerializer.SerializeToUtf8Bytes(known, CatalogJson.Default.KnownCatalog));
        return known;
    }

    public KnownCatalog Remove(string name)
    {
        var known = Named(name);
        run.Credentials.Remove(IdOf(name));
        File.Delete(PathOf(name));
        return known;
    }

    public IOpdsCatalog Open(string nameOrAddress)
    {
        if (nameOrAddress.Contains('/'))
        {
            var given = new CatalogAddress(nameOrAddress);
            return Connect(given.Shown.Authority, given);
        }

        var known = Named(nameOrAddress);
        return SecretsOf(known) is ({ } address, var password)
            ? Connect(known.Name, new(address, known.User is null ? null : new(known.User, password)))
            : throw new UsageException($"The stored address and login of {known.Name} are lost. Add it again.");
    }

    private static string IdOf(string text)
    {
        var digest = SHA256.HashData(Encoding.UTF8.GetBytes(LegalNames.Key(text.Trim())));
        return $"catalog-{Convert.ToHexStringLower(digest, 0, 8)}";
    }

    private static KnownCatalog Read(string path)
    {
        try
        {
            return JsonSerializer.Deserialize(WholeFile.Read(path), CatalogJson.Default.KnownCatalog)
                ?? throw new JsonException();
        }
        catch (JsonException error)
        {
            throw new UsageException($"{path} is damaged. Delete it, and add that catalog again.", error);
        }
    }

    private Credentials? SecretsOf(KnownCatalog known)
    {
        try
        {
            return run.Credentials.Find(IdOf(known.Name));
        }
        catch (UsageException)
        {
            // The store's own advice, to run `login`, does not hold for a catalog.
            return null;
        }
    }

    /// <summary>The name is not echoed, since it may be a secret in the wrong place.</summary>
    private KnownCatalog Named(string name) =>
        File.Exists(PathOf(name))
            ? Read(PathOf(name))
            : throw new UsageException(
                List() is [_, ..] known
                    ? $"No catalog has that name. Yours are {string.Join(", ", known.Select(each => each.Name))}."
                    : "No catalog has that name. Add one with `metasync catalogs add NAME URL`."
            );

    private string PathOf(string name) => Path.Combine(Folder, $"{IdOf(name)}.json");

    /// <summary>Two accounts see different feeds at one address, so each has its own cache.</summary>
    private OpdsGateway Connect(string name, CatalogAddress start) =>
        new(
            name,
            start,
            run.Settings.SitePace,
            run.SiteSettings.Http with
            {
                CacheFolder = Path.Combine(run.Home.Cache, "catalogs", IdOf($"{start.Login?.User} {start.Whole}")),
            }
        );

    [JsonSourceGenerationOptions(
        JsonSerializerDefaults.Web,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true
    )]
    [JsonSerializable(typeof(KnownCatalog))]
    private sealed partial class CatalogJson : JsonSerializerContext;
}
