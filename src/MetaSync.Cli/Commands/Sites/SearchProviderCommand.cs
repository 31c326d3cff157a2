using System.CommandLine;
using MetaSync.Cli.Hosting;
using MetaSync.Core;
using MetaSync.Core.Sites;

namespace MetaSync.Cli.Commands.Sites;

internal sealed class SearchProviderCommand : MetaSyncCommand
{
    private readonly Argument<string> _id = ProvidersCommands.IdArgument();
    private readonly Argument<string[]> _words = new("WORDS") { Description = "Of a title" };
    private readonly Option<string[]> _filters = new("--filter")
    {
        Description = "One of the site's own. Repeat it for more",
        HelpName = "NAME=VALUE",
    };
    private readonly Option<bool> _all = Flag("--all", "Fetch every page of results");

    public SearchProviderCommand()
        : base("search", "Search a site, or its index", "providers search mysite tin harbor --filter genre=Mystery")
    {
        Add(_id);
        Add(_words);
        Add(_filters);
        Add(_all);
    }

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var (source, typed) = (run.Sites.Open(run.Get(_id)), run.Get(_filters) ?? []);
        var offered = typed is [] ? [] : await source.FiltersAsync(token);
        var filters = typed.Select(text => Read(text, offered)).ToLookup(filter => filter.Name, filter => filter.Value);
        var pages = await source
            .SearchAsync(string.Join(' ', run.Get(_words) ?? []), filters, token)
            .Take(run.Get(_all) ? int.MaxValue : 1)
            .ToListAsync(token);
        if (pages is [])
        {
            throw new UsageException(
                $"{source.Info.Id} has no search. `metasync providers index {source.Info.Id}` makes one of its sitemap."
            );
        }

        ProvidersCommands.Print(run, [.. pages.SelectMany(page => page)]);
        if (pages[0] is [])
        {
            run.Screen.Note("Nothing was found with those words.");
        }

        return ExitStatus.Done;
    }

    /// <summary>An option is given by its name, or by its value at the site.</summary>
    private static (string Name, string Value) Read(string text, IReadOnlyList<SearchFilter> offered)
    {
        var parts = text.Split('=', 2, StringSplitOptions.TrimEntries);
        var filter = offered.FirstOrDefault(each =>
            parts.Length == 2 && each.Name.Equals(parts[0], StringComparison.OrdinalIgnoreCase)
        )
            ?? throw new UsageException(
                offered is []
                    ? "It has no filters."
                    : $"A filter is NAME=VALUE, "
                        + $"and the names are {string.Join(", ", offered.Select(each => each.Name))}."
            );
        var value =
            filter.Options.Count == 0
                ? parts[1]
                : filter
                    .Options.FirstOrDefault(option =>
                        option.Key.Equals(parts[1], StringComparison.OrdinalIgnoreCase) || option.Value == parts[1]
                    )
                    .Value;
        return (
            filter.Name,
            value ?? throw new UsageException($"{filter.Name} must be one of {string.Join(", ", filter.Options.Keys)}.")
        );
    }
}
