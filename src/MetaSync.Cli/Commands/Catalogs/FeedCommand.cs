using System.CommandLine;
using MetaSync.Catalog.Opds;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Hosting.Sources;
using MetaSync.Core.Opds;

namespace MetaSync.Cli.Commands.Catalogs;

/// <summary>A command that first walks to a feed of a catalog.</summary>
internal abstract class FeedCommand : MetaSyncCommand
{
    private readonly Argument<string> _catalog = new("CATALOG") { Description = "Its name, or the URL of any feed" };
    private readonly Argument<string[]> _steps = new("ENTRY")
    {
        Description = "The way from there, an entry at a time: its number, its title, or words of its title",
        Arity = ArgumentArity.ZeroOrMore,
    };
    private readonly Option<string> _search = new("--search")
    {
        Description = "Begin at what the catalog's search finds",
        HelpName = "WORDS",
    };

    protected FeedCommand(string name, string description, params string[] examples)
        : base(name, description, examples)
    {
        Add(_catalog);
        Add(_steps);
        Add(_search);
    }

    protected sealed override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        using var catalog = new OpdsCatalogs(run).Open(run.Get(_catalog));
        var walk = new FeedWalk(catalog);
        var start = await walk.StartAsync(run.Get(_search), token);
        var (feed, books) = await walk.FollowAsync(start, run.Get(_steps), token);
        return await RunAsync(run, catalog, feed, books, token);
    }

    /// <param name="books">Those of the feed that were named.</param>
    protected abstract Task<ExitStatus> RunAsync(
        Invocation run,
        IOpdsCatalog catalog,
        OpdsFeed feed,
        IReadOnlyList<OpdsEntry> books,
        CancellationToken token
    );
}
