using MetaSync.Core;
using MetaSync.Core.Opds;
using MetaSync.Core.Text;

namespace MetaSync.Catalog.Opds;

/// <summary>Finds the way through a catalog. An entry's number runs on from one page of its feed to the next.</summary>
public sealed class FeedWalk(IOpdsCatalog catalog)
{
    /// <summary>A feed may have thousands of pages, and each costs a request.</summary>
    private const int PagesForATitle = 10;

    /// <summary>The first feed, or what its search finds.</summary>
    public async Task<OpdsFeed> StartAsync(string? words, CancellationToken token)
    {
        var first = await catalog.ReadAsync(null, token);
        return words is null ? first : await SearchAsync(first.Search, words, token);
    }

    public Task<OpdsFeed> SearchAsync(Uri? search, string words, CancellationToken token) =>
        string.IsNullOrWhiteSpace(words)
            ? throw new UsageException("Give some words to search for.")
            : catalog.SearchAsync(
                search ?? throw new UsageException($"{catalog.Name} has no search."),
                words.Trim(),
                token
            );

    public Task<OpdsFeed> OpenAsync(OpdsEntry entry, CancellationToken token) =>
        catalog.ReadAsync(
            entry.Link ?? throw new UsageException($"\"{entry.Title}\" leads to no feed or book."),
            token
        );

    /// <summary>The feed with its next page added. A page that is empty, or leads back, is the last.</summary>
    public async Task<OpdsFeed> MoreAsync(OpdsFeed feed, CancellationToken token)
    {
        if (feed.Next is not { } next)
        {
            return feed;
        }

        if (feed.Followed.Count + 1 >= Limits.ListPages)
        {
            throw new UsageException($"\"{feed.Title}\" is past the limit of {Limits.ListPages.Of("page")}.");
        }

        var page = await catalog.ReadAsync(next, token);
        var held = feed.Entries.Select(Identity).ToHashSet();
        var added = page.Entries.Where(entry => !held.Contains(Identity(entry))).ToList();
        return feed with
        {
            Entries = [.. feed.Entries, .. added],
            Followed = [.. feed.Followed, next],
            Next = added is [] || feed.Followed.Append(next).Contains(page.Next) ? null : page.Next,
        };

        static (string?, string, Uri?) Identity(OpdsEntry entry) =>
            (entry.Id, entry.Title, entry.Files is [var file, ..] ? file.Address : entry.Link);
    }

    /// <summary>Opens each step that names a feed. After a book, the steps name books beside it.</summary>
    /// <returns>The last feed, and the books that were named in it.</returns>
    public async Task<(OpdsFeed Feed, IReadOnlyList<OpdsEntry> Books)> FollowAsync(
        OpdsFeed feed,
        IEnumerable<string> steps,
        CancellationToken token
    )
    {
        var books = new List<OpdsEntry>();
        foreach (var step in steps)
        {
            (feed, var entry) = await FindAsync(feed, step.Trim(), token);
            if (entry.IsBook)
            {
                books.Add(entry);
            }
            else
            {
                feed = books is []
                    ? await OpenAsync(entry, token)
                    : throw new UsageException($"\"{entry.Title}\" is a feed, and only books can follow a book.");
            }
        }

        return (feed, [.. books.Distinct()]);
    }

    /// <summary>A book with its files, which a partial entry leaves to the complete one.</summary>
    public async Task<OpdsEntry> CompleteAsync(OpdsEntry book, string? format, CancellationToken token) =>
        book.Link is not null
        && (format is null ? book.Formats is [] : !book.Formats.Contains(format))
        && (await catalog.ReadAsync(book.Link, token)).Entries is [{ Files: [_, ..] } whole, ..]
            ? book with
            {
                Files = [.. book.Files.Union(whole.Files)],
                Summary = whole.Summary ?? book.Summary,
            }
            : book;

    /// <summary>By its number, its title, or words that only its title has.</summary>
    private async Task<(OpdsFeed, OpdsEntry)> FindAsync(OpdsFeed feed, string step, CancellationToken token)
    {
        var (number, words) = (step.AsInteger() ?? 0, Folding.Words(step));
        while (Exact() is [] && feed.Next is not null && (number > 0 || feed.Followed.Count + 1 < PagesForATitle))
        {
            feed = await MoreAsync(feed, token);
        }

        var found =
            Exact() is [_, ..] exact ? exact
            : number > 0 || words is [] ? []
            : Numbers(entry => !words.Except(Folding.Words(entry.Title)).Any());
        return found switch
        {
            [var only] => (feed, feed.Entries[only - 1]),
            [] => throw new UsageException(
                $"\"{feed.Title}\" has no \"{step}\" among its {(feed.Next is null ? "" : "first ")}"
                    + $"{feed.Entries.Count.Of("entry", "entries")}. `metasync catalogs browse` lists them."
            ),
            _ => throw new UsageException(
                $"\"{step}\" fits {found.Count.Of("entry", "entries")}. Give a number: "
                    + string.Join(", ", found.Take(5).Select(each => $"{each} ({feed.Entries[each - 1].Title})"))
                    + (found.Count > 5 ? ", …" : ".")
            ),
        };

        List<int> Exact() =>
            number > 0 && number <= feed.Entries.Count
                ? [number]
                : Numbers(entry => Folding.Fold(entry.Title) == Folding.Fold(step));

        List<int> Numbers(Func<OpdsEntry, bool> fits) =>
            [.. feed.Entries.Index().Where(each => fits(each.Item)).Select(each => each.Index + 1)];
    }
}
