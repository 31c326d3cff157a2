using MetaSync.Core;
using MetaSync.Core.Sites;
using MetaSync.Sites.Definitions.Foreign;

namespace MetaSync.Sites.Definitions;

internal sealed record Loaded(IReadOnlyList<Provider> Providers, IReadOnlyList<ProviderProblem> Problems);

/// <summary>The shipped providers' folder and the user's. Each is read anew once a file in it has changed.</summary>
internal sealed class ProviderFiles(string shipped, string own)
{
    private readonly Lock _reading = new();
    private readonly Dictionary<string, (string Stamp, Loaded Loaded)> _read = [];

    /// <summary>The user's alone, which is all that a scan or a sync needs.</summary>
    public Loaded Own => Folder(own);

    /// <summary>The user's come first, and take the place of shipped ones with their ids.</summary>
    public Loaded All
    {
        get
        {
            var (theirs, ours) = (Own, Folder(shipped));
            var marked = ours.Providers.Select(each => each with { Info = each.Info with { IsShipped = true } });
            return new(
                [.. theirs.Providers.UnionBy(marked, provider => provider.Info.Id)],
                [.. theirs.Problems, .. ours.Problems]
            );
        }
    }

    public static DefinitionException TooLarge(string file) =>
        new(new(file, 0, "", $"it is past the limit of {Limits.TagFileBytes >> 20} MiB"));

    public static byte[] ReadBytes(string file)
    {
        try
        {
            return new FileInfo(file).Length <= Limits.TagFileBytes ? File.ReadAllBytes(file) : throw TooLarge(file);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new DefinitionException(
                new(
                    file,
                    0,
                    "",
                    error is FileNotFoundException
                        ? "there is no such file"
                        : $"it cannot be read ({error.Message.TrimEnd('.')})"
                )
            );
        }
    }

    /// <summary>Its format is told by its content.</summary>
    public Loaded Read(string file)
    {
        var problems = new List<ProviderProblem>();
        try
        {
            var content = ReadBytes(file);
            return new(
                content is [(byte)'P', (byte)'K', ..]
                    ? [PluginArchive.Read(file, content, problems)]
                    : Read(Entry.Parse(file, content), problems),
                problems
            );
        }
        catch (DefinitionException error)
        {
            return new([], [.. problems, error.Problem]);
        }
    }

    private List<Provider> Read(Entry root, List<ProviderProblem> problems) =>
        StoryCoveFormat.Fits(root) ? StoryCoveFormat.Read(root, problems)
        : MangaDlrFormat.Fits(root) ? [MangaDlrFormat.Read(root, problems)]
        : new OwnFormat(problems, FindBase).Read(root) is { } provider ? [provider]
        : [];

    /// <summary>A file of the user's may extend the shipped one whose place it takes.</summary>
    private string? FindBase(string id, string child) =>
        new[] { own, shipped }
            .Select(folder => Path.Combine(folder, $"{ProviderIds.From(id)}.json"))
            .FirstOrDefault(file => file != child && File.Exists(file));

    private Loaded Folder(string folder)
    {
        var files = Directory.Exists(folder)
            ? new DirectoryInfo(folder).GetFiles().OrderBy(file => file.Name, StringComparer.Ordinal).ToList()
            : [];
        var stamp = string.Join('\n', files.Select(file => $"{file.Name} {file.Length} {file.LastWriteTimeUtc.Ticks}"));
        lock (_reading)
        {
            if (_read.GetValueOrDefault(folder).Stamp != stamp)
            {
                var each = files.Where(IsDefinition).Select(file => Read(file.FullName)).ToList();
                var byId = each.SelectMany(loaded => loaded.Providers).GroupBy(provider => provider.Info.Id).ToList();
                var doubles = byId.SelectMany(
                    same => same.Skip(1),
                    (same, later) =>
                        new ProviderProblem(
                            later.Info.File,
                            0,
                            "id",
                            $"{same.Key} is defined in {same.First().Info.File} already"
                        )
                );
                _read[folder] = (
                    stamp,
                    new(
                        byId.ConvertAll(same => same.First()),
                        [.. each.SelectMany(loaded => loaded.Problems), .. doubles]
                    )
                );
            }

            return _read[folder].Loaded;
        }
    }

    private static bool IsDefinition(FileInfo file) =>
        file.Extension.ToLowerInvariant() is ".json" or ".zip" or ".novext"
        && file.Name is not ['.', ..]
        && !file.Name.EndsWith(".schema.json", StringComparison.Ordinal);
}
