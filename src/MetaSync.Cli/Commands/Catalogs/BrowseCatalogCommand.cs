using System.CommandLine;
using System.Text.Json.Nodes;
using MetaSync.Catalog.Opds;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core;
using MetaSync.Core.Opds;
using MetaSync.Core.Text;

namespace MetaSync.Cli.Commands.Catalogs;

internal sealed class BrowseCatalogCommand : FeedCommand
{
    private readonly NumberOption _page = new("--page") { Description = "Show this page of the feed", HelpName = "N" };
    private readonly Option<bool> _all = Flag("--all", "Show every page from there on");

    public BrowseCatalogCommand()
        : base(
            "browse",
            "List a feed of a catalog, or describe a book",
            "catalogs browse komga",
            "catalogs browse komga \"All series\" 12 --page 2",
            "catalogs browse gutenberg --search \"time machine\""
        )
    {
        Add(_page);
        Add(_all);
    }

    protected override async Task<ExitStatus> RunAsync(
        Invocation run,
        IOpdsCatalog catalog,
        OpdsFeed feed,
        IReadOnlyList<OpdsEntry> books,
        CancellationToken token
    )
    {
        var walk = new FeedWalk(catalog);
        foreach (var book in books)
        {
            var whole = await walk.CompleteAsync(book, null, token);
            Print(run, [(feed.Entries.ToList().IndexOf(book), whole)]);
            if (!run.WantsJson && whole.Summary is { } summary)
            {
                run.Screen.Line(summary);
            }
        }

        if (books is [])
        {
            await ListAsync(run, walk, feed, token);
        }

        return ExitStatus.Done;
    }

    private static void Print(Invocation run, List<(int Index, OpdsEntry Item)> rows) =>
        run.Print(
            rows,
            new("#", "TITLE", "AUTHOR", "OFFERS"),
            row => [row.Index + 1, row.Item.Title, string.Join(", ", row.Item.Authors), Offers(row.Item)],
            row =>
                new()
                {
                    ["entry"] = row.Index + 1,
                    ["kind"] = KindOf(row.Item),
                    ["title"] = row.Item.Title,
                    ["authors"] = new JsonArray([.. row.Item.Authors.Select(author => (JsonNode)author)]),
                    ["summary"] = row.Item.Summary,
                    ["formats"] = new JsonArray([.. row.Item.Formats.Select(format => (JsonNode)format)]),
                    ["obstacle"] = row.Item.Obstacle?.Name(),
                }
        );

    private static string KindOf(OpdsEntry entry) =>
        entry.IsBook ? "book"
        : entry.Link is null ? "note"
        : "feed";

    private static string Offers(OpdsEntry entry) =>
        entry.Obstacle switch
        {
            null => entry.Formats is [] ? KindOf(entry) : string.Join(' ', entry.Formats),
            Obstacle.Drm => "(DRM)",
            Obstacle.Sale => "(for sale)",
            Obstacle.Loan => "(for loan)",
            Obstacle.Sample => "(a sample)",
            Obstacle.Indirect => "(elsewhere)",
            _ => "(other format)",
        };

    private async Task ListAsync(Invocation run, FeedWalk walk, OpdsFeed feed, CancellationToken token)
    {
        var (page, before) = (run.Get(_page) ?? 1, 0);
        while (feed.Followed.Count + 1 < page && feed.Next is not null)
        {
            (before, feed) = (feed.Entries.Count, await walk.MoreAsync(feed, token));
        }

        if (feed.Followed.Count + 1 != page)
        {
            throw new UsageException($"\"{feed.Title}\" has no page {page.AsText()}.");
        }

        while (run.Get(_all) && feed.Next is not null)
        {
            feed = await walk.MoreAsync(feed, token);
        }

        Print(run, [.. feed.Entries.Index().Skip(before)]);
        if (feed.Next is not null)
        {
            run.Screen.Note($"There is more: add --page {page + 1}, or --all.");
        }
        else if (feed.Entries.Count == before)
        {
            run.Screen.Note($"\"{feed.Title}\" has nothing{(before > 0 ? " more" : "")}.");
        }
    }
}
