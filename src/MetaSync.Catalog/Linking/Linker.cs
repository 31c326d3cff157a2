using MetaSync.Catalog.Matching;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Syncing;
using MetaSync.Core.Matching;
using MetaSync.Core.Querying;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Linking;

/// <summary>Makes each identified book known in every source of its kind, and fetches what those say of it.</summary>
public sealed class Linker(CatalogStore store, SourceSet sources, MatchSettings settings)
{
    /// <summary>
    /// What a source lacks is asked for again after this many of the usual waits: a new book soon, an old one seldom.
    /// </summary>
    private const int WaitsForNew = 3;
    private const int WaitsForOld = 30;

    private DateTimeOffset FreshFrom(int waits) => sources.Now - (settings.RetryAfter * waits);

    /// <summary>A source that stops says why in its <see cref="ServiceSession.Stop"/>.</summary>
    public async Task LinkBooksAsync(CancellationToken token)
    {
        // Those that state links go first, so that the others need infer less.
        foreach (var stating in new[] { true, false })
        {
            await sources.SideBySideAsync(session => FetchCheapAsync(session, token));
            await sources.SideBySideAsync(session =>
                session.Source.Traits.StatesLinks == stating && !session.IsBystander
                    ? SeekAsync(session, token)
                    : Task.CompletedTask
            );
        }

        await sources.SideBySideAsync(session => FetchCheapAsync(session, token));
    }

    /// <summary>
    /// Fetches, whatever it costs, all that some sources have to say of a query's books under their known ids.
    /// </summary>
    public Task CompleteAsync(Query query, IEnumerable<string> names, CancellationToken token) =>
        sources.SideBySideAsync(async session =>
        {
            if (names.Contains(session.Name))
            {
                await FetchAsync(session, query, token);
                var ids = store.Read(catalog =>
                    catalog
                        .IssueRecords.Where(record =>
                            record.Details == null
                            && !record.IsGone
                            && Identities(catalog, session.Name, query).Any(identity => identity.Id == record.Id)
                        )
                        .Select(record => record.Id)
                        .ToList()
                );
                foreach (var some in ids.Chunk(session.Source.Traits.DetailsAtOnce))
                {
                    await session.AttemptAsync(() => new Intake(store, session).DescribeAsync(some, token));
                }
            }
        });

    private static IQueryable<BookIdentity> Identities(CatalogContext catalog, string source, Query query)
    {
        var rows = catalog
            .Where(query)
            .Where(row => row.Status == BookStatus.Matched || row.Status == BookStatus.Series);
        return catalog.Identities.Where(identity =>
            identity.Source == source && rows.Any(row => row.Id == identity.BookId)
        );
    }

    /// <summary>A record that costs a request is left alone, unless its details are always fetched anyway.</summary>
    private Task FetchCheapAsync(SourceSession session, CancellationToken token) =>
        session.Source.Traits is { IdsAtOnce: > 1 } or { Details: DetailPolicy.Always }
            ? FetchAsync(session, Query.All, token)
            : Task.CompletedTask;

    /// <summary>Issues bring their series, so those go first.</summary>
    private async Task FetchAsync(SourceSession session, Query query, CancellationToken token)
    {
        var (intake, atOnce) = (new Intake(store, session), session.Source.Traits.IdsAtOnce);
        foreach (var kind in new[] { IdKind.Issue, IdKind.Series })
        {
            var unheld = store.Read(catalog =>
                Identities(catalog, session.Name, query)
                    .Where(identity =>
                        identity.Kind == kind
                        && !catalog.IssueRecords.Any(record => record.Id == identity.Id)
                        && !catalog.SeriesRecords.Any(record => record.Id == identity.Id)
                    )
                    .Select(identity => identity.Id)
                    .Distinct()
                    .ToList()
            );
            var ids = intake.Unasked(unheld.FindAll(session.Source.Knows), FreshFrom(WaitsForOld));
            await session.InTurnsAsync<ExternalId>(
                store,
                Stage.Linking,
                [.. ids.Chunk(atOnce)],
                async some =>
                {
                    await intake.FindAsync(some, token);
                    if (kind is IdKind.Issue)
                    {
                        new Inferences(store, session.Name).FromIssues(some);
                    }
                },
                token
            );
        }
    }

    private async Task SeekAsync(SourceSession session, CancellationToken token)
    {
        var (source, kinds) = (
            session.Name,
            Enum.GetValues<LibraryKind>().Where(kind => sources.For(kind).Contains(session)).ToList()
        );
        var lacking = store.Read(catalog =>
            (
                from book in catalog.Books
                join row in catalog.Rows on book.Id equals row.Id
                where kinds.Contains(row.Kind) && (row.Status == BookStatus.Matched || row.Status == BookStatus.Series)
                where
                    !catalog.Identities.Any(identity =>
                        identity.BookId == book.Id
                        && identity.Source == source
                        && (identity.Kind == IdKind.Issue || book.IssueId == null)
                    )
                select new { Id = book.IssueId ?? book.SeriesId!, row.Year }
            )
                .Distinct()
                .ToList()
        );
        foreach (
            var books in lacking.GroupBy(
                book => book.Year >= sources.Now.AddMonths(-6).Year ? WaitsForNew : WaitsForOld,
                book => book.Id
            )
        )
        {
            await new CounterpartSearch(store, sources, session, FreshFrom(books.Key))
            {
                AwaitsStatement = AwaitsStatement,
            }.SeekAsync([.. books], token);
        }
    }

    private bool AwaitsStatement(Sought sought) =>
        sought.Issues.Any(issue =>
            issue is { Details: null, IsGone: false }
            && sources.Named(issue.Source)?.Source.Traits is { StatesLinks: true, Details: DetailPolicy.Always }
        );
}
